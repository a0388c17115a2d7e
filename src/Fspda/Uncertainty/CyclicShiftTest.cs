using Fspda.Estimators;
using Fspda.Numerics;

namespace Fspda.Uncertainty;

/// <summary>The conformal test of Chernozhukov, Wüthrich and Zhu (2021), for one effect in every period.</summary>
internal sealed class CyclicShiftTest(Estimator estimator, PanelMatrix controls, Problem problem, RunOptions run)
{
    /// <summary>The test of no effect, and the effects that it would not reject.</summary>
    public ConformalTest Run(Estimate estimate, double level)
    {
        // No p-value is below one over the number of periods.
        double size = 1 - level + 1e-12;
        double step = Math.Max(estimate.PreRmspe, Vectors.RootMeanSquare(Vectors.Centred(estimate.Effects)));
        return new ConformalTest
        {
            PValue = PValues([0])[0],
            Pieces = 1.0 / problem.Split.AllRows.Count > size
                ? [(double.NegativeInfinity, double.PositiveInfinity)]
                : new AcceptedSet(PValues, size).Find(estimate.Average, Math.Max(step, 1e3 * estimate.Rounding)),
        };
    }

    /// <summary>With a supposed effect taken out nothing happened, so the model is fitted on all periods.</summary>
    private double[] PValues(double[] effects)
    {
        Problem[] nulls = Array.ConvertAll(effects, Without);
        FitTask[] tasks =
            Array.ConvertAll(nulls, own => own.Task with { Rows = problem.Split.AllRows, Predicted = default });
        LinearModel[] models = estimator.FitMany(controls, tasks, run);
        return [.. models.Zip(nulls, (model, own) => PValue(new Estimate(controls, own, model)))];
    }

    private Problem Without(double effect)
    {
        double[] target = problem.Target.ToArray();
        for (int row = problem.Split.Start; row < problem.Split.End; row++)
        {
            target[row] -= effect;
        }

        return problem with { Target = target };
    }

    private static double PValue(Estimate estimate)
    {
        double[] residuals = estimate.Split.AllRows.Gather(estimate.Gaps);
        int n = residuals.Length;
        int post = estimate.Split.Post;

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

        return (double)atLeast / n;
    }
}
