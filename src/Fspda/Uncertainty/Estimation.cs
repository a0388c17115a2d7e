using Fspda.Calibrating;
using Fspda.Estimators;
using Fspda.Numerics;

namespace Fspda.Uncertainty;

/// <summary>Fits a problem with any estimator, along with the refits and placebos that its tests need.</summary>
internal static class Estimation
{
    /// <summary>Reports progress only while it calibrates, since nothing else here takes long.</summary>
    public static Estimate Run(
        Estimator estimator, PanelMatrix controls, Problem problem, FitOptions options, RunOptions run)
    {
        Estimate? estimate =
            estimator.LearnsFromPlacebos ? null : CrossFitting.Run(estimator, controls, problem, run.Silent());
        if (estimate is not null && !options.Calibrate)
        {
            return estimate;
        }

        var calibrator = Calibrator.Of(estimator, controls, problem.Task, options.Seed, run);
        estimate ??= new Estimate(controls, problem, calibrator.Models[0]);
        estimate.Calibration = options.Calibrate ? calibrator.For(0) : null;
        return estimate;
    }
}
