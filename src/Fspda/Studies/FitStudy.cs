using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies;

/// <summary>One design fitted by one method, tested, and put into the user's names and periods.</summary>
internal static class FitStudy
{
    /// <summary>Takes options that <see cref="OptionRules"/> has resolved.</summary>
    public static FitResult Run(Design design, FitOptions options, RunOptions run) =>
        Describe(design, Fit(design, options, run), options, run);

    public static Estimate Fit(Design design, FitOptions options, RunOptions run)
    {
        Estimator estimator = Methods.Create(options);
        estimator.Check(design.Split.Pre, design.Controls.Columns);
        return Estimation.Run(estimator, design.Controls, Problem.Of(design), options, run);
    }

    public static FitResult Describe(Design design, Estimate estimate, FitOptions options, RunOptions run)
    {
        var inference = new Inference
        {
            Calibrated = estimate.Calibration?.Test(estimate.Average, options.Level),
            CrossFit = CrossFittedTest.Run(estimate, options.Level),
            Hac = PaperTest.Run(estimate, options),
            Conformal = options.Conformal
                ? CyclicShiftTest.Run(Methods.Create(options), design.Controls, Problem.Of(design), run.Silent())
                : null,
        };
        var levels = new LevelPath(design, estimate, options);
        Model model = ModelSummary.Of(design, estimate);
        return new FitResult
        {
            Treated = design.Treated,
            Start = design.Start,
            Options = options with { Lag = inference.Hac?.Lag ?? options.Lag },
            Data = design.Summary,
            Model = model,
            Balance = BalanceSummary.Of(design, estimate),
            Effect = EffectSummary.Of(design, estimate, levels, options),
            Inference = inference,
            Series = Series(design, estimate, options.Level),
            Levels = options.Transform == Transform.None ? [] : levels.Points(),
            Warnings =
            [
                .. design.Warnings,
                .. ScaleWarnings.Of(design, options),
                .. estimate.Model.Warnings,
                .. ModelWarnings.Of(design, estimate, model, options),
                .. TestWarnings.Of(estimate, inference, options, design.Step),
                .. CalibrationWarnings.Of(design, estimate, options),
            ],
        };
    }

    private static SeriesPoint[] Series(Design design, Estimate estimate, double level)
    {
        Split split = design.Split;
        double[]? margins = estimate.Bands(level);
        double[]? sumMargins = estimate.CumulativeBands(level);
        var points = new SeriesPoint[split.Pre + split.Post];
        double? sum = null;
        for (int i = 0; i < points.Length; i++)
        {
            int row = split.Row(i);
            double? margin = i < split.Pre ? null : margins?[i - split.Pre];
            double? sumMargin = i < split.Pre ? null : sumMargins?[i - split.Pre];
            sum = i < split.Pre ? null : (sum ?? 0) + estimate.Gaps[row];
            points[i] = new SeriesPoint
            {
                Period = design.Periods[row],
                Observed = design.Target[row],
                Counterfactual = estimate.Counterfactual[row],
                Lower = estimate.Gaps[row] - margin,
                Upper = estimate.Gaps[row] + margin,
                Cumulative = sum,
                CumulativeLower = sum - sumMargin,
                CumulativeUpper = sum + sumMargin,
            };
        }

        return points;
    }
}
