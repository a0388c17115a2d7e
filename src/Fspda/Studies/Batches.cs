using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies;

/// <summary>
/// Estimates many problems on one panel, a batch at a time, keeping no batch for long.
/// </summary>
internal static class Batches
{
    /// <summary>
    /// Enough that shared passes stay full, and few enough that progress moves and memory stays small.
    /// </summary>
    private const int MostProblems = 32;

    /// <summary>
    /// Poses the problems from 0 up to <paramref name="count"/>. Each goes to <paramref name="keep"/> with its
    /// estimate or to <paramref name="fail"/> with a reason, on any thread.
    /// </summary>
    public static void Run(
        Estimator estimator,
        PanelMatrix controls,
        FitOptions options,
        int count,
        Func<int, Problem> pose,
        RunOptions run,
        Action<int, Estimate> keep,
        Action<int, string> fail)
    {
        bool heavy = options.Calibrate || estimator.LearnsFromPlacebos;

        // A few problems on many controls gain nothing from sharing, and would show no progress.
        int shared = heavy || count < controls.Columns / 16 ? 0 : estimator.ProblemsToShare(controls);
        int size = shared > 0 ? shared : heavy ? 1 : (int)Math.Clamp((count / (2L * run.Threads)) + 1, 1, MostProblems);
        int batches = (count + size - 1) / size;
        Workers.For(batches, shared > 0 ? run with { Threads = 1 } : run, batch =>
        {
            RunOptions own = shared > 0 ? run.Part((double)batch / batches, (batch + 1.0) / batches) : run.Serial();
            var numbers = new List<int>();
            var problems = new List<Problem>();
            for (int i = batch * size; i < Math.Min(count, (batch + 1) * size); i++)
            {
                try
                {
                    Problem problem = pose(i);
                    Check(estimator, problem);
                    numbers.Add(i);
                    problems.Add(problem);
                }
                catch (PanelException refusal)
                {
                    fail(i, refusal.Wording);
                }
            }

            if (problems.Count > 0 && heavy)
            {
                keep(numbers[0], Estimation.Run(estimator, controls, problems[0], options, own));
            }
            else if (problems.Count > 0)
            {
                CrossFitting.Run(estimator, controls, problems, own, (p, estimate) => keep(numbers[p], estimate));
            }
        });
    }

    /// <summary>Throws a <see cref="PanelException"/> with the reason if a problem cannot be fitted.</summary>
    public static void Check(Estimator estimator, Problem problem)
    {
        if (problem.Candidates.Length == 0)
        {
            throw new PanelException("no-controls", "no other unit is left to be a control.");
        }

        estimator.Check(problem.Split.Pre, problem.Candidates.Length);
    }
}
