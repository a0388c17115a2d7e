using Fspda.Designs;
using Fspda.Numerics;
using Fspda.Uncertainty;
using static Fspda.Tuning.WarningTuning;

namespace Fspda.Studies.Effects;

/// <summary>The warnings about a model. A well-behaved panel rarely meets any of their thresholds.</summary>
internal static class ModelWarnings
{
    /// <summary>In standard errors. The interval allows for a trend long before this.</summary>
    private const double PlainTrend = 5;

    public static IEnumerable<Warning> Of(Design design, Estimate estimate, Model model, FitOptions options)
    {
        Warning?[] found =
        [
            Runaway(design, estimate),
            Size(estimate, options),
            TotalAsControl(design, estimate),
            ExactFit(estimate) ?? PoorFit(model, options) ?? Overfit(model, options.Method, design.Step)
                ?? DriftingGap(estimate),
            estimate.Model.Carried is null || options.Errors == ErrorModel.Ar1 ? NonStationary(design, options) : null,
        ];
        return found.OfType<Warning>();
    }

    private static Warning? Runaway(Design design, Estimate estimate) => estimate.Model.StopReason != StopReason.Runaway
        ? null
        : new Warning(
            "runaway",
            $"The modified BIC accepted more than {design.Split.Pre / 2} controls for {design.Split.Pre} "
            + $"{design.Step}s before the start, on its way to a perfect and meaningless fit, so the extended BIC "
            + $"chose the size instead. Ask for that with {Mention.Remedy("criterion", "ebic")}, or see the paper's "
            + $"rule unguarded with {Mention.Remedy("allow-runaway")}.");

    private static Warning? Size(Estimate estimate, FitOptions options)
    {
        int size = estimate.Model.Columns.Length;
        if (size < options.Size)
        {
            return new Warning(
                "fewer-controls",
                $"The model has {Phrase.Count(size, "control")}, not the {options.Size} asked for, because no other "
                + $"candidate adds anything to the fit. Use a smaller {Mention.Remedy("size")}.");
        }

        return size > 0 || estimate.Model.Calendar is not null ? null : new Warning(
            "no-controls",
            $"No control was chosen, so the counterfactual is {(options.Intercept ? "the pre-period mean" : "zero")} "
            + "and the effect is only a before-and-after comparison. Add controls that move with the treated unit.");
    }

    private static Warning? ExactFit(Estimate estimate) => estimate.PreRmspe > estimate.Rounding ? null : new Warning(
        "exact-fit",
        "The pre-period is fitted exactly, which real series almost never are. Check that the treated series is not "
        + $"constant, and leave out with {Mention.Remedy("exclude")} any control that is a copy of it or a total that "
        + "includes it.");

    private static Warning? TotalAsControl(Design design, Estimate estimate)
    {
        CandidatePool pool = design.Candidates;
        if (pool.TotalsAmong(estimate.Model.Columns, design.Treated).ToArray() is not [string total, ..] chosen)
        {
            return null;
        }

        // Totals that were not chosen would only take the place of those that were.
        string[] all = [.. chosen.Union(pool.TotalsAmong(Enumerable.Range(0, pool.Units), design.Treated))];
        return new Warning(
            "total-as-control",
            $"The control {Phrase.Quote(total)} looks like a total. If it includes the treated unit, it carries the "
            + $"effect into the counterfactual and hides it. Leave it out{(all.Length > 1 ? ", and its like," : "")} "
            + $"with {Mention.Remedy("exclude", all)}.",
            new Place { Unit = total });
    }

    /// <summary>With an intercept and no control R² is zero, but for rounding.</summary>
    private static Warning? PoorFit(Model model, FitOptions options)
    {
        string log = options.Transform == Transform.None && options.Scale != Scale.Log
            ? $"{Mention.Remedy("transform", "log")}, or "
            : "";
        string method = options.Method == Method.Forward
            ? "a fit with an intercept"
            : "a method that fits an intercept and a scale, such as forward";

        // AR(1) errors trade the fit in levels for that from one period to the next, so their R² may fall below zero.
        bool byDesign = options.Errors == ErrorModel.Ar1 && options.Intercept;
        return byDesign || model.RSquared is not < -1e-6 ? null : new Warning(
            "poor-fit",
            "Before the start, the counterfactual is further from the treated series than that series' own mean is, so "
            + "the gap after it says little. The treated unit may be larger or smaller than all the controls: try "
            + $"{log}{method}.");
    }

    private static Warning? DriftingGap(Estimate estimate) =>
        estimate.Errors?.Slope is Tendency slope && Math.Abs(slope.Value) > PlainTrend * Math.Sqrt(slope.Variance)
            ? new Warning(
                "drifting-gap",
                "The treated series was already drifting away from its counterfactual before the start. The estimate "
                + "includes that drift, and the cross-fitted interval is wider for it. Add controls that share the "
                + $"trend, or try a later {Mention.Remedy("from")}.")
            : null;

    private static Warning? Overfit(Model model, Method method, string step)
    {
        double ratio = (model.HeldOutRmspe ?? 0) / model.Rmspe;
        return ratio <= OverfitRatio ? null : new Warning(
            "overfit",
            $"The model predicts {step}s before the start that it has not seen {Phrase.Count((long)Math.Round(ratio))} "
            + "times worse than those it was fitted on, so its R² flatters it. Rely on the leading interval, and try "
            + $"fewer controls or {Mention.Remedy("method", Phrase.Keyword(MethodRules.Of(method).Steadier))}.");
    }

    /// <summary>
    /// Von Neumann's ratio, the squared changes over the squared deviations, is 2(1 − ρ) for a stationary series,
    /// about 8/T for a random walk, and less for a trend. It must be small both for the length and in itself.
    /// </summary>
    public static bool Wanders(ReadOnlySpan<double> series)
    {
        double[] changes = series[1..].ToArray();
        Vectors.AddScaled(changes, -1, series);
        double? ratio = Vectors.Dot(changes, changes) / ModelSummary.TotalSumOfSquares(series);
        return ratio < Math.Min(8.0 / series.Length, 0.25);
    }

    private static Warning? NonStationary(Design design, FitOptions options)
    {
        if (!Wanders(design.Split.Before(design.Target)))
        {
            return null;
        }

        // Differencing does not help on real panels, and hides a step: see docs/how-it-works/accuracy.md.
        string without = options.CovariateOption is string covariates ? $" without {Mention.Of(covariates)}" : "";
        return new Warning(
            "non-stationary",
            "The treated series trends or wanders before the start. Unrelated trends can fit well by chance and "
            + $"then drift apart. Try {Mention.Remedy("method", "auto")}{without}, which predicts such series better.");
    }
}
