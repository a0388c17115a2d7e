using Fspda.Numerics;

namespace Fspda.Estimators.Subsets;

/// <summary>
/// Starts from every candidate, and drops at each step the one whose loss raises the RSS least. A criterion chooses
/// among the nested models.
/// </summary>
internal sealed class BackwardElimination(FitOptions options) : Estimator
{
    /// <summary>Beyond this much work in one fit, its refits and backtests would hold up a comparison.</summary>
    private const double MostCompared = 1e9;

    public static double Work(FitShape fit) => 2 * fit.Pass * fit.Rank;

    public override int FewestRows(int candidates) =>
        Math.Max(FewestRowsOfAny, candidates + (options.Intercept ? 2 : 1));

    public override void Check(int prePeriods, int candidates)
    {
        if (prePeriods < FewestRows(candidates))
        {
            throw new PanelException(
                "too-few-periods",
                $"backward elimination starts from all {Phrase.Count(candidates, "candidate")}, and so needs at least "
                + $"{Phrase.Count(FewestRows(candidates), "pre-period")}, but there are {prePeriods}. Name fewer with "
                + $"{Mention.Remedy("controls")}, or use {Mention.Remedy("method", "forward")}.");
        }

        FixedSize.Check(options, prePeriods, candidates);
    }

    public override string? ObstacleToComparing(PanelMatrix controls, FitTask task, RunOptions run) =>
        Work(new FitShape(task.Rows.Count, task.Candidates.Length, null)) > MostCompared
            ? $"Its refits would take too long with {Phrase.Count(task.Candidates.Length, "candidate")}."
            : null;

    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run)
    {
        (int[] order, double[] rss) = EliminationOrder.Of(controls, task, options.Intercept, run);
        var criterion = new InformationCriterion(
            options.Criterion ?? Criterion.Aicc,
            options.Penalty ?? 1,
            task.Rows.Count,
            task.Candidates.Length,
            options.Intercept);
        bool guarded = options.Criterion == Criterion.Mbic && !options.AllowRunaway;
        int allowed = guarded ? Math.Min(criterion.LargestSize, task.Rows.Count / 2) : criterion.LargestSize;
        int exact = Array.IndexOf(rss, 0);
        int largest = Math.Min(
            exact < 0 ? order.Length : exact, options.Size ?? Math.Min(allowed, options.MaxSize ?? allowed));
        int size = options.Size is null ? criterion.Choose(rss[..(largest + 1)]) : largest;
        FitTask chosen = task with { Candidates = [.. order[..size].Order()] };
        return LeastSquares.Solve(controls, chosen, options.Intercept, run).Model with
        {
            StopReason = size switch
            {
                _ when size == exact => StopReason.ExactFit,
                _ when size == options.Size => StopReason.Size,
                _ when size == options.MaxSize => StopReason.MaxSize,
                _ when size < largest => StopReason.Criterion,
                _ when size < order.Length => StopReason.TooFewPeriods,
                _ => StopReason.NoCandidates,
            },
        };
    }
}
