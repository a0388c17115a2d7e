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

    /// <summary>With no gap and no test to set the digits, they suit a gap of a hundredth of the series.</summary>
    public static Digits DigitsOf(FitResult fit) => fit.Inference.Leading is null && RoundingError.Average(fit) == 0
        ? Digits.For(fit.Series, point => 0.01 * point.Observed)
        : Digits.ForEstimate(fit.Effect.Average, fit.Inference.Leading?.StandardError);

    public static string Subject(FitResult fit) =>
        $"{Names.Treated(fit)} from {Names.Of(fit.Start)}{(fit.End is null ? "" : $" to {fit.End}")}";

    public static string Design(FitResult fit) => $"{Names.Of(fit.Options)} {Sample(fit)}";

    public static string Sample(FitResult fit) =>
        $"with {(fit.Data.Controls == 0 ? "no control" : Phrase.Count(fit.Data.Controls, "candidate control"))}, "
        + $"{Phrase.Count(fit.Data.PrePeriods, fit.Data.Step)} before the start "
        + $"and {Phrase.Count(fit.Data.PostPeriods)} {(fit.After is null ? "from it on" : "treated")}.";

    public static string Size(FitResult fit)
    {
        double average = RoundingError.Average(fit);
        return Size(fit, fit.Options.Transform, Gap(average, DigitsOf(fit)), average == 0 ? null : InPerCent(fit));
    }

    /// <summary>The same for a gap on the scale that <paramref name="transform"/> leads to.</summary>
    public static string Size(FitResult fit, Transform transform, string gap, string? close)
    {
        Period last = fit.Series[^1].Period;
        string span = last == fit.Start ? $"In {Names.Of(last)}" : $"From {Names.Of(fit.Start)} to {last}";
        return $"{span}, {Names.Scale(fit.Data.Outcome, transform)} for {Names.Treated(fit)} was on average "
            + $"{gap} its counterfactual, the path predicted without the intervention{close}.";
    }

    /// <summary>The close of a sentence that gives the effect in per cent or points, with its interval.</summary>
    public static string? Quoted(FitResult fit, string scale) => EffectReading.Of(fit) is EffectReading reading
        ? $": an effect of {reading.Value}{scale}{reading.Bracket(fit.Options)}"
        : null;

    /// <summary>"0.31 below", "12 above" or "equal to".</summary>
    public static string Gap(double effect, Digits digits) =>
        effect == 0 ? "equal to" : $"{digits.Visible(Math.Abs(effect))} {(effect < 0 ? "below" : "above")}";

    public static string Certainty(FitResult fit, Digits digits, PlaceboResult? placebos = null) =>
        Certainty(RoundingError.Average(fit), fit.Inference.Leading, fit.Options, digits, fit, placebos);

    /// <summary>Takes any reason for caution from the warnings of <paramref name="result"/>.</summary>
    public static string Certainty(
        double effect,
        LeadingTest? test,
        FitOptions options,
        Digits digits,
        AnalysisResult result,
        PlaceboResult? placebos = null)
    {
        if (test is null)
        {
            return NoInterval(effect, result);
        }

        string interval = $"The {Names.Interval(options)} for the effect, {digits.Range(test.Lower, test.Upper)},";
        return Judgement(interval, test.ExcludesZero, result, placebos);
    }

    public static string NoInterval(double effect, AnalysisResult result) => effect != 0
        ? "No interval that counts the model's own error could be made, so this gap may well be chance."
        : "No interval could be made, and the lack of a gap does not show that there was no effect"
            + (Distrust.Reason(result) is string distrust ? $", because {distrust}." : ".");

    /// <summary>
    /// Ends a sentence that opens with <paramref name="interval"/> by what the interval shows. It reassures only if no
    /// check that was run speaks against that.
    /// </summary>
    public static string Judgement(
        string interval, bool excludesZero, AnalysisResult result, PlaceboResult? placebos = null)
    {
        string? distrust = Distrust.Reason(result);
        string? fallback = CalibrationWording.Fallback(result);
        string bold = Distrust.IsTooBold(result)
            ? " This method's interval is known to be too bold: on real untreated units it finds an effect far too "
                + $"often. Add {Mention.Remedy("calibrate")} for one that holds."
            : "";
        if (!excludesZero)
        {
            return $"{interval} includes zero: the data neither establish an effect nor rule one out."
                + (distrust is not null ? $" The estimate should not be trusted, because {distrust}."
                    : fallback is not null ? $" It is wider than usual, because {fallback}."
                    : "")
                + bold;
        }

        string? doubt = placebos is null ? null : PlaceboSummary.Doubt(placebos);
        string? warned = distrust is not null ? $" but should not be trusted, because {distrust}."
            : fallback is not null ? $" but calls for caution: it had to be widened, because {fallback}."
            : Distrust.Caution(result) is string caution ? $" but calls for caution, because {caution}."
            : null;
        string close = (warned, doubt) switch
        {
            (not null, null) => warned,
            (not null, _) => $"{warned} Besides, {doubt}.",
            (null, not null) => $", but the placebo checks speak against it: {doubt}.",
            _ when placebos is not null && PlaceboSummary.NearMiss(placebos) is string miss => $", though {miss}.",
            _ when bold.Length > 0 => ".",
            _ => ": chance and error in the model are unlikely to explain the gap.",
        };
        return $"{interval} excludes zero{close}{bold}";
    }

    public static string Assumption(string treated) =>
        $"The gap measures the intervention only if nothing else set {treated} apart at that time and the controls "
        + "were unaffected.";

    /// <summary>Why the two tests give different verdicts; null if they do not, or if neither leads.</summary>
    public static string? Disagreement(Inference tests) => (Rejects(tests.CrossFit), Rejects(tests.Hac)) switch
    {
        _ when tests.Calibrated is not null => null,
        (false, true) => "The two disagree because the paper's test treats the fitted model as exact, while the "
            + "cross-fitted test also counts the model's own error.",
        (true, false) => "The two disagree because the paper's test gauges the noise from the periods after the start "
            + "alone, while the cross-fitted test also uses those before it.",
        _ => null,
    };

    /// <summary>A note on what an analysis of changes can miss; none for an analysis of levels.</summary>
    public static string[] StepInLevel(FitOptions options) => options.Transform is Transform.None or Transform.Log
        ? []
        :
        [
            "This analysis is of changes. A lasting step in the level shows as one large change when it happens, so "
                + "the average may not be significant even if the step is real. Look at the gap in the first periods "
                + "from the start.",
        ];

    private static string? InPerCent(FitResult fit)
    {
        string scale = fit.Options.Transform == Transform.None ? "" : " on the original scale";
        bool isOfChanges = fit.Options.Transform is not (Transform.None or Transform.Log);
        string? asRate = isOfChanges || PerCent.MayBeRate(fit) ? PerCent.AsRate(fit.Effect.Average, [fit]) : null;
        return asRate ?? Quoted(fit, scale);
    }
}
