namespace Fspda.Reporting;

/// <summary>The warnings that undo an interval's verdict, as reasons in a sentence.</summary>
internal static class Distrust
{
    // More would bury the answer, and the warnings themselves follow.
    private const int MostReasons = 2;

    private static readonly (string Code, string Reason)[] GravestFirst =
    [
        ("total-as-control", "a control looks like a total that contains the treated unit"),
        ("control-break", "a control breaks after the start"),
        ("exact-fit", "the fit before the start is suspiciously exact"),
        ("poor-fit", "the model fits poorly even before the start"),
        ("no-controls", "no control was chosen"),
        ("few-periods", "there are very few periods before the start"),
    ];

    private static readonly (string Code, string Reason)[] Cautions =
    [
        ("own-past-only", "there is no control, so anything else that happened at that time is in the gap"),
        ("overfit", "the model does much worse on held-out periods"),
        ("drifting-gap", "the gap was already drifting before the start"),
        ("extrapolation", "a control moves far outside its earlier range"),
        ("non-stationary", "the series trends or wanders, which can make a match spurious"),
        ("low-level", "the interval's level is unusually low"),
    ];

    /// <summary>The methods whose cross-fitted interval raises far too many false alarms on real placebos.</summary>
    private static readonly Method[] TooBold =
        [Method.SyntheticControl, Method.SyntheticDid, Method.Did, Method.ForwardDid];

    /// <summary>A lesser reason, which calls for caution but does not undo the verdict.</summary>
    public static string? Caution(AnalysisResult result) => Reason(result, Cautions);

    public static bool IsTooBold(AnalysisResult result) =>
        result is FitResult { Inference: { Calibrated: null, CrossFit: not null } } fit
        && TooBold.Contains(fit.Method);

    public static bool IsTooBold(Method method, LeadingTest? test) =>
        test?.Test == "cross_fit" && TooBold.Contains(method);

    /// <summary>What follows "because"; null if no warning gives a reason.</summary>
    public static string? Reason(AnalysisResult result) => Reason(result, GravestFirst);

    /// <summary>The same for another list of warnings' codes and their reasons.</summary>
    public static string? Reason(AnalysisResult result, (string Code, string Reason)[] gravestFirst)
    {
        string[] reasons =
        [
            .. gravestFirst
                .Where(known => result.Warnings.Any(one => one.Code == known.Code && !IsOnlyAfter(one, result)))
                .Take(MostReasons)
                .Select(known => known.Reason),
        ];
        string scope = result is StaggeredResult { Units.Count: > 1 } ? "for at least one unit " : "";
        return reasons.Length == 0 ? null : scope + Phrase.List(reasons);
    }

    /// <summary>A fit repeats the warnings about the periods after its end, behind a few words that say so.</summary>
    private static bool IsOnlyAfter(Warning warning, AnalysisResult result) =>
        result is FitResult { After: FitResult after }
        && after.Warnings.Any(own => warning.Message.EndsWith($": {own.Message}", StringComparison.Ordinal));
}
