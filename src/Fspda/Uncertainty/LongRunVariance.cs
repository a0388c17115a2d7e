using Fspda.Numerics;

namespace Fspda.Uncertainty;

/// <summary>
/// The squared standard error of a series' mean, allowing for autocorrelation, in the paper's three forms.
/// </summary>
internal static class LongRunVariance
{
    /// <summary>Two periods fit the prewhitening regression exactly, so it needs a third.</summary>
    public static int FewestPeriods(Variance kind) => kind == Variance.Prewhitened ? 3 : 2;

    /// <summary>The truncated kernel can give a negative value, and any can give zero or NaN.</summary>
    public static (double SquaredError, int Lag) OfMean(ReadOnlySpan<double> series, Variance kind, int? lag)
    {
        double[] e = Vectors.Centred(series);
        double n = e.Length;
        if (kind == Variance.Prewhitened)
        {
            return Prewhitened(e, lag);
        }

        int tau = lag ?? (int)Math.Sqrt(Math.Sqrt(n));
        bool bartlett = kind == Variance.Bartlett;

        // With no lag the authors' package takes the sample variance.
        double divisor = bartlett && tau == 0 ? n - 1 : n;
        return (WeightedSum(e, tau, bartlett) / divisor / n, tau);
    }

    /// <summary>Newey and West (1994) after an AR(1) filter, as R's sandwich::lrvar computes it.</summary>
    private static (double SquaredError, int Lag) Prewhitened(double[] e, int? lag)
    {
        double n = e.Length;
        ReadOnlySpan<double> earlier = e.AsSpan(..^1);
        double rho = Products(e, 1) / Vectors.Dot(earlier, earlier);
        double[] u = e[1..];
        Vectors.AddScaled(u, -rho, earlier);
        int tau = lag ?? AutomaticLag(u, n);
        return (WeightedSum(u, tau, bartlett: true) / (n * (n - 1) * (1 - rho) * (1 - rho)), tau);
    }

    private static int AutomaticLag(double[] u, double n)
    {
        int m = (int)(3 * Math.Pow(n / 100, 2.0 / 9));
        double s0 = WeightedSum(u, m, bartlett: false);
        double s1 = 0;
        for (int j = 1; j <= m; j++)
        {
            s1 += 2 * j * Products(u, j);
        }

        return (int)(1.1447 * Math.Cbrt(s1 / s0 * (s1 / s0) * n));
    }

    /// <summary>g₀ + 2·Σ w_j·g_j up to the lag, with g_j = Σ x_t·x_{t−j}.</summary>
    private static double WeightedSum(double[] x, int lag, bool bartlett)
    {
        double sum = Products(x, 0);
        for (int j = 1; j <= lag && j < x.Length; j++)
        {
            sum += 2 * (bartlett ? 1 - (j / (lag + 1.0)) : 1) * Products(x, j);
        }

        return sum;
    }

    private static double Products(double[] x, int lag) => lag < x.Length ? Vectors.Dot(x.AsSpan(lag), x) : 0;
}
