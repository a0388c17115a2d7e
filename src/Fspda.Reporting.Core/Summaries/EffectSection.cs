namespace Fspda.Reporting;

/// <summary>What was observed, the counterfactual and the effect, as averages and totals with intervals.</summary>
internal static class EffectSection
{
    public static Section Of(FitResult fit)
    {
        Effect effect = fit.Effect;
        Digits averages = LevelWording.DigitsOf(fit);
        Digits totals = Digits.ForEstimate(
            EffectReading.UnlessNil(fit, effect.Absolute.Total) is double sum and not 0
                ? sum
                : 0.01 * (effect.Observed.Total ?? 0),
            (effect.Absolute.TotalUpper - effect.Absolute.TotalLower) / 4);
        string interval = Names.Interval(fit.Options);
        Line Values(string label, double? average, double? total) =>
            new(label, averages.Visible(average), totals.Visible(total));
        Line Ends(Amounts amounts) => new(
            interval,
            averages.Range(amounts.AverageLower, amounts.AverageUpper),
            totals.Range(amounts.TotalLower, amounts.TotalUpper),
            RowStyle.Minor);

        EffectReading? reading = EffectReading.Of(fit);
        double? gap = EffectReading.UnlessNil(fit, effect.Absolute.Average);
        Line[] lines =
        [
            Values("Observed", effect.Observed.Average, effect.Observed.Total),
            Values("Counterfactual", effect.Counterfactual.Average, effect.Counterfactual.Total),
            Ends(effect.Counterfactual),
            Values("Effect", gap, EffectReading.UnlessNil(fit, effect.Absolute.Total)) with { Style = RowStyle.Marked },
            Ends(effect.Absolute),
            new($"Effect in {reading?.Unit}", reading?.Value, null),
            new(interval, reading?.Range, null, RowStyle.Minor),
        ];
        return new Section(fit.Options.Transform == Transform.None ? "Effect" : "Effect, on the original scale")
        {
            Table = new Table<Line>([.. lines.Where(line => line.Average is not null)]) { Style = line => line.Style }
                .Text("", line => line.Label)
                .Number($"Average per {fit.Data.Step}", line => line.Average)
                .Number(
                    $"Total {fit.Data.Numerator}".TrimEnd()
                        + $" over {Phrase.Count(fit.Data.PostPeriods, fit.Data.Step)}",
                    line => HasTotals(fit) ? line.Total : null),
            Remarks = [.. Remarks(fit, reading)],
        };
    }

    /// <summary>A sum of logarithms, or of rates without a numerator, is in no unit that the reader knows.</summary>
    public static bool HasTotals(FitResult fit) =>
        fit.Options.Denominator is not null || fit.Effect.Scale is not (Scale.Log or Scale.Rate);

    private static IEnumerable<string> Remarks(FitResult fit, EffectReading? reading)
    {
        if (RatioWording.Totals(fit.Options) is [string totals])
        {
            yield return (fit.Treated.Count > 1 ? "The group's ratio is the ratio of its sums. " : "") + totals;
        }
        else if (WeightWording.Of(fit.Treated, fit.Weights, fit.Options) is string weights)
        {
            yield return weights;
        }
        else if (fit.Treated.Count > 1 && HasTotals(fit))
        {
            yield return $"The average is for one unit, and the total is for all {Phrase.Count(fit.Treated.Count)}.";
        }

        if (reading is { IsUnbounded: true })
        {
            yield return "The counterfactual's interval reaches zero, so the per cent has no limit on that side.";
        }

        if (PerCent.Basis(fit) is string basis)
        {
            yield return basis;
        }
    }

    private sealed record Line(string Label, string? Average, string? Total, RowStyle Style = RowStyle.Plain);
}
