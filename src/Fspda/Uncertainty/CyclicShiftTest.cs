using Fspda.Estimators;
using Fspda.Numerics;

namespace Fspda.Uncertainty;

/// <summary>The conformal test of Chernozhukov, Wüthrich and Zhu (2021), for no effect in any period.</summary>
internal static class CyclicShiftTest
{
    public static ConformalTest Run(Estimator estimator, PanelMatrix controls, Problem problem, RunOptions run)
    {
        // Under the null nothing happened, so the model is fitted on the post-period too.
        TrainingRows rows = problem.Split.AllRows;
        LinearModel model = estimator.Fit(controls, problem.Task with { Rows = rows, Predicted = default }, run);
        var estimate = new Estimate(controls, problem, model);
        double[] residuals = rows.Gather(estimate.Gaps);
        int n = residuals.Length;
        int post = problem.Split.Post;

        // Running totals over two turns give every window's sum by one subtraction.
        double[] totals = new double[(2 * n) + 1];
        for (int t = 0; t < 2 * n; t++)
        {
            totals[t + 1] = totals[t] + Math.Abs(residuals[t % n]);
        }

        // Sums that differ only by rounding are ties, and ties count against rejection.
        double observed = totals[n] - totals[n - post] - (post * estimate.Rounding);
        int atLeast = 0;
        for (int first = 0; first < n; first++)
        {
            atLeast += totals[first + post] - totals[first] >= observed ? 1 : 0;
        }

        return new ConformalTest { PValue = (double)atLeast / n };
    }
}
