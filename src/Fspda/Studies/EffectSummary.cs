using Fspda.Designs;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies;

/// <summary>The effect as an average, a total and a share.</summary>
internal static class EffectSummary
{
    /// <summary>Takes the counterfactual on the original scale as <paramref name="levels"/>.</summary>
    public static Effect Of(Design design, Estimate estimate, double[] levels, double? margin, Transform transform)
    {
        ReadOnlySpan<double> counterfactual = design.Split.After(levels);
        double baseline = Vectors.Mean(counterfactual);
        double observed = Vectors.Mean(design.Levels.AsSpan(^design.Split.Post..));
        double? relative = KeepsOneSign(counterfactual) ? (observed - baseline) / baseline : null;
        double? one = Relative(-margin);
        double? other = Relative(margin);
        double total = (observed - baseline) * design.Split.Post * design.Treated.Length;
        double cumulative = Vectors.Sum(estimate.Effects);
        return new Effect
        {
            Average = estimate.Average,
            Cumulative = cumulative,
            CumulativeTotal = cumulative * design.Treated.Length,
            Total = double.IsFinite(total) ? total : null,
            Relative = relative,
            RelativeLower = one < other ? one : other,
            RelativeUpper = one < other ? other : one,
        };

        // The relative effect, were the average effect larger by some amount.
        double? Relative(double? shift) => (transform, shift) switch
        {
            (Transform.None, double by) => relative + (by / baseline),
            (Transform.Log, double by) => ((1 + relative) * Math.Exp(by)) - 1,
            _ => null,
        };
    }

    private static bool KeepsOneSign(ReadOnlySpan<double> series)
    {
        foreach (double value in series)
        {
            if (!double.IsFinite(value) || value == 0 || value > 0 != series[0] > 0)
            {
                return false;
            }
        }

        return true;
    }
}
