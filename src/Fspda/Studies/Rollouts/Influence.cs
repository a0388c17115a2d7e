using Fspda.Calibrating;
using Fspda.Numerics;
using static Fspda.Tuning.RolloutTuning;

namespace Fspda.Studies.Rollouts;

/// <summary>An estimate, with what each cluster adds to its error. Clusters are taken to be independent.</summary>
/// <param name="Value">The estimate.</param>
/// <param name="Seen">Each cluster's error as the data show it.</param>
internal sealed record Influence(double Value, double[] Seen)
{
    /// <summary>Further errors that only a model of the noise shows, as standard deviations.</summary>
    public double[] Expected { get; init; } = [];

    /// <summary>The degrees of freedom of each of those, for how a unit may differ from what the model says.</summary>
    public double ExpectedFreedom { get; init; } = UsualErrorFreedom;

    /// <summary>The number of controls that the model rests on.</summary>
    public double Controls { get; init; } = double.PositiveInfinity;

    /// <summary>Whether it is judged by the normal distribution, as the published methods are.</summary>
    public bool IsNormal { get; init; }

    public double Variance => Vectors.Dot(Seen, Seen) + Vectors.Dot(Expected, Expected);

    /// <summary>Satterthwaite's degrees of freedom are few where a few clusters make most of the variance.</summary>
    public StudentError Error
    {
        get
        {
            double variance = Variance;
            if (IsNormal || !(variance > 0))
            {
                return new(Math.Sqrt(variance), double.PositiveInfinity);
            }

            double expected = Vectors.Dot(Expected, Expected) / variance;
            double doubt = (Concentration(Seen, variance) / SeenErrorFreedom)
                + (Concentration(Expected, variance) / ExpectedFreedom)
                + (expected * expected / Controls);
            return new(Math.Sqrt(variance), Math.Max(Math.Min(LeastFreedom, Controls), 1 / doubt));
        }
    }

    /// <summary>With every error so many times as large.</summary>
    public Influence Times(double factor) => factor == 1 ? this : this with
    {
        Seen = Array.ConvertAll(Seen, error => factor * error),
        Expected = Array.ConvertAll(Expected, error => factor * error),
    };

    public Influence Less(Influence other) => this with
    {
        Value = Value - other.Value,
        Seen = Vectors.Less(Seen, other.Seen),
        Expected = [.. Expected.Zip(other.Expected, double.Hypot)],
    };

    /// <summary>
    /// A floor on the correlation of two estimates' errors, which takes the expected parts as unrelated.
    /// </summary>
    public double Correlation(Influence other) =>
        Vectors.Dot(Seen, other.Seen) / Math.Sqrt(Variance) / Math.Sqrt(other.Variance);

    private static double Concentration(double[] errors, double variance)
    {
        double sum = 0;
        foreach (double error in errors)
        {
            double share = error * error / variance;
            sum += share * share;
        }

        return sum;
    }
}
