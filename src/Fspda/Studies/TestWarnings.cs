using Fspda.Uncertainty;

namespace Fspda.Studies;

/// <summary>Why a test is missing, or deserves less trust than its level suggests.</summary>
internal static class TestWarnings
{
    public static IEnumerable<Warning> Of(Estimate estimate, Inference inference, FitOptions options, string step)
    {
        // A blend has neither of the older tests, by design.
        Warning?[] found = estimate.Model.Members.Count > 0 ? [LowLevel(options.Level)] :
        [
            inference.CrossFit is null ? NoCrossFit(estimate, step) : ShortPrePeriod(estimate.Split.Pre, step),
            inference.CrossFit is not null && !options.Calibrate ? WideInterval.Of(estimate, options) : null,
            inference.Hac is null ? NoPaperTest(estimate.Split.Post, options, step) : null,
            LowLevel(options.Level),
        ];
        return found.OfType<Warning>();
    }

    private static Warning? ShortPrePeriod(int pre, string step) => pre >= 2 * CrossFitting.Blocks ? null : new Warning(
        "few-periods",
        $"With under ten {step}s before the start, the model and both tests rest on very little, and the intervals are "
        + "rough. Add earlier data if there is any.");

    private static Warning NoCrossFit(Estimate estimate, string step) => estimate.Errors is null
        ? new Warning(
            "too-few-periods",
            $"There is no cross-fitted test or band: {estimate.Split.Pre} {step}s before the start leave none to hold "
            + $"out. It needs at least {CrossFitting.Blocks}, and one more than the model does. Add earlier data or "
            + "use fewer controls.")
        : new Warning(
            "no-variance",
            "There is no cross-fitted test, because the gaps do not vary and so give no measure of chance. "
            + "Check that the treated series is not computed from the controls.");

    private static Warning NoPaperTest(int post, FitOptions options, string step)
    {
        long needed = Math.Max(LongRunVariance.FewestPeriods(options.Variance), (options.Lag ?? 0) + 1L);
        string remedy = options.Lag >= post
            ? $"Use a smaller {Mention.Remedy("lag")}."
            : "Use the cross-fitted interval, or add later data.";
        string kernel = options.Variance == Variance.Bartlett ? "" : $"{Mention.Remedy("variance", "bartlett")} or ";
        return post < needed
            ? new Warning(
                "too-few-periods",
                $"The paper's test needs at least {needed} {step}s from the start on, but has {post}. {remedy}")
            : new Warning(
                "no-variance",
                $"The paper's test is left out, because its {Phrase.Keyword(options.Variance)} variance is not "
                + $"positive. Try {kernel}a smaller {Mention.Remedy("lag")}.");
    }

    private static Warning? LowLevel(double level) => level >= 0.5 ? null : new Warning(
        "low-level",
        $"{Mention.Of("level")} is the intervals' coverage, so at {Phrase.Number(level)} they will usually miss the "
        + $"effect. For tests at that significance level, use {Mention.Remedy("level", Phrase.Number(1 - level))}.");
}
