using Fspda.Designs;
using Fspda.Numerics;
using Fspda.Uncertainty;
using static Fspda.Amounts;

namespace Fspda.Studies.Effects;

/// <summary>The effect as an average, a total and a share.</summary>
internal static class EffectSummary
{
    public static Effect Of(Design design, Estimate estimate, LevelPath path, FitOptions options)
    {
        ReadOnlySpan<double> counterfactual = design.Split.After(path.Counterfactual);
        double baseline = Vectors.Mean(counterfactual);
        double observed = Vectors.Mean(design.Levels.AsSpan(^design.Split.Post..));
        (double? low, double? high) = path.AverageEnds;
        double count = (double)design.Split.Post * design.Treated.Length;
        var absolute = Amounts.Of(observed - baseline, observed - high, observed - low, count);
        (double? relative, double? lower, double? upper) = options.Scale == Scale.Log ? OfLogs(absolute)
            : HasShare(design.Levels, counterfactual, baseline) ? Shares(observed, baseline, low, high)
            : default;
        double cumulative = Vectors.Sum(estimate.Effects);
        var seen = Amounts.Of(observed, null, null, count);
        var predicted = Amounts.Of(baseline, low, high, count);
        double total = cumulative * design.Treated.Length;
        if (design.Denominators is double[] sizes)
        {
            double[] ratios = design.Levels[^sizes.Length..];
            (seen, predicted) = (seen.Times(ratios, sizes), predicted.Times(counterfactual, sizes));
            predicted = path.IsFloored ? predicted.Floored() : predicted;
            absolute = seen.Less(predicted);
            total = Vectors.Dot(estimate.Effects, sizes);
        }

        return new Effect
        {
            Average = estimate.Average,
            Cumulative = cumulative,
            CumulativeTotal = total,
            Observed = seen,
            Counterfactual = predicted,
            Absolute = absolute,
            Scale = OutcomeScale.Of(design, options),
            IsFraction = Array.TrueForAll(design.Levels, value => Math.Abs(value) <= 1),
            Relative = relative,
            RelativeLower = lower,
            RelativeUpper = upper,
        };
    }

    /// <summary>
    /// The effect over the counterfactual, and the same at each end of the counterfactual's interval: what was observed
    /// is certain. An end at or beyond zero leaves the share unbounded on that side.
    /// </summary>
    public static (double? Value, double? Lower, double? Upper) Shares(
        double observed, double baseline, double? low, double? high)
    {
        (double? atLow, double? atHigh) = (Share(low), Share(high));
        return observed < 0 ? (Share(baseline), atLow, atHigh) : (Share(baseline), atHigh, atLow);

        double? Share(double? end) => end / baseline > 0 ? Finite((observed - end) / end) ?? Limit(end) : null;

        // Beside a counterfactual that overflows, what was observed is nothing.
        static double? Limit(double? end) => end is double value && double.IsInfinity(value) ? -1 : null;
    }

    /// <summary>A gap between logarithms, and its ends, as the changes that they stand for.</summary>
    public static (double? Value, double? Lower, double? Upper) OfLogs(Amounts gap) =>
        (Effect.Change(gap.Average), Effect.Change(gap.AverageLower), Effect.Change(gap.AverageUpper));

    /// <summary>
    /// Sales have a share even if the counterfactual dips below zero on the days when the shops are shut. A series that
    /// itself changes sign has none, unless its counterfactual keeps one.
    /// </summary>
    private static bool HasShare(double[] observed, ReadOnlySpan<double> counterfactual, double baseline) =>
        KeepsOneSign(counterfactual)
        || (double.IsFinite(baseline)
            && Array.Exists(observed, value => value * baseline > 0)
            && !Array.Exists(observed, value => value * baseline < 0));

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
