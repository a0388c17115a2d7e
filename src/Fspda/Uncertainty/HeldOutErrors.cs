using Fspda.Designs;
using Fspda.Numerics;

namespace Fspda.Uncertainty;

/// <summary>What refits without each block of the pre-period show of a model's error.</summary>
/// <param name="residuals">Each pre-period's gap under the refit that did not see it.</param>
/// <param name="shifts">For each refit, its prediction less the full fit's, in every row.</param>
internal sealed class HeldOutErrors(double[] residuals, double[][] shifts)
{
    /// <summary>
    /// The refits' disagreement counts as drift once its square is this many times what their usual scatter would
    /// give. The value is empirical: docs/inference.md says how it was set, and what it achieves.
    /// </summary>
    private const double DriftThreshold = 7;

    private readonly double scatter = shifts.Average(shift => Vectors.MeanSquare(shift.AsSpan(0, residuals.Length)));

    private readonly double trend = Wandering.Trend(residuals);

    public double[] Residuals => residuals;

    public int Refits => shifts.Length;

    /// <summary>
    /// Each refit's mean shift over the rows from <paramref name="first"/> up to <paramref name="end"/>.
    /// </summary>
    public double[] MeanShifts(int first, int end) =>
        Array.ConvertAll(shifts, shift => Vectors.Mean(shift.AsSpan(first..end)));

    /// <summary>
    /// The variance that extrapolation adds to the mean prediction over some rows. One part is its jackknife variance,
    /// less what the refits' scatter in the pre-period explains, since the held-out residuals already hold that. The
    /// other is the square of where a trend in those residuals would lead, which refits that agree cannot show.
    /// </summary>
    public double Drift(int first, int end)
    {
        double explained = scatter * Split.Adjacent(residuals.Length, end - first).MeanDifferenceScale;
        double excess = Vectors.MeanSquare(MeanShifts(first, end)) - (DriftThreshold * explained);
        double carriedOn = trend * (first + end - residuals.Length) / 2;
        return ((Refits - 1) * Math.Max(0, excess)) + (carriedOn * carriedOn);
    }
}
