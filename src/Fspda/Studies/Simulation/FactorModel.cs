using Fspda.Numerics;

namespace Fspda.Studies.Simulation;

/// <summary>The paper's Section 4.1: each unit is its loadings times four common factors, plus its own error.</summary>
internal static class FactorModel
{
    public const int FactorCount = 4;

    /// <summary>The treated unit and the first four controls load heavily on the factors.</summary>
    public const int MajorUnits = 5;

    private const double ErrorDeviation = 0.5;

    /// <summary>Loadings for the treated unit and then the controls. More units only add rows at the end.</summary>
    public static double[][] DrawLoadings(int units, RandomStream random, bool printed = false, int major = MajorUnits)
    {
        double minor = printed ? 0.1 : 0.5;
        double[][] loadings = new double[units][];
        for (int unit = 0; unit < units; unit++)
        {
            loadings[unit] = new double[FactorCount];
            for (int l = 0; l < FactorCount; l++)
            {
                loadings[unit][l] = unit < major ? random.Uniform(1, 2) : random.Uniform(-minor, minor);
            }
        }

        return loadings;
    }

    /// <summary>Fills <paramref name="values"/> with one series after another, each of the setting's length.</summary>
    public static void Draw(Span<double> values, Setting setting, IReadOnlyList<double[]> loadings, RandomStream random)
    {
        int periods = setting.Periods;
        double[][] factors = new double[FactorCount][];
        for (int l = 0; l < FactorCount; l++)
        {
            factors[l] = new double[periods];
            Arma process = setting.Factors switch
            {
                Factors.Iid => Arma.WhiteNoise,
                Factors.RandomWalk when l == 1 => new Arma(Ar: 1),
                _ => Arma.Dynamic[l],
            };
            process.Draw(factors[l], random, setting.Factors == Factors.Iid ? l + 1 : 1);
        }

        for (int unit = 0; unit < values.Length / periods; unit++)
        {
            Span<double> series = values.Slice(unit * periods, periods);
            DrawErrors(series, setting.Autocorrelation, random);
            for (int l = 0; l < FactorCount; l++)
            {
                Vectors.AddScaled(series, loadings[unit][l], factors[l]);
            }
        }
    }

    /// <summary>AR(1) errors whose variance is 0.25 whatever the autocorrelation.</summary>
    public static void DrawErrors(Span<double> series, double rho, RandomStream random) =>
        new Arma(rho).Draw(series, random, ErrorDeviation * Math.Sqrt(1 - (rho * rho)));
}
