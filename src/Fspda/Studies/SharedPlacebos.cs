using Fspda.Calibrating;
using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Uncertainty;
using static Fspda.Tuning.CalibrationTuning;

namespace Fspda.Studies;

/// <summary>
/// Lets problems with one split learn from the same placebos, in teams. A team's placebos are made only of the
/// candidates that all its problems have. So a control that is taken as treated, or left out, is neither the target of
/// any of them nor in any one's pool, and no target's later outcomes can reach its own weights or width.
/// </summary>
internal static class SharedPlacebos
{
    /// <summary>A team leaves enough placebos to need no rehearsals, which are of one problem's own past.</summary>
    public static int LargestTeam(int units) =>
        Math.Clamp(Math.Min(units - EnoughPlacebos, (int)(units * TeamShare)), 1, MostPlacebos);

    /// <summary>The problems' numbers in teams, which the training rows' values decide, and not their order.</summary>
    public static int[][] Teams(PanelMatrix controls, IEnumerable<(int Number, Problem Problem)> problems)
    {
        int most = LargestTeam(controls.OutcomesAmong(controls.AllColumns()).Length);
        return
        [
            .. problems
                .Select(one => (one.Number, one.Problem.Split, Key: Key(one.Problem)))
                .GroupBy(one => one.Split)
                .SelectMany(alike => Deal([.. alike.OrderBy(one => one.Key).Select(one => one.Number)], most)),
        ];

        static (double, double, double) Key(Problem own) => OwnOrder.Key(own.Target.Span, own.Split.PreRows);
    }

    public static Estimate[] Run(
        Estimator estimator, PanelMatrix controls, Problem[] team, FitOptions options, RunOptions run)
    {
        FitTask[] tasks = Array.ConvertAll(team, problem => problem.Task);
        double[] mean = new double[controls.Rows];
        Array.ForEach(tasks, task => Vectors.AddScaled(mean, 1.0 / tasks.Length, task.Target.Span));
        FitTask common = tasks[0] with
        {
            Target = mean,
            Candidates = [.. tasks.Select(task => task.Candidates.AsEnumerable()).Aggregate(Enumerable.Intersect)],
        };
        var calibrator = new Calibrator(
            estimator, controls, tasks, new PlaceboDraws(estimator, controls).For(common), run);
        return
        [
            .. team.Select((problem, i) => new Estimate(controls, problem, calibrator.Models[i])
            {
                Calibration = options.Calibrate ? calibrator.For(i) : null,
            }),
        ];
    }

    /// <summary>In turn, so that no team holds all the units that are like one another.</summary>
    private static IEnumerable<int[]> Deal(int[] numbers, int most)
    {
        int teams = (numbers.Length + most - 1) / most;
        return numbers.Index().GroupBy(one => one.Index % teams, one => one.Item).Select(team => team.ToArray());
    }
}
