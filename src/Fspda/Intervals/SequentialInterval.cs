using Fspda.Calibrating;
using Fspda.Uncertainty;
using static Fspda.Tuning.SequentialTuning;

namespace Fspda.Intervals;

/// <summary>
/// The interval that holds for a look after every period up to a planned end: a single look's, widened by
/// c·√(planned periods / periods so far). That is the shape of O'Brien and Fleming's (1979) boundary.
/// </summary>
/// <param name="single">The kind that would lead for one look.</param>
/// <param name="planned">The number of periods from the start to the planned end.</param>
internal sealed class SequentialInterval(Interval single, int planned) : Interval
{
    /// <summary>The factor on a single look's interval after so many periods.</summary>
    public static double Widening(int periods, int planned) =>
        LastLookWidening * Math.Sqrt(Math.Max(1, (double)planned / periods));

    public override bool Serves(Estimate estimate) => single.Serves(estimate);

    public override LeadingTest? Test(Estimate estimate, double level)
    {
        if (single.Test(estimate, level) is not LeadingTest once || Error(estimate) is not StudentError error)
        {
            return null;
        }

        CalibratedTest wide = error.Test(estimate.Average, level, placebos: 0, rehearsals: 0);
        return new LeadingTest(
            "sequential", "sequential", Widening(estimate) * once.StandardError, wide.PValue, wide.Lower, wide.Upper);
    }

    public override double? Margin(Estimate estimate, double level) => Error(estimate)?.Margin(level);

    /// <summary>A rollout has no planned end.</summary>
    public override LeadingTest? Test(Rollout rollout, double level) => null;

    public override double? Margin(Rollout rollout, double[] weights, double level) => null;

    public override StudentError? Error(Estimate estimate) => single.Error(estimate) * Widening(estimate);

    public override StudentError? Difference(Estimate first, Estimate second) =>
        single.Difference(first, second) * Widening(first);

    /// <summary>No decision to stop rests on one period, so its band is a single look's.</summary>
    public override double[]? Periods(Estimate estimate, double level) => single.Periods(estimate, level);

    /// <summary>Until the end it would hold only for the periods so far, and invite a verdict at every look.</summary>
    public override double[]? Joint(Estimate estimate, double level) =>
        estimate.Split.Post < planned ? null : single.Joint(estimate, level);

    public override double[]? Sums(Estimate estimate, double level) =>
        single.Sums(estimate, level)?.Select((margin, t) => margin * Widening(t + 1, planned)).ToArray();

    /// <summary>The average's interval is made of this whole band, so all of it takes the latest factor.</summary>
    public override double[]? Levels(Estimate estimate, double level) =>
        single.Levels(estimate, level)?.Select(margin => margin * Widening(estimate)).ToArray();

    private double Widening(Estimate estimate) => Widening(estimate.Split.Post, planned);
}
