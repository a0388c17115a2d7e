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

    public override LinearModel[] FitMany(PanelMatrix controls, IReadOnlyList<FitTask> tasks, RunOptions run) =>
        Collect(tasks.Count, keep => FitInTurn(controls, tasks, 1, keep, run));

    /// <summary>Fits each task and then its sequels, of which there are about <paramref name="turns"/> in all.</summary>
    public void FitInTurn(PanelMatrix controls, IReadOnlyList<FitTask> tasks, int turns, Sequel sequel, RunOptions run)
    {
        if (tasks.Count * turns <= Lockstep.MostSeats
            || !SharedSelection.IsPossible(options, controls)
            || new SharedSelection(options, controls, tasks) is not { } shared
            || !shared.Pays(turns))
        {
            Read(controls, tasks, sequel, run);
            return;
        }

        FitTask?[] left = shared.Fit(ProductKernel.Widest, KeepsPaths, sequel, run);
        int[] doubtful = [.. Enumerable.Range(0, left.Length).Where(i => left[i] is not null)];
        if (doubtful.Length > 0)
        {
            Read(controls, [.. left.OfType<FitTask>()], (i, model) => sequel(doubtful[i], model), run);
        }
    }

    /// <summary>With one read of the panel for each step, which several searches share.</summary>
    public LinearModel[] Read(PanelMatrix controls, IReadOnlyList<FitTask> tasks, RunOptions run) =>
        Collect(tasks.Count, keep => Read(controls, tasks, keep, run));

    /// <summary>The models of some work in which no task has a sequel.</summary>
    public static LinearModel[] Collect(int count, Action<Sequel> work)
    {
        var models = new LinearModel[count];
        work((number, model) =>
        {
            models[number] = model;
            return null;
        });
        return models;
    }

    private void Read(PanelMatrix controls, IReadOnlyList<FitTask> tasks, Sequel sequel, RunOptions run)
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
        int taken = -1;
        Workers.For(teams, outer, _ =>
        {
            using var lockstep = new Lockstep(options, controls, rows, tasks.Count, kernel, KeepsPaths);
            lockstep.Run(tasks, () => Interlocked.Increment(ref taken), sequel, inner);
        });
    }
}
