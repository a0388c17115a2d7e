using Fspda.Designs;
using Fspda.Uncertainty;
using static Fspda.Tuning.CrossFitTuning;

namespace Fspda.Studies.Effects;

/// <summary>Why a test is missing, or deserves less trust than its level suggests.</summary>
internal static class TestWarnings
{
    public static IEnumerable<Warning> Of(Design design, Estimate estimate, Inference inference, FitOptions options)
    {
        string step = design.Step;

        // These methods have neither of the older tests, by design.
        Warning?[] found = MethodRules.Of(options.Method).Calibrates ? [LowLevel(options.Level)] :
        [
            inference.CrossFit is null ? NoCrossFit(estimate, step) : ShortPrePeriod(estimate.Split.Pre, step),
            inference.CrossFit is not null && !options.Calibrate ? WideInterval.Of(design, estimate, options) : null,
            inference.Hac is null ? NoPaperTest(estimate.Split.Post, options, step) : null,
            LowLevel(options.Level),
        ];
        return found.Append(OddSet(inference.Conformal, estimate.Split, options.Level, step)).OfType<Warning>();
    }

    private static Warning? ShortPrePeriod(int pre, string step) => pre >= 2 * FewestBlocks ? null : new Warning(
        "few-periods",
        $"With under ten {step}s before the start, the model and both tests rest on very little, and the intervals are "
        + "rough. Add earlier data if there is any.");

    private static Warning NoCrossFit(Estimate estimate, string step) => estimate.Errors is null
        ? new Warning(
            "too-few-periods",
            $"There is no cross-fitted test or band: {estimate.Split.Pre} {step}s before the start leave none to hold "
            + $"out. It needs at least {FewestBlocks}, and one more than the model does. Add earlier data or "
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

    private static Warning? OddSet(ConformalTest? test, Split split, double level, string step) => test switch
    {
        null => null,
        { Pieces: [] } => new Warning(
            "conformal-empty",
            $"The conformal test rejects every constant effect, so it has no interval. The effect probably differs "
            + $"from {step} to {step}: use the leading interval for its average."),
        { Lower: null } or { Upper: null } => new Warning(
            "conformal-unbounded",
            "The conformal interval is unbounded: " + ((split.Pre + split.Post) * (1 - level) < 1 - 1e-9
                ? $"{split.Pre + split.Post} {step}s are too few for the test to reject anything. Add earlier data, "
                    + $"or lower {Mention.Of("level")}."
                : $"the test does not reject even huge effects, since the model is also fitted on the {step}s from "
                    + "the start on. Use the leading interval.")),
        { Pieces.Count: > 1 } => new Warning(
            "conformal-pieces",
            $"The effects that the conformal test accepts lie in {test.Pieces.Count} pieces, since the model changes "
            + "with the effect supposed. The interval shown spans them all."),
        _ => null,
    };

    private static Warning? LowLevel(double level) => level >= 0.5 ? null : new Warning(
        "low-level",
        $"{Mention.Of("level")} is the intervals' coverage, so at {Phrase.Number(level)} they will usually miss the "
        + $"effect. For tests at that significance level, use {Mention.Remedy("level", Phrase.Number(1 - level))}.");
}
