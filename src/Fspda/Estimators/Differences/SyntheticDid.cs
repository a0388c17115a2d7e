using Fspda.Numerics;

namespace Fspda.Estimators.Differences;

/// <summary>
/// Arkhangelsky, Athey, Hirshberg, Imbens and Wager (2021), their Algorithm 1: a weighted mean of the controls, plus
/// the gap from it in those training rows that are most like the predicted ones.
/// </summary>
internal sealed class SyntheticDid : Estimator
{
    /// <summary>The time weights' penalty only breaks ties. It is this share of the noise level, squared.</summary>
    private const double TieBreaker = 1e-6;

    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run)
    {
        // Where many time weights fit equally well, rounding helps to choose, so the sums run in the series' own order.
        int[] columns = OwnOrder.Of(controls, task.Candidates, task.Rows);
        double[][] series = Array.ConvertAll(columns, column => task.Rows.Gather(controls[column]));
        double noise = NoiseVariance(series, task.Rows);
        double[] later = task.Predicted.Count == 0
            ? []
            : Array.ConvertAll(columns, column => Vectors.Mean(task.Predicted.Of(controls[column])));
        double[] times = TimeWeights(series, later, noise, run);
        Array.ForEach(series, own => Vectors.Centre(own));
        double penalty = Math.Sqrt((double)task.Units * Math.Max(1, task.Predicted.Count)) * noise * task.Rows.Count;
        double[] target = task.Rows.Gather(task.Target.Span);
        double[] units = SimplexRidge.Solve(series, Vectors.Centred(target), penalty, run);

        Array.Sort(columns, units);
        LinearModel model = LinearModel.Dense(columns, units);
        Vectors.AddScaled(target, -1, task.Rows.Gather(model.Predict(controls)));
        return model with { Intercept = Vectors.Dot(times, target) };
    }

    /// <summary>The variance of all the controls' changes from one training row to the next.</summary>
    private static double NoiseVariance(double[][] series, TrainingRows rows)
    {
        // The jump across a hole is no change of one period.
        int jump = rows.HoleStart < rows.HoleEnd ? rows.HoleStart - 1 : -1;
        var steps = new TrainingRows(rows.Count - 1, Math.Max(0, jump), jump + 1);
        steps = steps.HoleEnd > steps.End ? new TrainingRows(steps.End) : steps;
        double[] changes = new double[series.Length * steps.Count];
        for (int j = 0; j < series.Length; j++)
        {
            steps.Gather(Vectors.Changes(series[j]), changes.AsSpan(j * steps.Count));
        }

        Vectors.Centre(changes);
        return Vectors.Dot(changes, changes) / Math.Max(1, changes.Length - 1);
    }

    /// <summary>Across the controls, the training rows' weights that best give the predicted rows' mean.</summary>
    private static double[] TimeWeights(double[][] series, double[] later, double noise, RunOptions run)
    {
        int rows = series[0].Length;
        if (later.Length == 0)
        {
            return [.. Enumerable.Repeat(1.0 / rows, rows)];
        }

        double[][] gaps = new double[rows][];
        for (int t = 0; t < rows; t++)
        {
            gaps[t] = new double[series.Length];
            for (int j = 0; j < series.Length; j++)
            {
                gaps[t][j] = series[j][t] - later[j];
            }

            Vectors.Centre(gaps[t]);
        }

        return ShortestMix.Of(gaps, TieBreaker * TieBreaker * noise * series.Length, run);
    }
}
