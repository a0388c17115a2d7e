using Fspda.Numerics;
using static Fspda.Tuning.CrossFitTuning;

namespace Fspda.Uncertainty;

/// <summary>An error that the held-out residuals show already, and that would carry on after the start.</summary>
/// <param name="Value">Its estimated size.</param>
/// <param name="Variance">That estimate's variance.</param>
internal readonly record struct Tendency(double Value, double Variance)
{
    /// <summary>The part of its square that chance does not explain.</summary>
    public double Excess => Math.Max(0, (Value * Value) - (ChanceBound * Variance));

    /// <summary>The residuals' mean, and their least-squares change per period.</summary>
    public static (Tendency Offset, Tendency Slope) Of(ReadOnlySpan<double> residuals)
    {
        int n = residuals.Length;
        double[] time = new double[n];
        for (int t = 0; t < n; t++)
        {
            time[t] = t - ((n - 1) / 2.0);
        }

        double spread = Vectors.Dot(time, time);
        double slope = Vectors.Dot(time, residuals) / spread;
        double[] detrended = residuals.ToArray();
        Vectors.AddScaled(detrended, -slope, time);

        // The first cosine is nearly a straight line, so it went with the trend.
        double longRun = Vectors.MeanSquare(CrossFitVariance.PreTerms(detrended).AsSpan(1));
        return (new(Vectors.Mean(residuals), longRun / n), new(slope, longRun / spread));
    }

    public Tendency Times(double factor) => new(factor * Value, factor * factor * Variance);
}
