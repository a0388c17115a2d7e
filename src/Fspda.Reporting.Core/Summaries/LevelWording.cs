namespace Fspda.Reporting;

/// <summary>
/// The effect on the level, for a fit that was made in changes. A lasting step is one large change among many, so the
/// average change would hide it.
/// </summary>
internal static class LevelWording
{
    /// <summary>Whether the fit is of changes, and its counterfactual could be carried back to the level.</summary>
    public static bool Leads(FitResult fit) =>
        fit.Options.Transform is not (Transform.None or Transform.Log) && fit.Effect.Absolute.Average is not null;

    /// <summary>
    /// Whether the answer is on the original scale. A fit in logs joins in if an effect after the end stands beside it.
    /// </summary>
    public static bool Opens(FitResult fit) => Leads(fit)
        || (fit is { Options.Transform: Transform.Log, After: not null, Effect.Absolute.Average: not null }
            && ExcludesZero(fit) == (fit.Inference.Leading?.ExcludesZero == true));

    /// <summary>Digits for averages on the original scale.</summary>
    public static Digits DigitsOf(FitResult fit)
    {
        if (fit.Options.Transform == Transform.None)
        {
            return EffectWording.DigitsOf(fit);
        }

        // An interval is some four standard errors wide.
        Amounts gap = fit.Effect.Absolute;
        return EffectReading.UnlessNil(fit, gap.Average) is double average and not 0
            ? Digits.ForEstimate(average, (gap.AverageUpper - gap.AverageLower) / 4)
            : Digits.For(0.01 * (fit.Effect.Observed.Average ?? 0));
    }

    public static bool ExcludesZero(FitResult fit) =>
        fit.Effect.Absolute.AverageLower > 0 || fit.Effect.Absolute.AverageUpper < 0;

    public static string Size(FitResult fit) => EffectWording.Size(
        fit, Transform.None, EffectWording.Gap(Average(fit), DigitsOf(fit)), EffectWording.Quoted(fit, ""));

    public static string Certainty(FitResult fit, PlaceboResult? placebos = null)
    {
        Amounts gap = fit.Effect.Absolute;
        string? range = DigitsOf(fit).Range(gap.AverageLower, gap.AverageUpper);
        return range is null
            ? EffectWording.NoInterval(Average(fit), fit)
            : EffectWording.Judgement(
                $"The {Names.Interval(fit.Options)} for the effect on the level, {range},",
                ExcludesZero(fit),
                fit,
                placebos);
    }

    /// <summary>What the tests are about, since it is not what the answer states.</summary>
    public static string Changes(FitResult fit, Digits digits)
    {
        double average = RoundingError.Average(fit);
        return $"{Names.Capitalised(Names.Scale(fit.Data.Outcome, fit.Options.Transform))} was on average "
            + $"{EffectWording.Gap(average, digits)} its counterfactual"
            + $"{(average == 0 ? "" : PerCent.AsRate(average, [fit]))}. A lasting step in the level shows as one large "
            + "change, so these tests can miss it.";
    }

    private static double Average(FitResult fit) => EffectReading.UnlessNil(fit, fit.Effect.Absolute.Average) ?? 0;
}
