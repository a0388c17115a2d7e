using Fspda.Numerics;
using static Fspda.Tuning.CrossFitTuning;

namespace Fspda.Uncertainty;

/// <summary>What the p-values of several tests say together. No rule needs the tests' covariance.</summary>
internal static class SeveralTests
{
    /// <summary>
    /// A cross-fitted p-value that is fit to be multiplied. The test holds at 5% on real panels, but its far smaller
    /// p-values come too often. So beyond that point the tail is replaced with a heavier one.
    /// </summary>
    public static double WithRealTails(CrossFitTest test)
    {
        double ratio = test.T / Distributions.StudentCritical(0.95, test.DegreesOfFreedom);
        double t = ratio * Distributions.StudentCritical(0.95, RealTailFreedom);
        return Math.Max(test.PValue, Distributions.StudentPValue(t, RealTailFreedom));
    }

    /// <summary>Holm's adjusted p-values, in the order given. They hold under any dependence.</summary>
    public static double[] Holm(double[] pValues)
    {
        double[] adjusted = new double[pValues.Length];
        double floor = 0;
        foreach ((int rank, int test) in Enumerable.Range(0, pValues.Length).OrderBy(i => pValues[i]).Index())
        {
            floor = Math.Max(floor, (pValues.Length - rank) * pValues[test]);
            adjusted[test] = Math.Min(1, floor);
        }

        return adjusted;
    }

    /// <summary>
    /// Benjamini and Hochberg's q-values, in the order given. They bound the expected share of false alarms among the
    /// findings, for tests that are independent or go together.
    /// </summary>
    public static double[] BenjaminiHochberg(double[] pValues)
    {
        double[] adjusted = new double[pValues.Length];
        double ceiling = 1;
        foreach ((int rank, int test) in Enumerable.Range(0, pValues.Length).OrderBy(i => pValues[i]).Index().Reverse())
        {
            adjusted[test] = ceiling = Math.Min(ceiling, pValues[test] * pValues.Length / (rank + 1));
        }

        return adjusted;
    }

    /// <summary>Simes's p-value for all the hypotheses at once.</summary>
    public static double Simes(double[] pValues) =>
        pValues.Order().Select((p, rank) => p * pValues.Length / (rank + 1)).Min();
}
