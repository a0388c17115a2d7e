namespace Fspda.Reporting;

/// <summary>The few numbers that a fit's report sets large: the effect, and how well the model predicts.</summary>
internal static class FitHighlights
{
    public static Highlight[] Of(FitResult fit)
    {
        Amounts gap = fit.Effect.Absolute;
        Digits digits = LevelWording.DigitsOf(fit);
        string Interval(string? range) => range is null ? "no interval" : $"{Names.Interval(fit.Options)} {range}";

        var average = new Highlight(
            $"Average effect per {fit.Data.Step}",
            digits.Write(EffectReading.UnlessNil(fit, gap.Average)) ?? "None",
            Interval(digits.Range(gap.AverageLower, gap.AverageUpper)));
        return EffectReading.Of(fit) is EffectReading reading && !PerCent.MayBeRate(fit)
            ? [new($"Effect in {reading.Unit}", reading.Value, Interval(reading.Range)), average, Error(fit)]
            : [average, Error(fit)];
    }

    /// <summary>The error on the fitted periods flatters the model, so where it is the only one it says so.</summary>
    private static Highlight Error(FitResult fit)
    {
        var rounding = new RoundingError(fit);
        string scale = fit.Options.Transform switch
        {
            Transform.None => "",
            Transform.Log => ", in logs",
            _ => ", in changes",
        };
        string fitted = Digits.Plain(rounding.Clear(fit.Model.Rmspe)) ?? "None";
        if (Digits.Plain(rounding.Clear(fit.Model.HeldOutRmspe)) is string heldOut)
        {
            return new($"Held-out error{scale}", heldOut, $"{fitted} in the fitted periods");
        }

        return fit.Inference.Calibrated is CalibratedTest test && test.Placebos + test.Rehearsals > 0
            ? new(
                $"Standard error{scale}",
                Digits.Plain(fit.Inference.Leading?.StandardError) ?? "None",
                $"from {Phrase.Count(test.Placebos + test.Rehearsals, "trial")} with no effect")
            : new($"Error in the fitted periods{scale}", fitted, "no period was held out");
    }
}
