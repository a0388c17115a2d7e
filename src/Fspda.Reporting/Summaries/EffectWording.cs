namespace Fspda.Reporting;

/// <summary>Sentences that state an effect and how sure it is. None claims more than the interval supports.</summary>
internal static class EffectWording
{
    public const string TwoTests =
        "Report the cross-fitted interval: it counts the error in the fitted model. The paper's test (Shi and Huang) "
        + "treats the model as exact.";

    /// <summary>Whether a test rejects at the fit's level; null if there is no test.</summary>
    public static bool? Rejects(CrossFitTest? test) => test is null ? null : test.Lower > 0 || test.Upper < 0;

    public static bool? Rejects(HacTest? test) => test is null ? null : test.Lower > 0 || test.Upper < 0;

    public static Digits DigitsOf(FitResult fit) =>
        Digits.ForEstimate(fit.Effect.Average, fit.Inference.CrossFit?.StandardError);

    public static string Subject(FitResult fit) => $"{Names.Treated(fit.Treated)} from {Names.Of(fit.Start)}";

    public static string Design(FitResult fit) => $"{Names.Of(fit.Method)} {Sample(fit)}";

    public static string Sample(FitResult fit) =>
        $"with {Phrase.Count(fit.Data.Controls, "candidate control")}, "
        + $"{Phrase.Count(fit.Data.PrePeriods, Names.Step(fit))} before the start "
        + $"and {Phrase.Count(fit.Data.PostPeriods)} from it on.";

    public static string Size(FitResult fit)
    {
        Period last = fit.Series[^1].Period;
        string span = last == fit.Start ? $"In {Names.Of(last)}" : $"From {Names.Of(fit.Start)} to {last}";
        string scale = Names.Scale(fit.Data.Outcome, fit.Options.Transform);

        // A gap this small beside the series is the rounding error of an exact fit.
        bool isNil = Math.Abs(fit.Effect.Average) <= 1e-14 * fit.Series.Max(point => Math.Abs(point.Observed));
        string gap = Gap(isNil ? 0 : fit.Effect.Average, DigitsOf(fit));
        return $"{span}, {scale} for {Names.Treated(fit.Treated)} was on average {gap} its counterfactual, "
            + $"the path predicted without the intervention{(isNil ? "" : InPerCent(fit))}.";
    }

    /// <summary>"0.31 below", "12 above" or "equal to".</summary>
    public static string Gap(double effect, Digits digits) =>
        effect == 0 ? "equal to" : $"{digits.Visible(Math.Abs(effect))} {(effect < 0 ? "below" : "above")}";

    public static string Certainty(CrossFitTest? test, FitOptions options, Digits digits)
    {
        if (test is null)
        {
            return "No interval that counts the model's own error could be made, so this gap may well be chance.";
        }

        string interval = $"The {Names.Interval(options)} for the effect, {digits.Range(test.Lower, test.Upper)},";
        return Rejects(test) == true
            ? $"{interval} excludes zero: chance and error in the model are unlikely to explain the gap."
            : $"{interval} includes zero: the data neither establish an effect nor rule one out.";
    }

    public static string Assumption(string treated) =>
        $"The gap measures the intervention only if nothing else set {treated} apart at that time and the controls "
        + "were unaffected.";

    /// <summary>Why the two tests give different verdicts; null if they do not.</summary>
    public static string? Disagreement(Inference tests) => (Rejects(tests.CrossFit), Rejects(tests.Hac)) switch
    {
        (false, true) => "The two disagree because the paper's test treats the fitted model as exact, while the "
            + "cross-fitted test also counts the model's own error.",
        (true, false) => "The two disagree because the paper's test gauges the noise from the periods after the start "
            + "alone, while the cross-fitted test also uses those before it.",
        _ => null,
    };

    /// <summary>Whether the analysis is of growth rates, so that an effect times 100 is in percentage points.</summary>
    public static bool IsGrowth(FitOptions options) => options.Transform is Transform.LogDiff or Transform.Growth;

    /// <summary>
    /// Whether an untransformed series has the size of a rate or a log change. Only the user knows whether it is one.
    /// </summary>
    public static bool MayBeRate(FitResult fit) =>
        fit.Options.Transform == Transform.None
        && fit.Series.All(point => Math.Abs(point.Observed) < 1)
        && fit.Series.Any(point => Math.Abs(point.Observed) > 0.001);

    /// <summary>The close of a sentence that reads an effect on growth or on a rate in per cent; else null.</summary>
    public static string? AsRate(double effect, IReadOnlyList<FitResult> fits) =>
        IsGrowth(fits[0].Options) ? $": that is {Digits.Change(effect)} of growth per {Names.Step(fits[0])}"
        : fits.All(MayBeRate) ? $": that is {Digits.Change(effect)} if the outcome is a rate or a log"
        : null;

    private static string? InPerCent(FitResult fit)
    {
        string scale = fit.Options.Transform == Transform.None ? "" : " on the original scale";
        return AsRate(fit.Effect.Average, [fit])
            ?? (Digits.Change(fit.Effect.Relative) is string relative ? $": an effect of {relative}{scale}" : null);
    }
}
