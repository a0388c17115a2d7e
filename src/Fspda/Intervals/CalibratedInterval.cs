using Fspda.Calibrating;
using Fspda.Numerics;
using Fspda.Tuning;
using Fspda.Uncertainty;

namespace Fspda.Intervals;

/// <summary>The interval whose width is set by the errors that the same method makes on untreated units.</summary>
internal sealed class CalibratedInterval : Interval
{
    public static CalibratedTest? Run(Estimate estimate, double level) => estimate.Calibration is Calibration own
        ? own.Average.Test(estimate.Average, level, own.Placebos, own.Rehearsals)
        : null;

    public static CalibratedTest? Run(Rollout rollout, double level) => Pooled(rollout, rollout.Counts)?.Test(
        rollout.Average,
        level,
        rollout.Units.Min(unit => unit.Calibration!.Placebos),
        rollout.Units.Min(unit => unit.Calibration!.Rehearsals));

    public override bool Serves(Estimate estimate) => estimate.Calibration is not null;

    public override LeadingTest? Test(Estimate estimate, double level) => Run(estimate, level)?.AsLeading();

    public override LeadingTest? Test(Rollout rollout, double level) => Run(rollout, level)?.AsLeading();

    public override StudentError? Error(Estimate estimate) => estimate.Calibration?.Average;

    /// <summary>
    /// √(s₁² + s₂² − 2ρ·s₁·s₂) of the two scales. ρ is from the residuals before the start, or from their slow
    /// movements if those are less alike, since an average's error lies in them.
    /// </summary>
    public override StudentError? Difference(Estimate first, Estimate second)
    {
        if ((Error(first), Error(second)) is not (StudentError one, StudentError other))
        {
            return null;
        }

        var pair = new Rollout([first, second], [0, 0], [2, -2]);
        double correlation = Math.Min(Of(pair.Errors(withEffects: false)), Of(pair.SlowErrors(withEffects: false)));
        double shared = 2 * ContrastTuning.SharedPart * correlation * one.Scale * other.Scale;
        return new StudentError(
            Math.Sqrt((one.Scale * one.Scale) + (other.Scale * other.Scale) - shared), one.Freedom);

        static double Of(double[][] errors) => Vectors.Dot(Rollout.Patterns(errors)[0], errors[1]);
    }

    public override double? Margin(Estimate estimate, double level) => estimate.Calibration?.Average.Margin(level);

    public override double? Margin(Rollout rollout, double[] weights, double level) =>
        Pooled(rollout, weights)?.Margin(level);

    public override double[]? Periods(Estimate estimate, double level) =>
        estimate.Calibration?.Periods().Select(error => error.Margin(level)).ToArray();

    public override double[]? Joint(Estimate estimate, double level) => estimate.Calibration?.JointMargins(level);

    public override double[]? Sums(Estimate estimate, double level) => Sums(estimate, 0, level);

    /// <summary>The calibration has not seen the periods of anticipation, so it is stretched over them.</summary>
    public override double[]? Levels(Estimate estimate, double level) =>
        Sums(estimate, estimate.Split.Start - estimate.Split.Pre, level);

    private static double[]? Sums(Estimate estimate, int earlier, double level) =>
        estimate.Calibration is not Calibration own ? null :
        [
            .. Enumerable.Range(earlier + 1, estimate.Split.Post)
                .Select(count => count * own.Running(Math.Min(count, estimate.Split.Post) - 1).Margin(level)),
        ];

    /// <summary>From the units' own scales, and how their residuals moved together before their starts.</summary>
    private static StudentError? Pooled(Rollout rollout, double[] weights)
    {
        StudentError[] own = [.. rollout.Units.Select(unit => unit.Calibration?.Average).OfType<StudentError>()];
        double[] scales = [.. own.Select((error, i) => weights[i] * error.Scale / weights.Length)];
        return own.Length < weights.Length ? null : new StudentError(
            Rollout.ScaleOfSum(Rollout.Patterns(rollout.SlowErrors(withEffects: false)), scales),
            own.Average(error => error.Freedom))
        {
            // A difference between units has no such limit.
            Most = weights.Min() < 0
                ? null
                : Amounts.Finite(own.Select((error, i) => weights[i] * (error.Most ?? double.NaN)).Average()),
        };
    }
}
