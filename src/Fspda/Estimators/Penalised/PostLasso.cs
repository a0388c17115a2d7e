using Fspda.Numerics;

namespace Fspda.Estimators.Penalised;

/// <summary>Least squares on the controls that the Lasso chose, which undoes its shrinkage.</summary>
internal sealed class PostLasso(FitOptions options) : Estimator
{
    private readonly Lasso lasso = new(options);

    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run)
    {
        LinearModel first = lasso.Fit(controls, task, run);
        FitTask chosen = task with { Candidates = first.Columns };
        LinearModel refit = LeastSquares.Solve(controls, chosen, options.Intercept, run).Model;
        return refit with { Lambda = first.Lambda, StopReason = first.StopReason, Warnings = first.Warnings };
    }
}
