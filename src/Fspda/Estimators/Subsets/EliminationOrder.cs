using Fspda.Estimators.ActiveSets;
using Fspda.Numerics;

namespace Fspda.Estimators.Subsets;

/// <summary>
/// The order in which backward elimination drops the candidates. With X = QR, a row w of R⁻¹ is the direction that
/// only its control reaches, so dropping that control raises the RSS by (w′Q′y)²/‖w‖². Projecting w out of the other
/// rows gives those of the smaller model. A step costs N², and X′X is never formed.
/// </summary>
internal static class EliminationOrder
{
    /// <summary>Two losses this close are a tie, and the earlier column stays.</summary>
    private const double TieMargin = 1e-9;

    /// <summary>
    /// The columns, last dropped first, and the RSS at each size from 0, which is zero for an exact fit. A candidate
    /// that adds nothing to the earlier ones is not among them.
    /// </summary>
    public static (int[] Columns, double[] Rss) Of(PanelMatrix controls, FitTask task, bool intercept, RunOptions run)
    {
        (LinearModel full, double fullRss) = LeastSquares.Solve(controls, task, intercept, run);
        double exactRss = new GrowingRegression(task.Target.Span, task.Rows, intercept).ExactRss;
        var qr = new UpdatableQr(Training(task.Target.Span));
        int[] columns = Array.FindAll(full.Columns, column => qr.TryAdd(Training(controls[column]), out _));
        double[] target = qr.Coordinates.ToArray();
        List<(int Column, double[] Row)> left = [.. columns.Select((column, i) => (column, InverseRow(qr, i)))];

        double[] rss = new double[columns.Length + 1];
        rss[^1] = fullRss;
        for (int size = columns.Length; size > 0; size--)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            (int position, double loss) = Cheapest(left, target);
            (columns[size - 1], double[] direction) = left[position];
            rss[size - 1] = rss[size] + loss;
            left.RemoveAt(position);
            Vectors.Rescale(direction, 1 / Math.Sqrt(Vectors.Dot(direction, direction)));
            foreach (double[] vector in left.Select(one => one.Row).Append(target))
            {
                Vectors.AddScaled(vector, -Vectors.Dot(direction, vector), direction);
            }
        }

        return (columns, Array.ConvertAll(rss, value => value <= exactRss ? 0 : value));

        double[] Training(ReadOnlySpan<double> series) =>
            intercept ? Vectors.Centred(task.Rows.Gather(series)) : task.Rows.Gather(series);
    }

    private static double[] InverseRow(UpdatableQr qr, int index)
    {
        double[] row = new double[qr.Count];
        row[index] = 1;
        qr.SolveTransposed(row, index);
        return row;
    }

    private static (int Position, double Loss) Cheapest(List<(int Column, double[] Row)> left, double[] target)
    {
        (int Position, double Loss) best = (left.Count - 1, double.PositiveInfinity);
        for (int i = left.Count - 1; i >= 0; i--)
        {
            double[] row = left[i].Row;
            double coordinate = Vectors.Dot(row, target) / Math.Sqrt(Vectors.Dot(row, row));
            if (coordinate * coordinate < best.Loss * (1 - TieMargin))
            {
                best = (i, coordinate * coordinate);
            }
        }

        return best;
    }
}
