using Fspda.Designs;
using Fspda.Numerics;
using Fspda.Uncertainty;
using static Fspda.Tuning.WarningTuning;

namespace Fspda.Studies.Effects;

/// <summary>Says why a cross-fitted interval is far wider than the gaps' noise alone would make it.</summary>
internal static class WideInterval
{
    private const string OwnChanges = "the effect's own changes over time, which this test counts as noise";

    public static Warning? Of(Design design, Estimate estimate, FitOptions options)
    {
        // A series that wanders is hard to predict, and its interval is wide with good reason.
        if (estimate.Errors is not HeldOutErrors errors || ModelWarnings.Wanders(design.Split.Before(design.Target)))
        {
            return null;
        }

        Split split = estimate.Split;
        var variance = CrossFitVariance.OfAverage(errors, estimate.Effects, split);
        double independent = Vectors.MeanSquare(errors.Residuals) * split.MeanDifferenceScale;
        double plain = (variance with { Noise = independent, Drift = 0 }).Margin(options.Level);
        double ratio = variance.Margin(options.Level) / plain;
        bool isOpen = Math.Abs(estimate.Average) <= variance.Margin(options.Level);
        if (!(isOpen && ratio > WideRatio * ForPersistence(errors.Residuals) && double.IsFinite(ratio)))
        {
            return null;
        }

        (double part, string cause) = Parts(estimate, errors, variance).MaxBy(one => one.Variance);

        // Among changes a step is one large value, and the interval for the level, which leads, does not count it.
        if (cause == OwnChanges && options.Transform is not (Transform.None or Transform.Log))
        {
            return null;
        }

        double share = part / (variance.Noise + variance.Drift);
        string next = options.CovariateOption is null ? Mention.Remedy("method", "auto") : Mention.Remedy("calibrate");
        return new Warning(
            "wide-interval",
            $"The cross-fitted interval is {Phrase.Number(Math.Round(ratio, 1))} times as wide as independent noise "
            + $"would make it. {Phrase.Number(Math.Round(100 * share))}% of its variance comes from {cause}. "
            + $"Run {next}, whose interval rests on the controls' real errors and not on this.");
    }

    /// <summary>
    /// AR(1) noise widens a mean's interval by the root of this, and is allowed as much again for the model that was
    /// fitted on it. The autocorrelation is taken at a standard error below its estimate.
    /// </summary>
    private static double ForPersistence(ReadOnlySpan<double> residuals)
    {
        double[] centred = Vectors.Centred(residuals);
        double rho = (Vectors.Dot(centred.AsSpan(1), centred) / Vectors.Dot(centred, centred))
            - (1 / Math.Sqrt(centred.Length));
        return rho > 0 ? (1 + rho) / (1 - rho) : 1;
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
            (variance.Noise - past, OwnChanges),
        ];
    }
}
