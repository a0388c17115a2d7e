using Fspda.Numerics;

namespace Fspda.Estimators.Differences;

/// <summary>The mean of all candidates, plus the mean difference from it over the training rows.</summary>
internal sealed class DifferenceInDifferences : Estimator
{
    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run) =>
        Against(controls, task, task.Candidates);

    public static LinearModel Against(PanelMatrix controls, FitTask task, int[] columns)
    {
        double[] target = task.Rows.Gather(task.Target.Span);
        double[] gap = new double[target.Length];
        double total = 0;
        foreach (int column in columns)
        {
            // Differences come before sums, so a level that the series share costs no digits.
            task.Rows.Gather(controls[column], gap);
            Vectors.AddScaled(gap, -1, target);
            total -= Vectors.Mean(gap);
        }

        double[] weights = new double[columns.Length];
        Array.Fill(weights, 1.0 / columns.Length);
        return new LinearModel(total / columns.Length, columns, weights);
    }
}
