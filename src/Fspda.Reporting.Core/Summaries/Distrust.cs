namespace Fspda.Reporting;

/// <summary>The warnings that undo an interval's verdict, as reasons in a sentence.</summary>
internal static class Distrust
{
    // More would bury the answer, and the warnings themselves follow.
    private const int MostReasons = 2;

    private static readonly (string Code, string Reason)[] GravestFirst =
    [
        ("total-as-control", "a control looks like a total that contains the treated unit"),
        ("exact-fit", "the fit before the start is suspiciously exact"),
        ("poor-fit", "the model fits poorly even before the start"),
        ("no-controls", "no control was chosen"),
        ("few-periods", "there are very few periods before the start"),
    ];

    /// <summary>What follows "because"; null if no warning gives a reason.</summary>
    public static string? Reason(AnalysisResult result) => Reason(result, GravestFirst);

    /// <summary>The same for another list of warnings' codes and their reasons.</summary>
    public static string? Reason(AnalysisResult result, (string Code, string Reason)[] gravestFirst)
    {
        string[] reasons =
        [
            .. gravestFirst
                .Where(known => result.Warnings.Any(warning => warning.Code == known.Code))
                .Take(MostReasons)
                .Select(known => known.Reason),
        ];
        string scope = result is StaggeredResult { Units.Count: > 1 } ? "for at least one unit " : "";
        return reasons.Length == 0 ? null : scope + Phrase.List(reasons);
    }
}
