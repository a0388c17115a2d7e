using Fspda.Numerics;

namespace Fspda.Estimators.Blends;

/// <summary>
/// Fits another method to the changes from row to row, and adds up its predictions from the last training row on.
/// In the training rows the model predicts one period ahead.
/// </summary>
internal sealed class InChanges(Estimator inner) : Estimator
{
    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run)
    {
        int[] candidates = task.Candidates;
        TrainingRows rows = task.Rows;
        int length = rows.End - 1;
        double[] changes = [.. candidates.SelectMany(column => Vectors.Changes(controls[column][..rows.End]))];
        var matrix = PanelMatrix.Packed(changes, length, candidates.Length);
        TrainingRows kept = rows.Count == rows.End
            ? new(length)
            : new(length, Math.Max(0, rows.HoleStart - 1), Math.Min(length, rows.HoleEnd));
        var inChanges = new FitTask(Vectors.Changes(task.Target.Span[..rows.End]), kept, matrix.AllColumns());
        LinearModel fitted = inner.Fit(matrix, inChanges, run);

        int[] columns = Array.ConvertAll(fitted.Columns, k => candidates[k]);
        LinearModel model = new LinearModel(0, columns, fitted.Coefficients).Centred(controls, task);
        double[] gaps = Vectors.Less(task.Target.Span[..rows.End], model.Predict(controls));
        double[] carried = new double[controls.Rows];
        for (int t = 1; t < Math.Max(rows.End, task.Predicted.End); t++)
        {
            carried[t] = (rows.Contains(t - 1) ? gaps[t - 1] : carried[t - 1]) + fitted.Intercept;
        }

        return model with { Carried = carried };
    }
}
