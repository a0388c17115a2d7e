using Fspda.Calibrating;
using Fspda.Estimators;
using Fspda.Numerics;

namespace Fspda.Uncertainty;

/// <summary>Fits problems with any estimator, along with the refits and placebos that their tests need.</summary>
internal static class Estimation
{
    public static Estimate Run(
        Estimator estimator, PanelMatrix controls, Problem problem, FitOptions options, RunOptions run) =>
        Run(estimator, controls, [problem], options, run)[0];

    /// <summary>Reports progress only while it calibrates, since nothing else here takes long.</summary>
    public static Estimate[] Run(
        Estimator estimator, PanelMatrix controls, IReadOnlyList<Problem> problems, FitOptions options, RunOptions run)
    {
        Estimate[]? crossFitted =
            estimator.LearnsFromPlacebos ? null : CrossFitting.Run(estimator, controls, problems, run.Silent());
        if (crossFitted is not null && !options.Calibrate)
        {
            return crossFitted;
        }

        var estimates = new Estimate[problems.Count];
        for (int p = 0; p < estimates.Length; p++)
        {
            RunOptions part = run.Part((double)p / estimates.Length, (p + 1.0) / estimates.Length);
            var calibrator = Calibrator.Of(estimator, controls, problems[p].Task, options.Seed, part);
            estimates[p] = crossFitted?[p] ?? new Estimate(controls, problems[p], calibrator.Models[0]);
            estimates[p].Calibration = options.Calibrate ? calibrator.For(0) : null;
        }

        return estimates;
    }
}
