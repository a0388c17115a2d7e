using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using Fspda.Kernels;
using Fspda.Numerics;

namespace Fspda.Estimators.Forward;

/// <summary>Fits many tasks on one panel from its cross-products, taking together those on the same rows.</summary>
internal sealed class SharedSelection
{
    private const int UsualSteps = 5;

    /// <summary>What a step that reads the panel costs beside its products, counted in products.</summary>
    private const int StepCost = 8000;

    /// <summary>The tasks that a thread takes at a time.</summary>
    private const int Portion = 32;

    private readonly FitOptions options;
    private readonly PanelMatrix matrix;
    private readonly IReadOnlyList<FitTask> tasks;

    /// <summary>The tasks' numbers by their rows, in an order in which few rows enter or leave.</summary>
    private readonly (TrainingRows Rows, List<int> Tasks)[] groups;

    public SharedSelection(FitOptions options, PanelMatrix matrix, IReadOnlyList<FitTask> tasks)
    {
        (this.options, this.matrix, this.tasks) = (options, matrix, tasks);
        var byRows = new Dictionary<TrainingRows, List<int>>();
        for (int i = 0; i < tasks.Count; i++)
        {
            (CollectionsMarshal.GetValueRefOrAddDefault(byRows, tasks[i].Rows, out _) ??= []).Add(i);
        }

        groups = [.. byRows.Select(one => (one.Key, one.Value))];
        Array.Sort(groups, (one, other) => Order(one.Rows).CompareTo(Order(other.Rows)));

        // Rows without a hole come last, since they cost the most to form afresh.
        static (int, bool, int, int) Order(TrainingRows rows) =>
            (-rows.End, rows.Count == rows.End, rows.HoleStart + rows.HoleEnd, rows.HoleStart);
    }

    /// <summary>Whether forming the products is less work than the reads of the panel that they save.</summary>
    /// <param name="turns">The searches that each task leads to, its own among them.</param>
    public bool Pays(int turns)
    {
        double columns = matrix.Columns;
        double steps = Math.Min(options.Size ?? UsualSteps, matrix.Columns);
        double saved = 0;
        TrainingRows last = default;
        foreach ((TrainingRows rows, List<int> numbers) in groups)
        {
            saved += turns * numbers.Count * steps * (StepCost + ((rows.End - (4 * steps)) * columns));
            saved -= (Math.Min(rows.Count, CrossProducts.Difference(last, rows)) + 8) * columns * columns;
            last = rows;
        }

        return saved > 0;
    }

    /// <summary>Whether the products suit the options, and fit in a quarter of the memory.</summary>
    public static bool IsPossible(FitOptions options, PanelMatrix matrix) =>
        options.Intercept
        && matrix.Columns + ProductKernel.Widest.PanelWidth <= ProductKernel.MostColumns
        && 4L * sizeof(double) * matrix.Columns * (matrix.Columns + matrix.Rows) <= Memory;

    private static long Memory { get; } = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>By number, the task or sequel whose search gave up, if any did.</summary>
    public FitTask?[] Fit(ProductKernel kernel, bool keepsPaths, Sequel sequel, RunOptions run)
    {
        FitTask?[] left = [.. tasks];
        using var products = new CrossProducts(matrix, groups.Max(group => group.Rows.End), kernel);
        var idle = new ConcurrentStack<ProductSearch>();
        try
        {
            double done = 0;
            foreach ((TrainingRows rows, List<int> numbers) in groups)
            {
                products.MoveTo(rows, run);
                RunOptions part = run.Part(done / tasks.Count, (done += numbers.Count) / tasks.Count);
                Workers.For((numbers.Count + Portion - 1) / Portion, part, portion =>
                {
                    ProductSearch search = idle.TryPop(out ProductSearch? used)
                        ? used
                        : new(new SearchRecord(options, matrix.Rows, keepsPaths), matrix, products, kernel);
                    try
                    {
                        for (int i = portion * Portion; i < Math.Min(numbers.Count, (portion + 1) * Portion); i++)
                        {
                            while (left[numbers[i]] is FitTask task && search.TryFit(task) is LinearModel model)
                            {
                                left[numbers[i]] = sequel(numbers[i], model);
                            }
                        }
                    }
                    finally
                    {
                        idle.Push(search);
                    }
                });
            }
        }
        finally
        {
            Array.ForEach(idle.ToArray(), search => search.Dispose());
        }

        return left;
    }
}
