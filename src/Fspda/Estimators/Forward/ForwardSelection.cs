using Fspda.Kernels;
using Fspda.Numerics;

namespace Fspda.Estimators.Forward;

/// <summary>Shi and Huang's estimator: add controls greedily, stop by a criterion, fit by least squares.</summary>
/// <param name="options">The criterion, sizes, penalty, intercept and guard.</param>
/// <param name="width">A vector width of 8, 4, 2 or 1 to force; by default the widest that the processor has.</param>
internal sealed class ForwardSelection(FitOptions options, int? width = null) : Estimator
{
    /// <summary>Below about this many values over all tasks, starting a thread costs more than it saves.</summary>
    private const long ValuesPerThread = 2_000_000;

    public override int FewestRows(int candidates) => FixedSize.FewestRows(options);

    public override void Check(int prePeriods, int candidates) => FixedSize.Check(options, prePeriods, candidates);

    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run) =>
        FitMany(controls, [task], run)[0];

    public override LinearModel[] FitMany(PanelMatrix controls, IReadOnlyList<FitTask> tasks, RunOptions run)
    {
        int rows = 0;
        foreach (FitTask task in tasks)
        {
            rows = Math.Max(rows, task.Rows.End);
        }

        // Many tasks are shared out among the threads; a few stay together and share out the columns.
        long values = (long)rows * controls.Columns * tasks.Count;
        long worthwhile = Math.Min(tasks.Count / Lockstep.MostSeats, values / ValuesPerThread);
        int teams = (int)Math.Clamp(worthwhile, 1, run.Threads);
        RunOptions outer = run.Silent();
        RunOptions inner = teams == 1 ? outer : outer with { Threads = run.Threads / teams };

        Kernel kernel = width <= rows ? Kernel.OfWidth(width.Value) : Kernel.For(rows, controls.Columns);
        var models = new LinearModel[tasks.Count];
        int taken = -1;
        Workers.For(teams, outer, _ =>
        {
            using var lockstep = new Lockstep(options, controls, rows, tasks.Count, kernel);
            lockstep.Run(tasks, () => Interlocked.Increment(ref taken), models, inner);
        });
        return models;
    }
}
