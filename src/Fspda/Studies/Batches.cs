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
        if (estimator.LearnsFromPlacebos)
        {
            int[][] teams = SharedPlacebos.Teams(controls, Posed(0, count));
            Workers.For(teams.Length, run, team =>
            {
                Problem[] problems = Array.ConvertAll(teams[team], number => pose(number));
                Estimate[] estimates = SharedPlacebos.Run(estimator, controls, problems, options, run.Serial());
                foreach ((int number, Estimate estimate) in teams[team].Zip(estimates))
                {
                    keep(number, estimate);
                }
            });
            return;
        }

        // A few problems on many controls gain nothing from sharing, and would show no progress.
        bool heavy = options.Calibrate;
        int shared = heavy || count < controls.Columns / 16 ? 0 : estimator.ProblemsToShare(controls);
        int size = shared > 0 ? shared : heavy ? 1 : (int)Math.Clamp((count / (2L * run.Threads)) + 1, 1, MostProblems);
        int batches = (count + size - 1) / size;
        Workers.For(batches, shared > 0 ? run with { Threads = 1 } : run, batch =>
        {
            RunOptions own = shared > 0 ? run.Part((double)batch / batches, (batch + 1.0) / batches) : run.Serial();
            (int Number, Problem Problem)[] posed = [.. Posed(batch * size, Math.Min(count, (batch + 1) * size))];
            if (posed.Length > 0 && heavy)
            {
                keep(posed[0].Number, Estimation.Run(estimator, controls, posed[0].Problem, options, own));
            }
            else if (posed.Length > 0)
            {
                Problem[] problems = Array.ConvertAll(posed, one => one.Problem);
                CrossFitting.Run(estimator, controls, problems, own, (p, estimate) => keep(posed[p].Number, estimate));
            }
        });

        IEnumerable<(int Number, Problem Problem)> Posed(int first, int end) =>
            from number in Enumerable.Range(first, end - first)
            let problem = TryPose(number)
            where problem is not null
            select (number, problem);

        Problem? TryPose(int number)
        {
            try
            {
                Problem problem = pose(number);
                Check(estimator, problem);
                return problem;
            }
            catch (PanelException refusal)
            {
                fail(number, refusal.Wording);
                return null;
            }
        }
    }

    /// <summary>Throws a <see cref="PanelException"/> with the reason if a problem cannot be fitted.</summary>
    public static void Check(Estimator estimator, Problem problem)
    {
        if (problem.Candidates.Length == 0 && estimator.NeedsControls)
        {
            throw new PanelException("no-controls", "no other unit is left to be a control.");
        }

        estimator.Check(problem.Split.Pre, problem.Candidates.Length);
    }
}
