using Fspda.Designs;
using Fspda.Numerics;
using static Fspda.Tuning.CrossFitTuning;

namespace Fspda.Uncertainty;

/// <summary>
/// What refits without each block of the pre-period show of a model's error. Where a method takes rows, they run from
/// the first up to, and not including, the end.
/// </summary>
internal sealed class HeldOutErrors
{
    private readonly double[][] shifts;
    private readonly double scatter;

    /// <param name="residuals">Each pre-period's gap under the refit that did not see it.</param>
    /// <param name="shifts">For each refit, its prediction less the full fit's, in every row.</param>
    public HeldOutErrors(double[] residuals, double[][] shifts)
    {
        this.shifts = shifts;
        Residuals = residuals;
        scatter = shifts.Average(shift => Vectors.MeanSquare(shift.AsSpan(0, residuals.Length)));
        (Offset, Slope) = Tendency.Of(residuals);
    }

    public double[] Residuals { get; }

    public int Refits => shifts.Length;

    /// <summary>The residuals' mean, which only a model without an intercept can leave far from zero.</summary>
    public Tendency Offset { get; }

    public Tendency Slope { get; }

    /// <summary>Each refit's mean shift over some rows.</summary>
    public double[] MeanShifts(int first, int end) =>
        Array.ConvertAll(shifts, shift => Vectors.Mean(shift.AsSpan(first..end)));

    /// <summary>
    /// The jackknife variance of the mean prediction over some rows, less what the refits' scatter in the pre-period
    /// explains, since the held-out residuals already hold that.
    /// </summary>
    public double Disagreement(int first, int end)
    {
        double explained = scatter * Split.Adjacent(Residuals.Length, end - first).MeanDifferenceScale;
        double excess = Vectors.MeanSquare(MeanShifts(first, end)) - (DisagreementThreshold * explained);
        return (Refits - 1) * Math.Max(0, excess);
    }

    /// <summary>
    /// Where the residuals' trend leads, from the middle of the pre-period to the middle of some rows.
    /// </summary>
    public Tendency Trend(int first, int end) => Slope.Times((first + end - Residuals.Length) / 2.0);

    /// <summary>
    /// The variance that carrying the model beyond the pre-period adds to the mean effect over some rows. Refits that
    /// agree can all be wrong, which the offset and the trend show.
    /// </summary>
    public double Drift(int first, int end) => Disagreement(first, end) + Offset.Excess + Trend(first, end).Excess;
}
