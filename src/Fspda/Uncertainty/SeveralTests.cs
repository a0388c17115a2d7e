namespace Fspda.Uncertainty;

/// <summary>What the p-values of several tests say together. Neither rule needs the tests' covariance.</summary>
internal static class SeveralTests
{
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

    /// <summary>Simes's p-value for all the hypotheses at once. It is never above the least of Holm's.</summary>
    public static double Simes(double[] pValues) =>
        pValues.Order().Select((p, rank) => p * pValues.Length / (rank + 1)).Min();
}
