using Fspda.Numerics;

namespace Fspda.Studies.Simulation;

/// <summary>x_t = ar·x_{t−1} + u_t + ma1·u_{t−1} + ma2·u_{t−2}, with normal u.</summary>
internal sealed record Arma(double Ar = 0, double Ma1 = 0, double Ma2 = 0)
{
    /// <summary>0.9 to this power is below 1e-4, so a mixed process has forgotten its start.</summary>
    private const int BurnIn = 100;

    public static Arma WhiteNoise { get; } = new();

    /// <summary>The paper's dynamic factors, with the AR term at lag 1 as in the authors' code.</summary>
    public static IReadOnlyList<Arma> Dynamic { get; } = [WhiteNoise, new(Ar: 0.9), new(0, 0.8, 0.4), new(0.5, 0.5)];

    /// <summary>Fills a series. A stationary process starts in its steady state, and a random walk at zero.</summary>
    public void Draw(Span<double> series, RandomStream random, double innovationDeviation = 1)
    {
        bool moving = Ma1 != 0 || Ma2 != 0;
        double x = Ar is 0 or 1 ? 0 : random.Normal() / Math.Sqrt(1 - (Ar * Ar));
        double last = 0;
        double beforeLast = 0;
        for (int t = moving ? -BurnIn : 0; t < series.Length; t++)
        {
            double u = random.Normal();
            x = (Ar * x) + u + (Ma1 * last) + (Ma2 * beforeLast);
            (last, beforeLast) = (u, last);
            if (t >= 0)
            {
                series[t] = x * innovationDeviation;
            }
        }
    }
}
