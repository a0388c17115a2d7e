using Fspda.Intervals;
using Fspda.Numerics;

namespace Fspda.Studies.Rollouts;

/// <summary>The units' mean gap at each distance from their starts, with a band made from their own.</summary>
internal static class EventStudy
{
    /// <summary>Takes the half-width of the average's interval, if there is one.</summary>
    public static EventTimeEffect[] Of(Rollout rollout, UnitFit[] units, double level, double? headline) =>
        [.. Before(rollout, units, level), .. After(rollout, units, level, headline)];

    private static IEnumerable<EventTimeEffect> Before(Rollout rollout, UnitFit[] units, double level)
    {
        double[][] patterns = Rollout.Patterns(rollout.Errors(withEffects: false));
        double[][] own = Array.ConvertAll(units, unit => ResidualBands(unit.Estimate.Residuals.ToArray(), level));
        for (int time = -units.Max(unit => unit.Split.Start); time < 0; time++)
        {
            if (Seen(units, time) is [_, ..] seen)
            {
                double margin = OfMean(units, seen, patterns, i => own[i][units[i].Split.Start + time]);
                yield return Point(units, time, margin);
            }
        }
    }

    /// <summary>
    /// A mean's error cannot be larger than the mean of its terms' errors. Where the bands, weighted as the average
    /// weights the times, would be narrower than its interval, they give way.
    /// </summary>
    private static IEnumerable<EventTimeEffect> After(Rollout rollout, UnitFit[] units, double level, double? headline)
    {
        double[][] patterns = Rollout.Patterns(rollout.Errors(withEffects: true));
        double[][] own = Array.ConvertAll(rollout.Units, unit => Interval.Leading(unit).Periods(unit, level)!);
        double[] margins =
        [
            .. Enumerable.Range(0, units.Max(unit => unit.Split.Post))
                .Select(time => OfMean(units, Seen(units, time), patterns, i => own[i][time])),
        ];
        double mean = units.Sum(unit => unit.Weight * Vectors.Mean(margins.AsSpan(0, unit.Split.Post)))
            / units.Sum(unit => unit.Weight);
        double lack = mean > 0 ? Math.Max(1, (headline ?? 0) / mean) : 1;
        return margins.Select((margin, time) => Point(units, time, lack * margin));
    }

    /// <summary>Each residual is judged by the others, so that a large one does not widen its own band.</summary>
    private static double[] ResidualBands(double[] residuals, double level)
    {
        int others = residuals.Length - 1;
        double critical = Distributions.StudentCritical(level, others);
        double sum = Vectors.Dot(residuals, residuals);
        return Array.ConvertAll(residuals, own => critical * Math.Sqrt(Math.Max(0, sum - (own * own)) / others));
    }

    private static double OfMean(UnitFit[] units, int[] seen, double[][] patterns, Func<int, double> margin)
    {
        double total = seen.Sum(i => units[i].Weight);
        double[] shares = Array.ConvertAll(seen, i => units[i].Weight * margin(i) / total);
        return Rollout.ScaleOfSum(Array.ConvertAll(seen, i => patterns[i]), shares);
    }

    private static int[] Seen(UnitFit[] units, int time) =>
        [.. Enumerable.Range(0, units.Length).Where(i => units[i].ErrorAt(time) is not null)];

    private static EventTimeEffect Point(UnitFit[] units, int time, double margin)
    {
        UnitFit[] seen = Array.FindAll(units, unit => unit.ErrorAt(time) is not null);
        double effect = seen.Sum(unit => unit.Weight * unit.ErrorAt(time) ?? 0) / seen.Sum(unit => unit.Weight);
        return new EventTimeEffect
        {
            Time = time,
            Effect = effect,
            Lower = effect - margin,
            Upper = effect + margin,
            Units = seen.Length,
        };
    }
}
