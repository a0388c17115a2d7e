using Fspda.Calibrating;
using Fspda.Numerics;

namespace Fspda.Studies.Rollouts;

/// <summary>Intervals and tests from an error whose degrees of freedom may be infinite.</summary>
internal static class Margins
{
    private const double UsualLevel = 0.95;

    /// <summary>Beyond these degrees of freedom, Student's t is the normal to five digits.</summary>
    private const double Normal = 1e6;

    public static double Critical(double freedom, double level) =>
        freedom > Normal ? Distributions.NormalCritical(level) : Distributions.StudentCritical(level, freedom);

    public static double HalfWidth(this StudentError error, double level) =>
        error.Scale * Critical(error.Freedom, level);

    public static double PValue(this StudentError error, double value) => error.Freedom > Normal
        ? Distributions.NormalPValue(value / error.Scale)
        : Distributions.StudentPValue(value / error.Scale, error.Freedom);

    /// <summary>As for every calibrated interval, the 95% half-width over 1.96.</summary>
    public static double StandardError(this StudentError error) =>
        error.HalfWidth(UsualLevel) / Distributions.NormalCritical(UsualLevel);

    public static EffectEstimate Estimate(double value, StudentError? error, double level, double? most = null) =>
        error is not StudentError known ? new(value) : new(value)
        {
            StandardError = known.StandardError(),
            Lower = value - known.HalfWidth(level),
            Upper = value + Math.Min(known.HalfWidth(level), most ?? double.PositiveInfinity),
            PValue = known.PValue(value),
        };

    public static EffectEstimate Estimate(double value, LeadingTest? test) => new(value)
    {
        StandardError = test?.StandardError,
        Lower = test?.Lower,
        Upper = test?.Upper,
        PValue = test?.PValue,
    };
}
