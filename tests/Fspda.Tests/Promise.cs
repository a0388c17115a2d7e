using MathNet.Numerics.Distributions;

namespace Fspda.Tests;

/// <summary>Bounds that come from a promised chance and the binomial's sampling error, not from a score.</summary>
internal static class Promise
{
    /// <summary>A true chance within the two passes but for one time in a hundred.</summary>
    public static void AssertShare(double share, int cases, double least, double most)
    {
        double Quantile(double chance, double tail) =>
            Enumerable.Range(0, cases + 1).First(count => Binomial.CDF(chance, cases, count) >= tail) / (double)cases;
        Assert.InRange(share, Quantile(least, 0.005), Quantile(most, 0.995));
    }

    public static void AssertChance<T>(T[] cases, Func<T, bool> happens, double chance) =>
        AssertShare(cases.Count(happens) / (double)cases.Length, cases.Length, chance, chance);
}
