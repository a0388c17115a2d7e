using Fspda.Numerics;

namespace Fspda.Estimators.Blends;

/// <summary>
/// Fits another method to the changes from row to row, and adds up its predictions from the last training row on.
/// The training rows must have no hole that matters: a change across one is left out.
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

        LinearModel model = new LinearModel(0, Array.ConvertAll(fitted.Columns, k => candidates[k]), fitted.Coefficients)
            .Centred(controls, task);
        double lastGap = task.Target.Span[length] - model.Predict(controls)[length];
        double[] carried = new double[controls.Rows];
        for (int t = rows.End; t < task.Predicted.End; t++)
        {
            carried[t] = lastGap + ((t - length) * fitted.Intercept);
        }

        return model with { Carried = carried };
    }
}
