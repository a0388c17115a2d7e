using Fspda.Numerics;
using static Fspda.Tuning.BlendTuning;

namespace Fspda.Estimators.Blends;

/// <summary>
/// A unit's past shows only so much about how its gaps go on. So the weight of each of its ridges joins its own
/// evidence with how the same ridge did for the placebos.
/// </summary>
internal static class RidgeWeights
{
    /// <summary>By trial, each ridge's log weight.</summary>
    public static double[][] Of(Trials trials)
    {
        double[][] losses = [.. Enumerable.Range(0, trials.Count).Select(i => LogErrors(trials, i))];
        double[] total = Vectors.Combine(losses, trials.Evidence);
        double all = Vectors.Sum(trials.Evidence);
        double[][] weights = new double[trials.Count][];
        for (int i = 0; i < weights.Length; i++)
        {
            double pull = Sharpness / (all - trials.Evidence[i] + HalfWeightPlacebos);
            weights[i] = trials.Ridges[i].LogWeights();
            Vectors.AddScaled(weights[i], -pull, total);
            Vectors.AddScaled(weights[i], pull * trials.Evidence[i], losses[i]);
        }

        return weights;
    }

    /// <summary>Weights that sum to 1 on the plain ridges, or on the rescaled ones.</summary>
    public static double[] Half(double[] logWeights, bool rescaled)
    {
        int half = logWeights.Length / 2;
        double[] weights = new double[logWeights.Length];
        Vectors.Softmax(rescaled ? logWeights[half..] : logWeights[..half]).CopyTo(weights, rescaled ? half : 0);
        return weights;
    }

    /// <summary>Each ridge's log RMSPE; zeros for a trial that is no evidence, whose outcomes stay unread.</summary>
    private static double[] LogErrors(Trials trials, int trial)
    {
        FitTask task = trials.Tasks[trial];
        double floor = trials.Rounding[trial] * trials.Rounding[trial];
        return Array.ConvertAll(trials.Ridges[trial].Ridges, ridge => trials.Evidence[trial] == 0
            ? 0
            : Math.Log(Vectors.Distance(task.Predicted.Of(task.Target.Span), 1, ridge.Prediction) + floor) / 2);
    }
}
