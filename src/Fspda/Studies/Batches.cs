using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies;

/// <summary>
/// Estimates many problems on one panel, a batch at a time on each thread, keeping no batch for long.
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
        RunOptions serial = run.Serial();
        bool heavy = options.Calibrate || estimator.LearnsFromPlacebos;
        int size = heavy ? 1 : (int)Math.Clamp(count / (8L * run.Threads), 1, MostProblems);
        Workers.For((count + size - 1) / size, run, batch =>
        {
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

            Estimate[] estimates =
                problems.Count == 0 ? [] : Estimation.Run(estimator, controls, problems, options, serial);
            for (int p = 0; p < estimates.Length; p++)
            {
                keep(numbers[p], estimates[p]);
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
