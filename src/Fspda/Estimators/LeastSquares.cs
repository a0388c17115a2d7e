using Fspda.Numerics;

namespace Fspda.Estimators;

/// <summary>Least squares on every candidate. Other methods end with it, on the candidates that they chose.</summary>
internal sealed class LeastSquares(bool intercept) : Estimator
{
    public override int FewestRows(int candidates) => Math.Max(3, candidates + (intercept ? 2 : 1));

    public override void Check(int prePeriods, int candidates)
    {
        if (prePeriods < FewestRows(candidates))
        {
            throw new PanelException(
                "too-few-periods",
                $"least squares on all {Phrase.Count(candidates, "candidate")} needs at least "
                + $"{Phrase.Count(FewestRows(candidates), "pre-period")}, but there are {prePeriods}. Name fewer with "
                + $"{Mention.Remedy("controls")}, or let {Mention.Remedy("method", "forward")} choose among them.");
        }
    }

    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run)
    {
        LinearModel model = Solve(controls, task, intercept, run).Model;
        int left = task.Candidates.Length - model.Columns.Length;
        return left == 0 ? model : model with { Warnings = [Redundant(left)] };
    }

    /// <summary>Takes the candidates in order, and leaves out each that adds nothing to those before it.</summary>
    public static (LinearModel Model, double Rss) Solve(
        PanelMatrix controls, FitTask task, bool intercept, RunOptions run)
    {
        var regression = new GrowingRegression(task.Target.Span, task.Rows, intercept);
        var kept = new List<int>();
        foreach (int column in task.Candidates)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            if (!regression.IsExact && regression.TryAdd(controls[column]))
            {
                kept.Add(column);
            }
        }

        (double constant, double[] coefficients) = regression.Solve(kept.Count);
        return (new LinearModel(constant, [.. kept], coefficients), regression.IsExact ? 0 : regression.Rss);
    }

    private static Warning Redundant(int count) => new(
        "redundant-controls",
        $"Least squares left out {Phrase.Count(count, "candidate")} that added nothing before the start to the "
        + "earlier ones, being constant, a combination of them, or not needed for an exact fit. To decide yourself "
        + $"which go, use {Mention.Remedy("exclude")}.");
}
