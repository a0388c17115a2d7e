using Fspda.Numerics;

namespace Fspda.Uncertainty;

/// <summary>
/// Tells a series that trends or wanders from one that keeps coming back to its mean, by von Neumann's ratio: the
/// squared changes over the squared deviations. That is 2(1 − ρ) for a stationary series, about 8/T for a random
/// walk, and less for a trend. It must be small both for the series' length and in itself.
/// </summary>
internal static class Wandering
{
    /// <summary>Strict enough for a warning, which a persistent but stationary series should not get.</summary>
    public static bool IsClear(ReadOnlySpan<double> series) =>
        RatioIsBelow(series, Math.Min(8.0 / series.Length, 0.25));

    /// <summary>The least-squares change per period of a series that may well wander, and otherwise zero.</summary>
    public static double Trend(ReadOnlySpan<double> series)
    {
        double n = series.Length;
        if (!RatioIsBelow(series, Math.Min(12 / n, 0.5)))
        {
            return 0;
        }

        double sum = 0;
        for (int t = 0; t < series.Length; t++)
        {
            sum += (t - ((n - 1) / 2)) * series[t];
        }

        return sum / (n * ((n * n) - 1) / 12);
    }

    private static bool RatioIsBelow(ReadOnlySpan<double> series, double bound)
    {
        double[] centred = Vectors.Centred(series);
        double[] changes = centred[1..];
        Vectors.AddScaled(changes, -1, centred);
        return Vectors.Dot(changes, changes) < bound * Vectors.Dot(centred, centred);
    }
}
