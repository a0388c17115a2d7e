using Fspda.Numerics;

namespace Fspda.Estimators.Penalised;

/// <summary>
/// Zou's adaptive Lasso: the Lasso again on its own controls, each penalty divided by the first fit's |s·β|. The
/// factors are scaled to a mean of 1, as glmnet scales them, so that λ keeps the outcome's unit. The criterion
/// counts all the first fit's candidates, since the controls were picked from among those.
/// </summary>
internal sealed class AdaptiveLasso(FitOptions options) : Estimator
{
    private readonly Lasso lasso = new(options);

    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run)
    {
        LinearModel first = lasso.Fit(controls, task, run);
        if (first.Columns.Length == 0)
        {
            return first;
        }

        double[] factors = new double[first.Columns.Length];
        for (int i = 0; i < factors.Length; i++)
        {
            double spread = Vectors.RootMeanSquare(Vectors.Centred(task.Rows.Gather(controls[first.Columns[i]])));
            factors[i] = 1 / Math.Abs(spread * first.Coefficients[i]);
        }

        Vectors.Rescale(factors, 1 / Vectors.Mean(factors));
        FitTask chosen = task with { Candidates = first.Columns };
        LinearModel second = lasso.Fit(controls, chosen, factors, task.Candidates.Length, run);
        return second with { Warnings = [.. first.Warnings.Union(second.Warnings)] };
    }
}
