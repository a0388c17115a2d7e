namespace Fspda.Reporting;

/// <summary>The sum of a fit's gaps on the original scale up to a period, with its band.</summary>
internal sealed record RunningTotal(Period Period, double Sum, double? Lower, double? Upper)
{
    /// <summary>One for each period from the start on. The last band is the interval of the total.</summary>
    public static IEnumerable<RunningTotal> Of(FitResult fit) =>
        fit.Data.Denominators.Count == 0 ? OfGaps(fit) : OfRatio(fit);

    /// <summary>In the numerator's units. The margin of the mean gap so far is carried as the total's is.</summary>
    private static IEnumerable<RunningTotal> OfRatio(FitResult fit)
    {
        (double sum, double squares, double before, double seen) = (0, 0, 0, 0);
        Amounts counterfactual = fit.Effect.Counterfactual;
        foreach ((int t, RunningTotal gaps) in OfGaps(fit).Index())
        {
            double size = fit.Data.Denominators[t];
            (sum, squares, before) = (sum + (size * (gaps.Sum - before)), squares + (size * size), gaps.Sum);
            double? End(double? end) => sum + ((end - gaps.Sum) * Math.Sqrt(squares / (t + 1)));

            // Where the counterfactual's interval is cut at zero, the effect is no more than what was observed.
            int row = fit.Data.PrePeriods + t;
            seen += size * (fit.Levels.Count == 0 ? fit.Series[row].Observed : fit.Levels[row].Observed);
            double? upper = counterfactual.AverageLower == 0 ? End((2 * gaps.Sum) - gaps.Lower) : End(gaps.Upper);
            bool isCut = (counterfactual.AverageLower == 0 || counterfactual.TotalLower == 0) && upper > seen;
            yield return new(gaps.Period, sum, End(gaps.Lower), isCut ? seen : upper);
        }
    }

    private static IEnumerable<RunningTotal> OfGaps(FitResult fit)
    {
        (double sum, double predicted) = (0, 0);
        (double? lower, double? upper) = (0, 0);
        for (int t = fit.Data.PrePeriods; t < fit.Series.Count; t++)
        {
            SeriesPoint point = fit.Series[t];
            sum += fit.Levels.Count == 0 ? point.Effect : fit.Levels[t].Effect;
            if (fit.Levels.Count == 0)
            {
                (lower, upper) = (point.CumulativeLower, point.CumulativeUpper);
            }
            else if (fit.Options.Transform == Transform.Log)
            {
                // The margin of the mean gap in logs so far is a factor on the counterfactual's sum.
                predicted += fit.Levels[t].Counterfactual;
                double? margin = (point.CumulativeUpper - point.Cumulative) / (t - fit.Data.PrePeriods + 1);
                double? factor = margin is double log ? Math.Exp(log) : null;
                lower = fit.Effect.Absolute.TotalLower is null ? null : sum + (predicted * (1 - factor));
                upper = sum + (predicted * (1 - (1 / factor)));
            }
            else
            {
                // An error in one change stays in every later level, so the ends add up.
                (lower, upper) = (lower + fit.Levels[t].Lower, upper + fit.Levels[t].Upper);
            }

            yield return new(point.Period, sum, lower, upper);
        }
    }
}
