using Fspda.Estimators;
using Fspda.Numerics;
using static Fspda.Tuning.CrossFitTuning;

namespace Fspda.Uncertainty;

/// <summary>
/// Fits problems with any estimator: once on the whole pre-period, and once without each of its blocks, selection
/// and tuning included. All those fits go to the estimator together, so that they can share passes over the panel.
/// </summary>
internal static class CrossFitting
{
    public static Estimate Run(Estimator estimator, PanelMatrix controls, Problem problem, RunOptions run) =>
        Run(estimator, controls, [problem], run)[0];

    public static Estimate[] Run(
        Estimator estimator, PanelMatrix controls, IReadOnlyList<Problem> problems, RunOptions run)
    {
        var estimates = new Estimate[problems.Count];
        Run(estimator, controls, problems, run, (p, estimate) => estimates[p] = estimate);
        return estimates;
    }

    /// <summary>Hands each problem's estimate over, on any thread, so that they need not all be held.</summary>
    public static void Run(
        Estimator estimator,
        PanelMatrix controls,
        IReadOnlyList<Problem> problems,
        RunOptions run,
        Action<int, Estimate> keep)
    {
        var tasks = new List<FitTask>();
        int[] firstTask = new int[problems.Count + 1];
        for (int p = 0; p < problems.Count; p++)
        {
            tasks.AddRange(Tasks(estimator, problems[p]));
            firstTask[p + 1] = tasks.Count;
        }

        LinearModel[] models = estimator.FitMany(controls, tasks, run);
        Workers.For(problems.Count, run.Silent(), p =>
        {
            var estimate = new Estimate(controls, problems[p], models[firstTask[p]]);
            Range refits = (firstTask[p] + 1)..firstTask[p + 1];
            estimate.Errors = Errors(controls, estimate, tasks[refits], models[refits]);
            keep(p, estimate);
        });
    }

    /// <summary>The shortest pre-period of which anything can be held out.</summary>
    public static int FewestPrePeriods(Estimator estimator, int candidates) =>
        Math.Max(FewestBlocks, estimator.FewestRows(candidates) + 1);

    /// <summary>Five blocks, or more where the method needs nearly every period.</summary>
    private static int BlockCount(Estimator estimator, int prePeriods, int candidates)
    {
        int spare = prePeriods - estimator.FewestRows(candidates);
        bool tooShort = prePeriods < FewestPrePeriods(estimator, candidates);
        return tooShort ? 0 : Math.Max(FewestBlocks, (prePeriods + spare - 1) / spare);
    }

    private static IEnumerable<FitTask> Tasks(Estimator estimator, Problem problem)
    {
        int pre = problem.Split.Pre;
        yield return problem.Task;

        long blocks = BlockCount(estimator, pre, problem.Candidates.Length);
        for (long k = 0; k < blocks; k++)
        {
            var rows = new TrainingRows(pre, (int)(k * pre / blocks), (int)((k + 1) * pre / blocks));
            yield return problem.Task with { Rows = rows };
        }
    }

    private static HeldOutErrors? Errors(PanelMatrix controls, Estimate full, List<FitTask> tasks, LinearModel[] refits)
    {
        if (refits.Length == 0)
        {
            return null;
        }

        double[] residuals = new double[full.Split.Pre];
        double[][] shifts = new double[refits.Length][];
        for (int k = 0; k < refits.Length; k++)
        {
            shifts[k] = refits[k].Predict(controls);
            Vectors.AddScaled(shifts[k], -1, full.Counterfactual);
            for (int t = tasks[k].Rows.HoleStart; t < tasks[k].Rows.HoleEnd; t++)
            {
                residuals[t] = full.Gaps[t] - shifts[k][t];
            }
        }

        return new HeldOutErrors(residuals, shifts);
    }
}
