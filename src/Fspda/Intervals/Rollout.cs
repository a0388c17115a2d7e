using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Intervals;

/// <summary>Several units' estimates on one calendar, which shows how their errors have moved together.</summary>
/// <param name="Units">The estimates.</param>
/// <param name="Offsets">Where each one's first row lies in the calendar.</param>
/// <param name="Counts">How much each counts; 1 on average.</param>
internal sealed record Rollout(Estimate[] Units, int[] Offsets, double[] Counts)
{
    public double Average => Units.Zip(Counts, (unit, count) => count * unit.Average).Average();

    /// <summary>Scales each series to length 1, in place, so that their products are correlations.</summary>
    public static double[][] Patterns(double[][] series)
    {
        Array.ForEach(series, own => Vectors.Rescale(own, 1 / Math.Sqrt(Vectors.Dot(own, own) + double.Epsilon)));
        return series;
    }

    /// <summary>√(Σ ρ_ij·s_i·s_j) of some scales s, and never less than for independent units.</summary>
    public static double ScaleOfSum(double[][] patterns, double[] scales)
    {
        double[] sum = Vectors.Combine(patterns, scales);
        return Math.Sqrt(Math.Max(Vectors.Dot(sum, sum), Vectors.Dot(scales, scales)));
    }

    /// <summary>Each unit's residuals, and maybe its effects less their mean, on the calendar.</summary>
    public double[][] Errors(bool withEffects)
    {
        int first = Offsets.Min();
        int end = Units.Zip(Offsets, (unit, offset) => offset + (withEffects ? unit.Split.End : unit.Split.Pre)).Max();
        double[][] errors = Array.ConvertAll(Units, _ => new double[end - first]);
        foreach ((int i, Estimate unit) in Units.Index())
        {
            Span<double> own = errors[i].AsSpan(Offsets[i] - first);
            unit.Residuals.CopyTo(own);
            if (withEffects)
            {
                Vectors.Centred(unit.Effects).CopyTo(own[unit.Split.Start..]);
            }
        }

        return errors;
    }

    /// <summary>The cosine terms of those errors: their slow movements, where an average's error lies.</summary>
    public double[][] SlowErrors(bool withEffects) =>
        Array.ConvertAll(Errors(withEffects), errors => CrossFitVariance.PreTerms(errors));
}
