using Fspda.Estimators.ActiveSets;
using Fspda.Numerics;

namespace Fspda.Estimators.Subsets;

/// <summary>
/// The node in which every candidate is free: a small copy of the problem with the same RSS for each subset.
/// </summary>
internal static class RootNode
{
    public static ReflectedNode Of(PanelMatrix controls, FitTask task, bool intercept, RunOptions run)
    {
        List<int> ids = [];
        List<double[]> columns = [];
        foreach (int id in task.Candidates)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            double[]? column = UnitColumn(task.Rows.Gather(controls[id]), intercept);
            if (column is not null && !columns.Exists(earlier => IsCopy(column, earlier)))
            {
                ids.Add(id);
                columns.Add(column);
            }
        }

        double[] target = task.Rows.Gather(task.Target.Span);
        target = intercept ? Vectors.Centred(target) : target;
        if (columns.Count < target.Length)
        {
            target = Shorten(columns, target);
        }

        var root = new ReflectedNode(target.Length, columns.Count, Math.Min(target.Length, columns.Count));
        root.Primal.Reset(target);
        for (int j = 0; j < columns.Count; j++)
        {
            root.Append(ids[j], columns[j]);
        }

        return root;
    }

    /// <summary>Centred if there is an intercept, and of length 1. Null for a constant.</summary>
    private static double[]? UnitColumn(double[] values, bool intercept)
    {
        double[] centred = Vectors.Centred(values);
        if (GrowingRegression.IsConstant(Vectors.Dot(centred, centred), Vectors.Dot(values, values)))
        {
            return null;
        }

        double[] column = intercept ? centred : values;
        Vectors.Rescale(column, 1 / Math.Sqrt(Vectors.Dot(column, column)));
        return column;
    }

    /// <summary>A multiple of an earlier column can only tie with it, and ties go to the earlier.</summary>
    private static bool IsCopy(double[] column, double[] earlier)
    {
        double cosine = Vectors.Dot(column, earlier);
        return 1 - (cosine * cosine) <= SubsetNode.SpanTolerance;
    }

    /// <summary>
    /// Replaces the columns by those of R. Returns Q′y, with the length of the rest of y as one more row.
    /// </summary>
    private static double[] Shorten(List<double[]> columns, double[] target)
    {
        var qr = new UpdatableQr(target);
        for (int j = 0; j < columns.Count; j++)
        {
            qr.TryAdd(columns[j], out double[] coordinates);
            columns[j] = coordinates;
        }

        for (int j = 0; j < columns.Count; j++)
        {
            columns[j] = [.. columns[j], .. new double[qr.Count + 1 - columns[j].Length]];
        }

        double[] rest = new double[target.Length];
        qr.Residual(qr.Coordinates, rest);
        return [.. qr.Coordinates, Math.Sqrt(Vectors.Dot(rest, rest))];
    }
}
