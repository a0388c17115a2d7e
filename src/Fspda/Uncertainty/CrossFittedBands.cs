using Fspda.Designs;
using Fspda.Numerics;

namespace Fspda.Uncertainty;

/// <summary>The half-widths of the bands that go with the cross-fitted test. Each is null without refits.</summary>
internal static class CrossFittedBands
{
    /// <summary>
    /// A period's error is the average's error, which all periods share, plus its own noise about that. The more the
    /// residuals persist, the more the shared part builds up with time. Its mean stays the interval's half-width, so
    /// the bands are never narrower on average than the interval.
    /// </summary>
    public static double[]? OfPeriods(Estimate estimate, double level)
    {
        if (estimate.Errors is not HeldOutErrors errors)
        {
            return null;
        }

        Split split = estimate.Split;
        double shared = CrossFitVariance.OfAverage(errors, estimate.Effects, split).Margin(level);
        CrossFitVariance noise = CrossFitVariance.OfPeriod(errors, split.Start) with { Drift = 0 };
        double about = noise.BandMargin(level) * Math.Sqrt(1 - (1.0 / split.Post));
        double persistence = CrossFitVariance.Persistence(errors.Residuals);
        double[] margins = new double[split.Post];
        for (int t = 0; t < margins.Length; t++)
        {
            double buildUp = 1 + (persistence * ((((2.0 * t) + 1) / split.Post) - 1));
            double alone = CrossFitVariance.OfPeriod(errors, split.Start + t).BandMargin(level);
            margins[t] = Math.Max(alone, double.Hypot(buildUp * shared, about));
        }

        return margins;
    }

    /// <summary>
    /// Of the sum of the effects up to each period: the test's own variance for that many periods. What single periods
    /// vary beyond the long-run variance cancels over time, so it fades out towards the end.
    /// </summary>
    public static double[]? OfSums(Estimate estimate, double level)
    {
        if (estimate.Errors is not HeldOutErrors errors || OfPeriods(estimate, level) is not double[] periods)
        {
            return null;
        }

        Split split = estimate.Split;
        double[] terms = CrossFitVariance.Terms(errors, estimate.Effects);
        double[] margins = new double[split.Post];
        double most = 0;
        for (int count = 1; count <= split.Post; count++)
        {
            double fading = (split.Post - count) / Math.Max(1.0, split.Post - 1);
            most += periods[count - 1];
            margins[count - 1] = Math.Min(most, OfSum(errors, terms, split.Start, count, fading).Margin(level));
        }

        return margins;
    }

    /// <summary>
    /// Of the sum of predicted changes since the last pre-period. A step in the level is one large first change, which
    /// is therefore left out of the noise.
    /// </summary>
    public static double[]? OfLevels(Estimate estimate, double level)
    {
        if (estimate.Errors is not HeldOutErrors errors)
        {
            return null;
        }

        Split split = estimate.Split;
        double[] terms = CrossFitVariance.Terms(errors, estimate.Effects[1..]);
        return
        [
            .. Enumerable.Range(split.Start - split.Pre + 1, split.Post)
                .Select(count => OfSum(errors, terms, split.Pre, count, 1).Margin(level)),
        ];
    }

    private static CrossFitVariance OfSum(HeldOutErrors errors, double[] terms, int first, int count, double fading)
    {
        double longRun = Vectors.MeanSquare(terms);
        double passing = Math.Max(0, Vectors.MeanSquare(errors.Residuals) - longRun);
        double square = (double)count * count;
        double noise = square * longRun * Split.Adjacent(errors.Residuals.Length, count).MeanDifferenceScale;
        return new(
            noise + (fading * passing), terms.Length, square * errors.Drift(first, first + count), errors.Refits - 1);
    }
}
