using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies;

/// <summary>
/// The variance of a mean of several units' effects, Σ ρ_ij·s_i·s_j / n². Each s is a unit's own cross-fitted
/// standard error, and ρ is how two units' errors have moved together in calendar time. It takes no credit for
/// the units' post-periods overlapping only in part, so a lasting shared shock is covered too.
/// </summary>
internal sealed class PooledErrors
{
    private readonly UnitFit[] units;

    /// <summary>
    /// For each unit, on the panel's own time axis: held-out residuals, then effects less their mean.
    /// </summary>
    private readonly double[][] errors;

    private readonly HeldOutErrors[] heldOut;

    private PooledErrors(Panel panel, UnitFit[] units, HeldOutErrors[] heldOut)
    {
        this.units = units;
        this.heldOut = heldOut;
        errors = UnitFit.Aligned(panel, units, withEffects: true);
    }

    /// <summary>Null unless every unit has refits.</summary>
    public static PooledErrors? Of(Panel panel, UnitFit[] units)
    {
        HeldOutErrors[] heldOut = [.. units.Select(unit => unit.Estimate.Errors).OfType<HeldOutErrors>()];
        return heldOut.Length == units.Length ? new PooledErrors(panel, units, heldOut) : null;
    }

    /// <summary>
    /// Of the mean of the units' average effects, each times a weight. An average's error lies in slow movements, so
    /// correlations are those of the cosine terms.
    /// </summary>
    public CrossFitVariance OfAverage(double[] weights) => Combine(
    [
        .. from i in Enumerable.Range(0, units.Length)
           let split = units[i].Split
           let own = CrossFitVariance.OfAverage(heldOut[i], units[i].Estimate.Effects, split)
           select new Part(own, CrossFitVariance.PreTerms(errors[i]), heldOut[i], split.Start, split.End, weights[i]),
    ]);

    /// <summary>
    /// With a shared shock the mean is known no better than one unit, so degrees of freedom are averaged.
    /// </summary>
    private static CrossFitVariance Combine(Part[] parts)
    {
        double noise = VarianceOfMean(parts, part => (part.Own.Noise, part.Pattern));
        double disagreement = VarianceOfMean(
            parts,
            part => (part.Errors.Disagreement(part.First, part.End), part.Errors.MeanShifts(part.First, part.End)));
        Tendency offset = Mean(parts, part => part.Errors.Offset);
        Tendency trend = Mean(parts, part => part.Errors.Trend(part.First, part.End));
        return new CrossFitVariance(
            noise,
            parts.Average(part => part.Own.NoiseTerms),
            disagreement + offset.Excess + trend.Excess,
            parts.Average(part => part.Own.DriftTerms));
    }

    /// <summary>
    /// Tendencies are pooled before they are judged, since a shared one may be too faint in any one unit.
    /// </summary>
    private static Tendency Mean(Part[] parts, Func<Part, Tendency> select) => new(
        parts.Average(part => part.Weight * select(part).Value), VarianceOfMean(
            parts, part => (select(part).Variance, part.Pattern)));

    /// <summary>
    /// Scales each pattern to its unit's standard error; the squared length of their mean is the double sum.
    /// </summary>
    private static double VarianceOfMean(Part[] parts, Func<Part, (double Variance, double[] Pattern)> select)
    {
        double[] mean = new double[parts.Max(part => select(part).Pattern.Length)];
        foreach (Part part in parts)
        {
            (double variance, double[] pattern) = select(part);
            double length = Vectors.Dot(pattern, pattern);
            if (length > 0)
            {
                double scale = part.Weight * Math.Sqrt(variance / length) / parts.Length;
                Vectors.AddScaled(mean.AsSpan(0, pattern.Length), scale, pattern);
            }
        }

        return Vectors.Dot(mean, mean);
    }

    /// <summary>One unit's own variance over some rows, and the pattern that its noise is correlated by.</summary>
    private sealed record Part(
        CrossFitVariance Own, double[] Pattern, HeldOutErrors Errors, int First, int End, double Weight);
}
