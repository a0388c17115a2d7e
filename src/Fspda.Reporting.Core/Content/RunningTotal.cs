namespace Fspda.Reporting;

/// <summary>The sum of a fit's gaps on the original scale up to a period, with its band.</summary>
internal sealed record RunningTotal(Period Period, double Sum, double? Lower, double? Upper)
{
    /// <summary>One for each period from the start on. The last band is the interval of the total.</summary>
    public static IEnumerable<RunningTotal> Of(FitResult fit)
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
