using Fspda.Designs;
using Fspda.Intervals;
using Fspda.Numerics;
using Fspda.Uncertainty;
using static Fspda.Tuning.SequentialTuning;

namespace Fspda.Studies.Effects;

/// <summary>A watched experiment look by look, and what the latest look says about going on.</summary>
internal static class LookSummary
{
    /// <summary>Null without a planned end, or where no interval can be made.</summary>
    public static SequentialTest? Of(Design design, Estimate estimate, LevelPath levels, FitOptions options)
    {
        var interval = Interval.Leading(estimate);
        if (design.Plan is not (Period end, int planned) || interval.Test(estimate, options.Level) is not { } test)
        {
            return null;
        }

        bool inChanges = Transforms.PeriodsUsed(options.Transform) > 0;
        double usualPace = inChanges ? LevelPace : estimate.Calibration is null ? CrossFittedPace : CalibratedPace;
        Look[] looks = inChanges
            ? [.. OfLevels(design, levels, planned)]
            : OfGaps(design, estimate, interval.Sums(estimate, options.Level)!);
        return new SequentialTest(test)
        {
            PlannedEnd = end,
            PlannedPeriods = planned,
            Status = looks.Length == planned ? LookStatus.Ended
                : looks[^1].ExcludesZero ? LookStatus.Found
                : LookStatus.NotYet,
            ExpectedMargin = Forecast(looks, planned, usualPace, Transforms.IsAdditive(options.Transform)),
            Looks = looks,
        };
    }

    private static Look[] OfGaps(Design design, Estimate estimate, double[] sumMargins)
    {
        double[] predicted = Vectors.RunningMeans(design.Split.After(estimate.Counterfactual));
        return
        [
            .. Vectors.RunningMeans(estimate.Effects).Select((mean, t) => new Look(
                design.Periods[design.Split.Start + t],
                mean,
                mean - (sumMargins[t] / (t + 1)),
                mean + Math.Min(sumMargins[t] / (t + 1), estimate.Model.IsFloored ? predicted[t] : double.MaxValue))),
        ];
    }

    /// <summary>A step in the level is one change among many, so a fit in changes is judged by the level.</summary>
    private static IEnumerable<Look> OfLevels(Design design, LevelPath levels, int planned)
    {
        int post = design.Split.Post;
        double[] observed = Vectors.RunningMeans(design.Levels.AsSpan(^post..));
        double[] predicted = Vectors.RunningMeans(design.Split.After(levels.Counterfactual));
        for (int t = 0; t < post; t++)
        {
            double factor = SequentialInterval.Widening(t + 1, planned) / SequentialInterval.Widening(post, planned);
            (double? low, double? high) = levels.EndsOfMean(t + 1, factor);
            yield return new Look(
                design.Periods[design.Split.Start + t],
                observed[t] - predicted[t],
                observed[t] - high,
                observed[t] - low);
        }
    }

    /// <summary>The last half-width, if a single look's goes on falling as a power of the periods.</summary>
    private static double? Forecast(Look[] looks, int planned, double usualPace, bool isAdditive)
    {
        // The upper end may be cut, where the counterfactual cannot be negative.
        double? Half(Look look) => isAdditive ? look.Effect - look.Lower : (look.Upper - look.Lower) / 2;
        double? Single(int periods) => Half(looks[periods - 1]) / SequentialInterval.Widening(periods, planned);
        if ((Single(1), Single(looks.Length)) is not (double first, double latest))
        {
            return null;
        }

        double pace = (Math.Log(first / latest) + (UsualPaceWeight * usualPace))
            / (Math.Log(looks.Length) + UsualPaceWeight);
        return Amounts.Finite(
            LastLookWidening * latest * Math.Pow((double)looks.Length / planned, Math.Clamp(pace, -0.5, 0.5)));
    }
}
