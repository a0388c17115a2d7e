using Fspda.Estimators.ActiveSets;
using Fspda.Numerics;
using static Fspda.Tuning.SelectionTuning;

namespace Fspda.Estimators.Relaxed;

/// <summary>
/// Shi and Wang's L2-relaxation: the shortest weights that leave no control a covariance above τ with the residual,
/// on standardised series.
/// </summary>
/// <param name="given">τ. Without it, the one that best predicts the last fifth of the rows from the rest.</param>
internal sealed class L2Relaxation(double? given) : Estimator
{
    /// <summary>Beyond this much work in one fit, its refits and backtests would hold up a comparison.</summary>
    private const double MostCompared = 2e9;

    public static double Work(FitShape fit) => 4 * fit.Rank * (fit.Pass + (5 * fit.Rank * fit.Rank)) + (40 * fit.Pass);

    public override string? ObstacleToComparing(PanelMatrix controls, FitTask task, RunOptions run) =>
        Work(new FitShape(task.Rows.Count, task.Candidates.Length, null)) > MostCompared
            ? $"Its refits would take too long with {Phrase.Count(task.Candidates.Length, "candidate")}."
            : null;

    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run)
    {
        double? validated = given ?? Validate(controls, task, run);
        var path = new RelaxationPath(controls, task, run);
        double tau = validated ?? (path.LargestTau * RelaxationStep);

        // Coming down in stages spares the solver most wrong entries.
        foreach (double stage in Grid(path).TakeWhile(stage => stage > tau))
        {
            path.MoveTo(stage);
        }

        bool optimal = path.MoveTo(tau);
        return LinearModel.Dense(task.Candidates, path.Coefficients()).Centred(controls, task) with
        {
            Lambda = tau > 0 ? tau : null,
            Warnings = optimal ? [] : [ActiveSet.Unfinished],
        };
    }

    private static IEnumerable<double> Grid(RelaxationPath path) =>
        Enumerable.Range(1, path.LargestTau > 0 ? RelaxationGridSize : 0)
            .Select(i => path.LargestTau * Math.Pow(RelaxationStep, i));

    /// <summary>Null if nothing varies in the earlier rows.</summary>
    private static double? Validate(PanelMatrix controls, FitTask task, RunOptions run)
    {
        TrainingRows rows = task.Rows;
        int held = Math.Max(1, rows.Count / 5);
        int kept = rows.Count - held;
        FitTask earlier = task with
        {
            Rows = kept <= rows.HoleStart ? new TrainingRows(kept) : rows with { End = rows.End - held },
        };
        var path = new RelaxationPath(controls, earlier, run);
        double[] target = rows.Gather(task.Target.Span);
        (double? best, double lowest) = (null, double.PositiveInfinity);
        foreach (double tau in Grid(path))
        {
            path.MoveTo(tau);
            double[] prediction = LinearModel.Dense(task.Candidates, path.Coefficients()).Predict(controls);
            double[] gaps = Vectors.Less(target, rows.Gather(prediction));
            Vectors.Rescale(gaps, 1, -Vectors.Mean(gaps.AsSpan(0, kept)));
            double error = Vectors.MeanSquare(gaps.AsSpan(kept));
            if (error < lowest)
            {
                (best, lowest) = (tau, error);
            }
        }

        return best;
    }
}
