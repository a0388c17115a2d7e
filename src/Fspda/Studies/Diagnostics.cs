using Fspda.Designs;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies;

/// <summary>The warnings about a fit. Each threshold is set so that a well-behaved panel rarely meets it.</summary>
internal static class Diagnostics
{
    /// <summary>
    /// Selection alone makes held-out errors about 1.5 to 2.5 times the in-sample ones on short panels.
    /// </summary>
    private const double OverfitRatio = 4;

    public static List<Warning> Of(Design design, Estimate estimate, Inference inference, FitOptions options)
    {
        Warning?[] found =
        [
            Runaway(design, estimate),
            Size(estimate, options),
            ExactFit(estimate) ?? Overfit(estimate, options.Method),
            NonStationary(design, options.Transform),
            Extrapolation(design, estimate),
            inference.CrossFit is null ? NoCrossFit(estimate) : ShortPrePeriod(design.Split),
            inference.Hac is null ? NoPaperTest(design.Split.Post, options.Variance) : null,
        ];
        return [.. found.OfType<Warning>()];
    }

    private static Warning? Runaway(Design design, Estimate estimate) => estimate.Model.StopReason != StopReason.Runaway
        ? null
        : new Warning(
            "runaway",
            $"The modified BIC accepted more than {design.Split.Pre / 2} controls for {design.Split.Pre} "
            + "pre-periods, on its way to a perfect and meaningless fit, so the extended BIC chose the size instead. "
            + "Ask for that with --criterion ebic, or see the paper's rule unguarded with --allow-runaway.");

    private static Warning? Size(Estimate estimate, FitOptions options)
    {
        int size = estimate.Model.Columns.Length;
        if (size < options.Size)
        {
            return new Warning(
                "fewer-controls",
                $"The model has {Phrase.Count(size, "control")}, not the {options.Size} asked for, because no other "
                + "candidate adds anything to the fit. Use a smaller --size.");
        }

        return size > 0 ? null : new Warning(
            "no-controls",
            $"No control was chosen, so the counterfactual is {(options.Intercept ? "the pre-period mean" : "zero")} "
            + "and the effect is only a before-and-after comparison. Add controls that move with the treated unit.");
    }

    private static Warning? ExactFit(Estimate estimate) => estimate.PreRmspe > estimate.Rounding ? null : new Warning(
        "exact-fit",
        "The pre-period is fitted exactly, which real series almost never are. Check that the treated series is not "
        + "constant, and leave out with --exclude any control that is a copy of it or a total that includes it.");

    private static Warning? Overfit(Estimate estimate, Method method)
    {
        double ratio = estimate.Errors is null
            ? 0
            : Vectors.RootMeanSquare(estimate.Errors.Residuals) / estimate.PreRmspe;
        return ratio <= OverfitRatio ? null : new Warning(
            "overfit",
            $"The model predicts pre-periods that it has not seen {Phrase.Count((long)Math.Round(ratio))} times worse "
            + "than those it was fitted on, so its R² flatters it. Rely on the cross-fitted interval, and try fewer "
            + $"controls or --method {(method == Method.Ensemble ? "lasso" : "ensemble")}.");
    }

    private static Warning? NonStationary(Design design, Transform transform)
    {
        if (!Wandering.IsClear(design.Split.Before(design.Target)))
        {
            return null;
        }

        string remedy = transform switch
        {
            Transform.None when Array.TrueForAll(design.Levels, level => level > 0) =>
                "Try --transform log-diff or diff",
            Transform.None => "Try --transform diff",
            Transform.Log => "Try --transform log-diff",
            _ => "Try a later --from",
        };
        return new Warning(
            "non-stationary",
            "The treated series trends or wanders before the start. Unrelated trends can fit well by chance and "
            + $"then drift apart. {remedy}, and see whether the result holds.");
    }

    private static Warning? Extrapolation(Design design, Estimate estimate)
    {
        var outside = new List<string>();
        foreach (int column in estimate.Model.Columns)
        {
            (double low, double high) = Range(design.Split.Before(design.Controls[column]));
            (double laterLow, double laterHigh) = Range(design.Split.After(design.Controls[column]));
            if (Math.Max(laterHigh - high, low - laterLow) > high - low)
            {
                outside.Add(design.Candidates.Name(column));
            }
        }

        return outside.Count == 0 ? null : new Warning(
            "extrapolation",
            $"After the start, {Phrase.QuotedList(outside)} went outside the pre-period range by more than its whole "
            + "width, so the counterfactual rests on values that the model has never seen. Check those series for "
            + "errors or events of their own, and try --exclude, a transform or an earlier --to.");
    }

    private static Warning? ShortPrePeriod(Split split) => split.Pre >= 2 * CrossFitting.Blocks ? null : new Warning(
        "few-periods",
        $"With only {split.Pre} pre-periods the model and both tests rest on very little, and the intervals are "
        + "rough. Add earlier data if there is any.");

    private static Warning NoCrossFit(Estimate estimate) => estimate.Errors is null
        ? new Warning(
            "too-few-periods",
            $"There is no cross-fitted test or band: {estimate.Split.Pre} pre-periods leave none to hold out. It needs "
            + $"at least {CrossFitting.Blocks}, and one more than the model does. "
            + "Add earlier data or use fewer controls.")
        : new Warning(
            "no-variance",
            "There is no cross-fitted test, because the gaps do not vary and so give no measure of chance. "
            + "Check that the treated series is not computed from the controls.");

    private static Warning NoPaperTest(int post, Variance kind) => post < LongRunVariance.FewestPeriods(kind)
        ? new Warning(
            "too-few-periods",
            $"The paper's test needs at least {LongRunVariance.FewestPeriods(kind)} post-periods, and there "
            + $"{(post == 1 ? "is" : "are")} {post}. Use the cross-fitted interval, or add later data.")
        : new Warning(
            "no-variance",
            $"The paper's test is left out, because its {Phrase.Keyword(kind)} variance is not positive. "
            + "Try --variance bartlett or a smaller --lag.");

    private static (double Low, double High) Range(ReadOnlySpan<double> series)
    {
        (double low, double high) = (series[0], series[0]);
        foreach (double value in series)
        {
            (low, high) = (Math.Min(low, value), Math.Max(high, value));
        }

        return (low, high);
    }
}
