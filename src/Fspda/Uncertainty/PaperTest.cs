using Fspda.Numerics;

namespace Fspda.Uncertainty;

/// <summary>Shi and Huang's test (their Section 2.3): the mean effect over its long-run standard error.</summary>
internal static class PaperTest
{
    /// <summary>A variance below 1e-12 of the gaps' own is what rounding leaves of a sum that is really zero.</summary>
    private const double CancellationShare = 1e-12;

    /// <summary>
    /// Null for a blend, if the post-period is too short for the variance or its lag, or if that is not positive.
    /// </summary>
    public static HacTest? Run(Estimate estimate, FitOptions options) =>
        estimate.Model.Members.Count > 0 ? null : Run(estimate.Effects, estimate.Rounding, options);

    public static HacTest? Run(ReadOnlySpan<double> effects, double rounding, FitOptions options)
    {
        if (effects.Length < LongRunVariance.FewestPeriods(options.Variance) || options.Lag >= effects.Length)
        {
            return null;
        }

        (double squaredError, int lag) = LongRunVariance.OfMean(effects, options.Variance, options.Lag);
        double error = Math.Sqrt(squaredError);
        double plain = Vectors.MeanSquare(Vectors.Centred(effects)) / effects.Length;
        if (!(double.IsFinite(error) && error > rounding && squaredError > CancellationShare * plain))
        {
            return null;
        }

        double average = Vectors.Mean(effects);
        double margin = Distributions.NormalCritical(options.Level) * error;
        return new HacTest
        {
            StandardError = error,
            T = average / error,
            PValue = Distributions.NormalPValue(average / error),
            Lower = average - margin,
            Upper = average + margin,
            Variance = options.Variance,
            Lag = lag,
        };
    }
}
