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

    /// <summary>With fewer, each thread does as well with cross-products of its own.</summary>
    private const int ColumnsToShare = 200;

    /// <summary>Over all the problems that are fitted together, since each holds its own list.</summary>
    private const int MostCandidates = 32_000_000;

    /// <summary>Whether each model tells how its search went. An ensemble's members need not.</summary>
    public bool KeepsPaths { get; init; } = true;

    public override int FewestRows(int candidates) => FixedSize.FewestRows(options);

    public override void Check(int prePeriods, int candidates) => FixedSize.Check(options, prePeriods, candidates);

    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run) =>
        FitMany(controls, [task], run)[0];

    public override int ProblemsToShare(PanelMatrix controls) =>
        controls.Columns >= ColumnsToShare && SharedSelection.IsPossible(options, controls)
            ? MostCandidates / controls.Columns
            : 0;

    public override LinearModel[] FitMany(PanelMatrix controls, IReadOnlyList<FitTask> tasks, RunOptions run)
    {
        if (tasks.Count <= Lockstep.MostSeats
            || !SharedSelection.IsPossible(options, controls)
            || new SharedSelection(options, controls, tasks) is not { Pays: true } shared)
        {
            return Read(controls, tasks, run);
        }

        LinearModel?[] models = shared.Fit(ProductKernel.Widest, KeepsPaths, run);
        int[] doubtful = [.. Enumerable.Range(0, models.Length).Where(i => models[i] is null)];
        LinearModel[] read = doubtful.Length == 0 ? [] : Read(controls, Array.ConvertAll(doubtful, i => tasks[i]), run);
        for (int i = 0; i < read.Length; i++)
        {
            models[doubtful[i]] = read[i];
        }

        return models!;
    }

    /// <summary>With one read of the panel for each step, which several searches share.</summary>
    public LinearModel[] Read(PanelMatrix controls, IReadOnlyList<FitTask> tasks, RunOptions run)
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
            using var lockstep = new Lockstep(options, controls, rows, tasks.Count, kernel, KeepsPaths);
            lockstep.Run(tasks, () => Interlocked.Increment(ref taken), models, inner);
        });
        return models;
    }
}
