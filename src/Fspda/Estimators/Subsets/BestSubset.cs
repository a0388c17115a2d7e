using Fspda.Numerics;

namespace Fspda.Estimators.Subsets;

/// <summary>
/// Hsiao, Ching and Wan's estimator: the subset of each size with the least RSS, and a criterion for the size.
/// </summary>
/// <param name="options">The size or the criterion, the largest size, and the intercept.</param>
/// <param name="budget">The most work in one fit, in matrix entries.</param>
internal sealed class BestSubset(FitOptions options, long budget = BestSubset.DefaultBudget) : Estimator
{
    /// <summary>A few seconds on one core.</summary>
    public const long DefaultBudget = 8_000_000_000;

    /// <summary>Beyond this many candidates the bounds cut off too little to be worth trying.</summary>
    private const int MostBounded = 100;

    public override int FewestRows(int candidates) => FixedSize.FewestRows(options);

    /// <summary>The option that bounds the search.</summary>
    private string Limit => options.Size is null ? "max-size" : "size";

    /// <summary>The bound prunes most subsets, and what is left doubles with every three candidates or so.</summary>
    public static double Work(FitShape fit)
    {
        double size = Math.Min(fit.Rows, fit.MostChosen ?? fit.Columns);
        double subsets = Math.Min(Math.Pow(2, fit.Columns / 3), Math.Pow(fit.Columns, size - 1) + 1);
        return Math.Min(DefaultBudget, 4 * fit.Pass * subsets);
    }

    /// <summary>
    /// A bound is the RSS with all the columns still allowed, which is zero while they outnumber the periods. Then
    /// the work is that of trying every subset, and is known beforehand.
    /// </summary>
    public override void Check(int prePeriods, int candidates)
    {
        FixedSize.Check(options, prePeriods, candidates);
        int largest = LargestSize(prePeriods, candidates);
        int feasible = LargestFeasibleSize(prePeriods, candidates);
        if (largest > feasible)
        {
            throw new PanelException(
                "too-large",
                $"there are too many subsets of up to {largest} controls among {Phrase.Count(candidates, "candidate")} "
                + $"to search with {Phrase.Count(prePeriods, "pre-period")}. Use "
                + $"{Mention.Remedy(Limit, $"{feasible}")} or less, name fewer candidates with "
                + $"{Mention.Remedy("controls")}, or use {Mention.Remedy("method", "forward")}.");
        }
    }

    /// <summary>One search shows whether it can be proven, before ten more are spent on refits and backtests.</summary>
    public override string? ObstacleToComparing(PanelMatrix controls, FitTask task, RunOptions run) =>
        Fit(controls, task, run).StopReason == StopReason.Budget
            ? "The search cannot prove a best subset within its budget."
            : null;

    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run)
    {
        int largest = LargestSize(task.Rows.Count, task.Candidates.Length);
        (Incumbents incumbents, BranchAndBound search) = Prepare(controls, task, largest, run);
        InformationCriterion criterion = MakeCriterion(task.Rows.Count, task.Candidates.Length);
        bool proven;
        if (options.Size is not null)
        {
            incumbents.SeekSize(incumbents.Largest);
            proven = search.Run();
        }
        else if (criterion.StopsAtFirstRise)
        {
            proven = SearchUntilRise(incumbents, search, criterion);
        }
        else
        {
            incumbents.SeekMinimum(criterion);
            proven = search.Run();
        }

        int exact = incumbents.Rss.ToList().IndexOf(0);
        int fullest = exact < 0 ? incumbents.Largest : exact;
        int size = options.Size is null ? criterion.Choose(incumbents.Rss) : fullest;
        return incumbents.Model(size) with
        {
            StopReason = size switch
            {
                _ when !proven => StopReason.Budget,
                _ when size == exact => StopReason.ExactFit,
                _ when size == options.Size => StopReason.Size,
                _ when size == options.MaxSize => StopReason.MaxSize,
                _ when size < incumbents.Largest => StopReason.Criterion,
                _ when size == largest && size < task.Candidates.Length => StopReason.TooFewPeriods,
                _ => StopReason.NoCandidates,
            },
            Warnings = proven ? [] : [Unproven()],
        };
    }

    /// <summary>
    /// The least RSS at each size from 0 up to <paramref name="largest"/>, as far as the budget proves it.
    /// </summary>
    public double[] RssBySize(PanelMatrix controls, FitTask task, int largest, RunOptions run)
    {
        largest = Math.Min(largest, LargestFeasibleSize(task.Rows.Count, task.Candidates.Length));
        (Incumbents incumbents, BranchAndBound search) = Prepare(controls, task, largest, run);
        int proven = 0;
        while (proven < incumbents.Largest)
        {
            incumbents.SeekSize(proven + 1);
            if (!search.Run())
            {
                break;
            }

            proven++;
        }

        return [.. incumbents.Rss.Take(proven + 1)];
    }

    private (Incumbents, BranchAndBound) Prepare(PanelMatrix controls, FitTask task, int largest, RunOptions run)
    {
        var incumbents = new Incumbents(controls, task, options.Intercept, largest, run);
        return (incumbents, new(incumbents, () => RootNode.Of(controls, task, options.Intercept, run), budget, run));
    }

    private static bool SearchUntilRise(Incumbents incumbents, BranchAndBound search, InformationCriterion criterion)
    {
        for (int size = 1; size <= incumbents.Largest && criterion.Choose(incumbents.Rss) >= size - 1; size++)
        {
            incumbents.SeekSize(size);
            if (!search.Run())
            {
                return false;
            }
        }

        return true;
    }

    private InformationCriterion MakeCriterion(int rows, int candidates) =>
        new(options.Criterion ?? Criterion.Mbic, options.Penalty ?? 1, rows, candidates, options.Intercept);

    private int LargestSize(int rows, int candidates)
    {
        int largest = Math.Min(candidates, MakeCriterion(rows, candidates).LargestSize);
        bool guarded = options.Criterion == Criterion.Mbic && !options.AllowRunaway;
        return Math.Min(guarded ? Math.Min(largest, rows / 2) : largest, options.Size ?? options.MaxSize ?? largest);
    }

    /// <summary>Every size if bounds can help, else the largest up to which every subset can be tried.</summary>
    private int LargestFeasibleSize(int rows, int candidates)
    {
        if (candidates <= Math.Min(MostBounded, rows - 2))
        {
            return candidates;
        }

        // Each subset costs a column's rows, and each that is extended costs a branch too.
        double subsets = candidates;
        double work = 0;
        for (int size = 2; size <= candidates; size++)
        {
            work += subsets * BranchAndBound.BranchCost;
            subsets *= (candidates - size + 1.0) / size;
            work += subsets * Math.Min(rows, candidates + 1);
            if (work > budget)
            {
                return size - 1;
            }
        }

        return candidates;
    }

    private Warning Unproven() => new(
        "not-proven",
        $"The best-subset search stopped at its budget of {Phrase.Count(budget)} operations. The model is the best "
        + "found, and fits at least as well as forward selection's of its size, but is not proven to be the best. "
        + $"Use a smaller {Mention.Remedy(Limit)}, or fewer candidates.");
}
