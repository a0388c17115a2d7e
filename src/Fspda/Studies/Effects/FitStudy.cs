using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Intervals;
using Fspda.Numerics;
using Fspda.Predictors;
using Fspda.Uncertainty;

namespace Fspda.Studies.Effects;

/// <summary>One design fitted by one method, tested, and put into the user's names and periods.</summary>
internal static class FitStudy
{
    /// <summary>What opens a warning that is only about the periods after the end.</summary>
    public const string AfterTheEnd = "For the effect after the end: ";

    public static FitResult Run(Panel panel, Intervention intervention, FitOptions? options, RunOptions? run)
    {
        FitOptions resolved = OptionRules.Resolve(options);
        Design design = DesignBuilder.Build(panel, intervention, resolved);
        run = OptionRules.Resolve(run);

        // A fit that is refused must not be announced first.
        PredictorMatching.OrMethod(design, resolved).Check(design.Split.Pre, design.Controls.Offered);
        LongRun.Announce(LongRun.OfFit(design, resolved), "Fitting", design, run);
        return Run(design, resolved, run);
    }

    /// <summary>Takes options that <see cref="OptionRules"/> has resolved.</summary>
    public static FitResult Run(Design design, FitOptions options, RunOptions run) =>
        Describe(design, Fit(design, options, run), options, run);

    public static Estimate Fit(Design design, FitOptions options, RunOptions run)
    {
        if (options.SpendOption is string spend)
        {
            OutcomeScale.RequireAmounts(spend, design, options);
        }

        Estimator estimator = PredictorMatching.OrMethod(design, options);
        estimator.Check(design.Split.Pre, design.Controls.Offered);
        Estimate estimate = Estimation.Run(estimator, design.Controls, Problem.Of(design), options, run);
        estimate.PlannedPeriods = design.Plan?.Periods;
        return estimate;
    }

    /// <summary>The options under which a design's periods after the end were split.</summary>
    public static FitOptions Afterwards(Design after, FitOptions options) => options with
    {
        Anticipation = after.Split.Start - after.Split.Pre,
        Conformal = false,
        Spend = null,
        SpendColumn = null,
        PlannedEnd = null,
        Groups = [],
    };

    public static FitResult Describe(Design design, Estimate estimate, FitOptions options, RunOptions run) => Describe(
        design,
        estimate,
        options,
        run,
        design.After is Design after ? Run(after, Afterwards(after, options), run.Silent()) : null);

    public static FitResult Describe(
        Design design, Estimate estimate, FitOptions options, RunOptions run, FitResult? after)
    {
        var levels = new LevelPath(design, estimate, options);
        var inference = new Inference
        {
            Leading = Interval.Leading(estimate).Test(estimate, options.Level),
            Sequential = LookSummary.Of(design, estimate, levels, options),
            Calibrated = CalibratedInterval.Run(estimate, options.Level),
            CrossFit = CrossFittedInterval.Run(estimate, options.Level),
            Hac = PaperTest.Run(estimate, options),
            Conformal = options.Conformal
                ? new CyclicShiftTest(
                    PredictorMatching.OrMethod(design, options), design.Controls, Problem.Of(design), run.Silent())
                    .Run(estimate, options.Level)
                : null,
        };
        var groups = new GroupFits(design, options, run);
        Effect effect = EffectSummary.Of(design, estimate, levels, options);
        Model model = ModelSummary.Of(design, estimate);
        Warning[] warnings =
        [
            .. design.Warnings,
            .. ScaleWarnings.Of(design, options),
            .. estimate.Model.Warnings,
            .. ModelWarnings.Of(design, estimate, model, options),
            .. ControlWarnings.Of(design, estimate),
            .. TestWarnings.Of(design, estimate, inference, options),
            .. CalibrationWarnings.Of(design, estimate, options),
            .. CalendarSummary.Warnings(design, estimate, options),
        ];
        return new FitResult
        {
            Treated = design.Treated,
            Start = design.Start,
            End = design.End,
            After = after,
            Weights = design.Weights is double[] weights ? Array.ConvertAll(weights, one => one / weights.Sum()) : [],
            Options = options with { Lag = inference.Hac?.Lag ?? options.Lag },
            Data = design.Summary,
            Model = model,
            Balance = BalanceSummary.Of(design, estimate),
            Predictors = PredictorMatching.Balance(design, options, run),
            Effect = effect,
            Spend = design.Spend is double amount ? new ReturnOnSpend(amount, effect.Absolute) : null,
            Groups = groups.Effects,
            Contrasts = groups.Contrasts,
            Inference = inference,
            Series = Series(design, estimate, options.Level),
            Levels = options.Transform == Transform.None ? [] : levels.Points(),
            Warnings = [.. warnings, .. OnlyAfter(after, warnings), .. groups.Warnings(warnings)],
        };
    }

    /// <summary>The data's own warnings. Those about tests would be taken for the treated periods'.</summary>
    private static IEnumerable<Warning> OnlyAfter(FitResult? after, Warning[] during) =>
        from warning in after?.Warnings ?? []
        where warning.Code is not ("too-few-periods" or "wide-interval") && during.All(own => own.Code != warning.Code)
        select new Warning(warning.Code, AfterTheEnd + warning.Wording, warning.Place);

    private static SeriesPoint[] Series(Design design, Estimate estimate, double level)
    {
        Split split = design.Split;
        var interval = Interval.Leading(estimate);

        // Gaps that do not vary give no test, and their bands of no width would claim certainty.
        bool isTested = interval.Test(estimate, level) is not null;
        double[]? margins = isTested ? interval.Periods(estimate, level) : null;
        double[]? jointMargins = isTested ? interval.Joint(estimate, level) : null;
        double[]? sumMargins = isTested ? interval.Sums(estimate, level) : null;
        var points = new SeriesPoint[split.Pre + split.Post];
        double? sum = null;

        // Where the counterfactual cannot be negative, the effect cannot be more than what was observed.
        double? Capped(double? end, double observed) => estimate.Model.IsFloored && end > observed ? observed : end;
        double seen = 0;
        for (int i = 0; i < points.Length; i++)
        {
            int row = split.Row(i);
            double? margin = i < split.Pre ? null : margins?[i - split.Pre];
            double? jointMargin = i < split.Pre ? null : jointMargins?[i - split.Pre];
            double? sumMargin = i < split.Pre ? null : sumMargins?[i - split.Pre];
            sum = i < split.Pre ? null : (sum ?? 0) + estimate.Gaps[row];
            seen += i < split.Pre ? 0 : design.Target[row];
            points[i] = new SeriesPoint
            {
                Period = design.Periods[row],
                Observed = design.Target[row],
                Counterfactual = estimate.Counterfactual[row],
                Lower = estimate.Gaps[row] - margin,
                Upper = Capped(estimate.Gaps[row] + margin, design.Target[row]),
                JointLower = estimate.Gaps[row] - jointMargin,
                JointUpper = Capped(estimate.Gaps[row] + jointMargin, design.Target[row]),
                Cumulative = sum,
                CumulativeLower = sum - sumMargin,
                CumulativeUpper = Capped(sum + sumMargin, seen),
            };
        }

        return points;
    }
}
