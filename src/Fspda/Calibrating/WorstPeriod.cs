using Fspda.Numerics;
using static Fspda.Tuning.CalibrationTuning;

namespace Fspda.Calibrating;

/// <summary>
/// How many scales wide a band must be to hold a whole path, from each placebo's worst period. The logarithms of those
/// are taken to be normal, which needs far fewer placebos than their own upper quantile would.
/// </summary>
internal static class WorstPeriod
{
    /// <summary>
    /// It lies between the multiplier of one period alone and Bonferroni's, which holds however periods are related.
    /// </summary>
    /// <param name="placebos">The ratios of errors to their own scales.</param>
    /// <param name="stretches">For each predicted row, the scale of those ratios.</param>
    /// <param name="freedom">The degrees of freedom of one period's error.</param>
    /// <param name="level">The share of paths to hold.</param>
    public static double Multiplier(Ratios[] placebos, double[] stretches, double freedom, double level)
    {
        int rows = stretches.Length;
        double usual = Math.Log(MedianWorst(rows));
        (double Log, double Weight)[] worst = Array.ConvertAll(placebos, own => (Worst(own), own.Evidence));
        double weight = UsualWorstPlacebos + worst.Sum(one => one.Weight);
        double mean = ((UsualWorstPlacebos * usual) + worst.Sum(one => one.Weight * one.Log)) / weight;
        double squares = (UsualWorstPlacebos * UsualWorstSpread * UsualWorstSpread)
            + worst.Sum(one => one.Weight * (one.Log - mean) * (one.Log - mean));
        double quantile = Distributions.StudentCritical(Math.Max(0.01, (2 * level) - 1), weight);
        double fitted = Math.Exp(mean + (quantile * Math.Sqrt(squares / weight * (1 + (1 / weight)))));
        double alone = Distributions.StudentCritical(level, freedom);
        return Math.Max(alone, Math.Min(fitted, Distributions.StudentCritical(1 - ((1 - level) / rows), freedom)));

        // A shorter rehearsal had fewer chances to err. The floor keeps a path of exact zeros from counting as spread.
        double Worst(Ratios own) => Math.Log(
            Math.Max(0.3, own.Periods.Zip(stretches, (ratio, stretch) => Math.Abs(ratio) / stretch).Max())
            * MedianWorst(rows) / MedianWorst(own.Periods.Length));
    }

    /// <summary>The median of the largest of some independent normal errors.</summary>
    private static double MedianWorst(int count) => Distributions.NormalCritical(Math.Pow(0.5, 1.0 / count));
}
