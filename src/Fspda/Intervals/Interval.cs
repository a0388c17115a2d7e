using Fspda.Calibrating;
using Fspda.Uncertainty;

namespace Fspda.Intervals;

/// <summary>
/// A kind of interval: its test of the average effect, and the half-widths of its bands in each post-period. Each is
/// null for an estimate that the kind does not serve. Studies ask only the kind that leads.
/// </summary>
internal abstract class Interval
{
    /// <summary>The first that serves leads. Where none does, the last answers with nulls.</summary>
    private static readonly Interval[] Kinds =
    [
        new CalibratedInterval(),
        new CrossFittedInterval(),
    ];

    /// <summary>For an experiment that is watched, the sequential interval that is made from that kind.</summary>
    public static Interval Leading(Estimate estimate)
    {
        Interval single = Array.Find(Kinds, kind => kind.Serves(estimate)) ?? Kinds[^1];
        return estimate.PlannedPeriods is int planned ? new SequentialInterval(single, planned) : single;
    }

    public static Interval Leading(Rollout rollout) => Array.Find(Kinds, kind => kind.Serves(rollout)) ?? Kinds[^1];

    public abstract bool Serves(Estimate estimate);

    public virtual bool Serves(Rollout rollout) => Array.TrueForAll(rollout.Units, Serves);

    public abstract LeadingTest? Test(Estimate estimate, double level);

    public abstract LeadingTest? Test(Rollout rollout, double level);

    /// <summary>The distribution of the average effect's error.</summary>
    public abstract StudentError? Error(Estimate estimate);

    /// <summary>The same for one average effect less another, of the same periods and from the same controls.</summary>
    public abstract StudentError? Difference(Estimate first, Estimate second);

    /// <summary>Of the average effect.</summary>
    public virtual double? Margin(Estimate estimate, double level) => Test(estimate, level)?.Upper - estimate.Average;

    /// <summary>Of the mean of the units' average effects, each times a weight.</summary>
    public abstract double? Margin(Rollout rollout, double[] weights, double level);

    /// <summary>Of each period's effect.</summary>
    public abstract double[]? Periods(Estimate estimate, double level);

    /// <summary>Of all the periods' effects at once, for a kind that has such a band.</summary>
    public virtual double[]? Joint(Estimate estimate, double level) => null;

    /// <summary>Of the sum of the effects up to each period.</summary>
    public abstract double[]? Sums(Estimate estimate, double level);

    /// <summary>Where the effects are changes, of their sum since the last pre-period.</summary>
    public abstract double[]? Levels(Estimate estimate, double level);
}
