using Fspda.Designs;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies.Effects;

/// <summary>Says why a cross-fitted interval is far wider than the gaps' noise alone would make it.</summary>
internal static class WideInterval
{
    /// <summary>
    /// Held-out residuals are larger than the true noise, so this catches an interval of three times the ideal width.
    /// </summary>
    private const double WideRatio = 2.5;

    public static Warning? Of(Estimate estimate, FitOptions options)
    {
        if (estimate.Errors is not HeldOutErrors errors)
        {
            return null;
        }

        Split split = estimate.Split;
        var variance = CrossFitVariance.OfAverage(errors, estimate.Effects, split);
        double independent = Vectors.MeanSquare(errors.Residuals) * split.MeanDifferenceScale;
        double plain = (variance with { Noise = independent, Drift = 0 }).Margin(options.Level);
        double ratio = variance.Margin(options.Level) / plain;
        if (!(ratio > WideRatio && double.IsFinite(ratio)))
        {
            return null;
        }

        (double part, string cause) = Parts(estimate, errors, variance).MaxBy(one => one.Variance);
        double share = part / (variance.Noise + variance.Drift);
        string next = options.CovariateOption is null ? Mention.Remedy("method", "auto") : Mention.Remedy("calibrate");
        return new Warning(
            "wide-interval",
            $"The cross-fitted interval is {Phrase.Number(Math.Round(ratio, 1))} times as wide as independent noise "
            + $"would make it. {Phrase.Number(Math.Round(100 * share))}% of its variance comes from {cause}. "
            + $"Run {next}, whose interval rests on the controls' real errors and not on this.");
    }

    private static (double Variance, string Cause)[] Parts(
        Estimate estimate, HeldOutErrors errors, CrossFitVariance variance)
    {
        Split split = estimate.Split;
        double[] before = CrossFitVariance.PreTerms(errors.Residuals);
        double past = Vectors.Dot(before, before) / variance.NoiseTerms * split.MeanDifferenceScale;
        return
        [
            (errors.Disagreement(split.Start, split.End),
                "the refits: fitted on different parts of the pre-period, they disagree on the counterfactual"),
            (errors.Trend(split.Start, split.End).Excess, "a trend in the gaps before the start, carried forward"),
            (errors.Offset.Excess, "gaps that were not centred on zero before the start"),
            (past, "slow swings in the gaps before the start"),
            (variance.Noise - past, "the effect's own changes over time, which this test counts as noise"),
        ];
    }
}
