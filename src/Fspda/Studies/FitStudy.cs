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
        double[] levels =
            Transforms.CarryBack(options.Transform, estimate.Counterfactual, design.Levels, design.Split.Pre);
        Model model = ModelSummary.Of(design, estimate);
        return new FitResult
        {
            Treated = design.Treated,
            Start = design.Start,
            Options = options with { Lag = inference.Hac?.Lag ?? options.Lag },
            Data = design.Summary,
            Model = model,
            Effect = EffectSummary.Of(design, estimate, levels, estimate.Margin(options.Level), options.Transform),
            Inference = inference,
            Series = Series(design, estimate, options.Level),
            Levels = options.Transform == Transform.None ? [] : Levels(design, levels),
            Warnings =
            [
                .. design.Warnings,
                .. estimate.Model.Warnings,
                .. ModelWarnings.Of(design, estimate, model, options),
                .. TestWarnings.Of(estimate, inference, options),
                .. CalibrationWarnings.Of(design, estimate, options),
            ],
        };
    }

    private static SeriesPoint[] Series(Design design, Estimate estimate, double level)
    {
        Split split = design.Split;
        double[]? margins = estimate.Bands(level);
        var points = new SeriesPoint[split.Pre + split.Post];
        for (int i = 0; i < points.Length; i++)
        {
            int row = split.Row(i);
            double? margin = i < split.Pre ? null : margins?[i - split.Pre];
            points[i] = new SeriesPoint
            {
                Period = design.Periods[row],
                Observed = design.Target[row],
                Counterfactual = estimate.Counterfactual[row],
                Lower = estimate.Gaps[row] - margin,
                Upper = estimate.Gaps[row] + margin,
            };
        }

        return points;
    }

    private static LevelPoint[] Levels(Design design, double[] counterfactual)
    {
        ReadOnlySpan<double> observed = design.Levels.AsSpan(^design.Target.Length..);
        var points = new LevelPoint[design.Split.Pre + design.Split.Post];
        for (int i = 0; i < points.Length; i++)
        {
            int row = design.Split.Row(i);
            points[i] = new LevelPoint
            {
                Period = design.Periods[row],
                Observed = observed[row],
                Counterfactual = counterfactual[row],
            };
        }

        return points;
    }
}
