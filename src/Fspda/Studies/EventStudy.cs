using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies;

/// <summary>The units' mean gap at each distance from their starts, with a band made from their own.</summary>
internal static class EventStudy
{
    /// <summary>Takes the half-width of the average's interval, if there is one.</summary>
    public static EventTimeEffect[] Of(Panel panel, UnitFit[] units, double level, double? headline) =>
        [.. Before(panel, units, level), .. After(panel, units, level, headline)];

    private static IEnumerable<EventTimeEffect> Before(Panel panel, UnitFit[] units, double level)
    {
        double[][] patterns = Patterns(panel, units, withEffects: false);
        double[][] own = Array.ConvertAll(units, unit => ResidualBands(unit.Residuals.ToArray(), level));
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
    private static IEnumerable<EventTimeEffect> After(Panel panel, UnitFit[] units, double level, double? headline)
    {
        double[][] patterns = Patterns(panel, units, withEffects: true);
        double[][] own = Array.ConvertAll(units, unit => unit.Estimate.Bands(level)!);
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

    /// <summary>√(Σ ρ_ij·m_i·m_j)/n of half-widths m, and never less than for independent units.</summary>
    private static double OfMean(UnitFit[] units, int[] seen, double[][] patterns, Func<int, double> margin)
    {
        double total = seen.Sum(i => units[i].Weight);
        double[] shares = Array.ConvertAll(seen, i => units[i].Weight * margin(i) / total);
        double[] mean = Vectors.Combine(Array.ConvertAll(seen, i => patterns[i]), shares);
        return Math.Sqrt(Math.Max(Vectors.Dot(mean, mean), Vectors.Dot(shares, shares)));
    }

    /// <summary>For each unit, a vector of length 1. Their products are the correlations.</summary>
    private static double[][] Patterns(Panel panel, UnitFit[] units, bool withEffects)
    {
        double[][] patterns = UnitFit.Aligned(panel, units, withEffects);
        foreach (double[] errors in patterns)
        {
            Vectors.Rescale(errors, 1 / Math.Sqrt(Vectors.Dot(errors, errors) + double.Epsilon));
        }

        return patterns;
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
