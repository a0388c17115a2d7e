using Fspda.Numerics;
using static Fspda.Tuning.SelectionTuning;

namespace Fspda.Estimators.Ensembles;

/// <summary>
/// How much each member counts, from its RSS over all the task's rows. The rows that its round held out are among
/// them, so a member gains nothing by fitting noise. Within a round, weight goes as 1/RSS². Rounds count alike,
/// unless one's best member is worse than the best of all by more than chance; from there its weight falls as 1/RSS².
/// </summary>
internal static class MemberWeights
{
    /// <summary>Weights that sum to 1, by round and member, from positive RSS.</summary>
    public static double[][] Of(double[][] rss, int heldOutRows)
    {
        double[] best = Array.ConvertAll(rss, round => round.Min());
        double[] rounds = Falling(best, best.Min() * Math.Exp(ChanceGap / Math.Sqrt(Math.Max(1, heldOutRows))));
        double[][] weights = new double[rss.Length][];
        for (int round = 0; round < weights.Length; round++)
        {
            weights[round] = Falling(rss[round], best[round]);
            Vectors.Rescale(weights[round], rounds[round]);
        }

        return weights;
    }

    /// <summary>Shares that are equal up to an RSS of <paramref name="good"/>, and fall as 1/RSS² beyond it.</summary>
    private static double[] Falling(double[] rss, double good)
    {
        double[] weights = new double[rss.Length];
        for (int i = 0; i < weights.Length; i++)
        {
            double ratio = rss[i] > good ? good / rss[i] : 1;
            weights[i] = ratio * ratio < LeastWeight ? 0 : ratio * ratio;
        }

        Vectors.Rescale(weights, 1 / Vectors.Sum(weights));
        return weights;
    }
}
