using Fspda.Calibrating;
using Fspda.Designs;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Intervals;

/// <summary>The interval that counts the model's own error, from refits without each block of the pre-period.</summary>
internal sealed class CrossFittedInterval : Interval
{
    /// <summary>Null without refits, or if they and the fit are all exact.</summary>
    public static CrossFitTest? Run(Estimate estimate, double level) =>
        Variance(estimate)?.Test(estimate.Average, level, estimate.Rounding);

    public static CrossFitTest? Run(Rollout rollout, double level) =>
        Pooled(rollout, rollout.Counts)?.Test(rollout.Average, level, rollout.Units.Max(unit => unit.Rounding));

    public override bool Serves(Estimate estimate) => estimate.Errors is not null;

    public override LeadingTest? Test(Estimate estimate, double level) => Run(estimate, level)?.AsLeading();

    public override LeadingTest? Test(Rollout rollout, double level) => Run(rollout, level)?.AsLeading();

    public override StudentError? Error(Estimate estimate) => AsError(Variance(estimate), estimate.Rounding);

    public override StudentError? Difference(Estimate first, Estimate second)
    {
        var pair = new Rollout([first, second], [0, 0], [2, -2]);
        return AsError(Pooled(pair, pair.Counts), Math.Max(first.Rounding, second.Rounding));
    }

    public override double? Margin(Rollout rollout, double[] weights, double level) =>
        Pooled(rollout, weights)?.Margin(level);

    /// <summary>
    /// A period's error is the average's error, which all periods share, plus its own noise about that. The more the
    /// residuals persist, the more the shared part builds up with time. Its mean stays the interval's half-width, so
    /// the bands are never narrower on average than the interval.
    /// </summary>
    public override double[]? Periods(Estimate estimate, double level)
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
    public override double[]? Sums(Estimate estimate, double level)
    {
        if (estimate.Errors is not HeldOutErrors errors || Periods(estimate, level) is not double[] periods)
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
    public override double[]? Levels(Estimate estimate, double level)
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

    private static StudentError? AsError(CrossFitVariance? variance, double rounding) =>
        variance is CrossFitVariance known && known.StandardError > rounding
            ? new StudentError(known.StandardError, known.DegreesOfFreedom)
            : null;

    private static CrossFitVariance? Variance(Estimate estimate) =>
        estimate.Errors is null ? null : CrossFitVariance.OfAverage(estimate.Errors, estimate.Effects, estimate.Split);

    /// <summary>
    /// Σ ρ_ij·s_i·s_j / n², where s is a unit's own standard error times its weight. It takes no credit for the units'
    /// post-periods overlapping only in part, so a lasting shared shock is covered too. With such a shock the mean is
    /// known no better than one unit, so degrees of freedom are averaged.
    /// </summary>
    private static CrossFitVariance? Pooled(Rollout rollout, double[] weights)
    {
        CrossFitVariance[] own = [.. rollout.Units.Select(Variance).OfType<CrossFitVariance>()];
        if (own.Length < weights.Length)
        {
            return null;
        }

        double[][] slow = rollout.SlowErrors(withEffects: true);
        double disagreement = OfMean(
            Each((errors, split) => errors.Disagreement(split.Start, split.End)),
            Each((errors, split) => errors.MeanShifts(split.Start, split.End)));
        double offset = Excess(Each((errors, _) => errors.Offset));
        double trend = Excess(Each((errors, split) => errors.Trend(split.Start, split.End)));
        return new CrossFitVariance(
            OfMean([.. own.Select(one => one.Noise)], slow),
            own.Average(one => one.NoiseTerms),
            disagreement + offset + trend,
            own.Average(one => one.DriftTerms));

        T[] Each<T>(Func<HeldOutErrors, Split, T> read) =>
            Array.ConvertAll(rollout.Units, unit => read(unit.Errors!, unit.Split));

        // Tendencies are pooled before they are judged, since a shared one may be too faint in any one unit.
        double Excess(Tendency[] each) => new Tendency(
            each.Zip(weights, (one, weight) => weight * one.Value).Average(),
            OfMean([.. each.Select(one => one.Variance)], slow)).Excess;

        // Scales each pattern to its unit's standard error; the squared length of their mean is the double sum.
        double OfMean(double[] variances, double[][] patterns)
        {
            double[] mean = new double[patterns.Max(pattern => pattern.Length)];
            foreach ((double variance, double[] pattern, double weight) in variances.Zip(patterns, weights))
            {
                double length = Vectors.Dot(pattern, pattern);
                if (length > 0)
                {
                    double scale = weight * Math.Sqrt(variance / length) / weights.Length;
                    Vectors.AddScaled(mean.AsSpan(0, pattern.Length), scale, pattern);
                }
            }

            return Vectors.Dot(mean, mean);
        }
    }
}
