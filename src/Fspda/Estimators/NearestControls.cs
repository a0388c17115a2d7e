using System.Collections.Concurrent;
using Fspda.Numerics;
using static Fspda.Tuning.BlendTuning;

namespace Fspda.Estimators;

/// <summary>
/// Finds the candidates that move most like a target over the training rows, in one read of the panel. It keeps the
/// cost of the ridges and the blend linear in the controls. Threads may share it.
/// </summary>
internal sealed class NearestControls(PanelMatrix controls)
{
    private readonly ConcurrentDictionary<TrainingRows, Lazy<(double Levels, double Changes)[]>> sizes = [];

    /// <summary>With the nearest of its controls, and all its covariates.</summary>
    public FitTask Narrow(FitTask task)
    {
        int[] units = controls.OutcomesAmong(task.Candidates);
        int[] nearest = Of(task with { Candidates = units }, MostCandidates);
        return nearest.Length == units.Length
            ? task
            : task with { Candidates = [.. nearest, .. task.Candidates.Except(units)] };
    }

    /// <summary>
    /// At most so many candidates, in rising order. A candidate may be near in levels or in changes, as it is or
    /// rescaled; each of the four counts as a ridge would weigh it.
    /// </summary>
    public int[] Of(FitTask task, int most)
    {
        int[] candidates = task.Candidates;
        if (candidates.Length <= most)
        {
            return candidates;
        }

        double[] levels = Vectors.Centred(task.Rows.Gather(task.Target.Span));
        double[] changes = Vectors.Changes(levels);

        // The product of two series' changes is the product of one series with the other's changes, undone.
        double[] undone = Vectors.Changes([0, .. changes, 0]);
        Vectors.Rescale(undone, -1);
        (double Levels, double Changes)[] own = sizes.GetOrAdd(task.Rows, rows => new(() => Sizes(rows))).Value;
        (double levelSize, double changeSize) = (Vectors.Dot(levels, levels), Vectors.Dot(changes, changes));
        double[][] distances = [.. Enumerable.Range(0, 4).Select(_ => new double[candidates.Length])];
        double[] column = new double[levels.Length];
        for (int i = 0; i < candidates.Length; i++)
        {
            int j = candidates[i];
            task.Rows.Gather(controls[j], column);
            (distances[0][i], distances[1][i]) = Distances(levelSize, own[j].Levels, Vectors.Dot(levels, column));
            (distances[2][i], distances[3][i]) = Distances(changeSize, own[j].Changes, Vectors.Dot(undone, column));
        }

        double[] nearness = new double[candidates.Length];
        foreach (double[] kind in distances)
        {
            double least = kind.Min();
            for (int i = 0; i < nearness.Length; i++)
            {
                nearness[i] += least / kind[i] * (least / kind[i]);
            }
        }

        IEnumerable<int> nearest = Enumerable.Range(0, candidates.Length).OrderByDescending(i => nearness[i]);
        return [.. nearest.Take(most).Select(i => candidates[i]).Order()];
    }

    /// <summary>Squared, from two sums of squares and a product. Their rounding sets the floor.</summary>
    private static (double Plain, double Rescaled) Distances(double target, double control, double product)
    {
        double floor = (1e-12 * target) + double.Epsilon;
        double scale = control > 0 ? Math.Sqrt(target / control) : 0;
        return (
            Math.Max(floor, target + control - (2 * product)), Math.Max(floor, 2 * (target - (scale * product))));
    }

    private (double Levels, double Changes)[] Sizes(TrainingRows rows)
    {
        var found = new (double, double)[controls.Columns];
        double[] column = new double[rows.Count];
        for (int j = 0; j < found.Length; j++)
        {
            rows.Gather(controls[j], column);
            Vectors.Centre(column);
            found[j] = (Vectors.Dot(column, column), Vectors.Distance(column.AsSpan(1), 1, column));
        }

        return found;
    }
}
