using Fspda.Numerics;
using static Fspda.Tuning.RolloutTuning;

namespace Fspda.Estimators.Pooled;

/// <summary>How far each unit's past strays from the controls', and so how much it counts as a control.</summary>
internal static class UnitNoise
{
    /// <summary>
    /// Standard deviations up to a factor, and weights that average 1 over the controls and are 0 for other units.
    /// The second round measures from the weighted mean, which a few wild units no longer move.
    /// </summary>
    /// <param name="past">The periods to judge by.</param>
    /// <param name="controls">The units to measure from.</param>
    /// <param name="aboutTrend">Whether a unit's steady drift is no part of its noise.</param>
    public static (double[] Scales, double[] Weights) Of(Past past, int[] controls, bool aboutTrend)
    {
        int spent = aboutTrend ? 2 : 1;
        int units = past.Seen.Length;
        (double[] scales, double[] weights) = (new double[units], new double[units]);
        Array.ForEach(controls, unit => weights[unit] = 1);
        for (int round = 0; round < 2; round++)
        {
            double[] variances = Variances(past, weights, controls.Length, spent);
            double[] own = [.. controls.Where(unit => past.Seen[unit] > spent).Select(unit => variances[unit])];
            Array.Sort(own);
            double median = own.Length == 0 ? 0 : (own[own.Length / 2] + own[(own.Length - 1) / 2]) / 2;
            double usual = median > 1e-6 * Vectors.Mean(own) ? median : Vectors.Mean(own);
            for (int unit = 0; unit < units; unit++)
            {
                double changes = Math.Max(0, past.Seen[unit] - spent);
                double belief = changes / (changes + UsualNoiseChanges);
                scales[unit] = usual > 0 ? Math.Pow((variances[unit] / usual) + NoiseFloor, belief / 2) : 1;
            }

            Array.ForEach(controls, unit => weights[unit] = Math.Pow(scales[unit], -2 * WeightPower));
            Vectors.Rescale(weights, controls.Length / Vectors.Sum(weights));
        }

        return (scales, weights);
    }

    private static double[] Variances(Past past, double[] weights, int controls, int spent)
    {
        double[] sums = new double[weights.Length];
        double[] drifts = new double[weights.Length];
        double[] changes = new double[weights.Length];
        for (int row = 1; row < past.Values.Length; row++)
        {
            past.Values[row].CopyTo(changes, 0);
            Vectors.AddScaled(changes, -1, past.Values[row - 1]);
            Vectors.Rescale(changes, 1, -Vectors.Dot(weights, changes) / controls);
            Vectors.AddScaled(drifts, 1, changes);
            Vectors.Multiply(changes, changes);
            Vectors.AddScaled(sums, 1, changes);
        }

        for (int unit = 0; unit < sums.Length; unit++)
        {
            double steady = (spent - 1) * drifts[unit] * drifts[unit] / Math.Max(1, past.Values.Length - 1);
            sums[unit] = Math.Max(0, sums[unit] - steady) / Math.Max(1, past.Seen[unit] - spent);
        }

        return sums;
    }
}
