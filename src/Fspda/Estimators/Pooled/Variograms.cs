namespace Fspda.Estimators.Pooled;

/// <summary>
/// Kinds of error, from white noise to a smooth random walk. Each gives half the variance of a change.
/// </summary>
internal static class Variograms
{
    /// <summary>As functions of the time that the change spans.</summary>
    public static IReadOnlyList<Func<double, double>> All { get; } =
    [
        Noise,
        span => Fading(0.4, span),
        span => Fading(0.7, span),
        span => Fading(0.9, span) + Noise(span),
        span => Fading(0.9, span),
        span => (0.02 * Walk(span)) + Noise(span),
        span => (0.2 * Walk(span)) + Noise(span),
        span => Walk(span) + Noise(span),
        Walk,
        span => Smooth(0.5, span),
        span => Smooth(0.8, span),
        span => (0.2 * Smooth(0.95, span)) + Walk(span),
    ];

    private static double Noise(double span) => span > 0 ? 1 : 0;

    private static double Walk(double span) => span / 2;

    /// <summary>AR(1).</summary>
    private static double Fading(double rho, double span) => 1 - Math.Pow(rho, span);

    /// <summary>A walk whose steps are AR(1).</summary>
    private static double Smooth(double rho, double span) =>
        ((span * (1 + rho) / 2) - (rho * Fading(rho, span) / (1 - rho))) / (1 - rho);
}
