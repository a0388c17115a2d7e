using Fspda.Kernels;
using Fspda.Numerics;

namespace Fspda.Estimators.Forward;

/// <summary>
/// One run of the paper's algorithm (its Section 2.2), taken a step at a time: it asks a sweep for the candidates'
/// products with one direction, and with the answer adds the candidate that lowers the RSS most.
/// </summary>
internal sealed unsafe class ForwardSearch(FitOptions options, FitTask task, CandidateScores scores)
{
    private readonly GrowingRegression regression = new(task.Target.Span, task.Rows, options.Intercept);
    private readonly StoppingRule rule = new(options, task.Rows.Count, task.Candidates.Length);
    private readonly List<int> chosen = [];
    private ColumnMoments? awaited;

    /// <summary>Whether to search at all. A constant target, or a size of 0, needs no step.</summary>
    public bool Begin(Func<TrainingRows, ColumnMoments> momentsOf)
    {
        awaited = Continues() ? momentsOf(task.Rows) : null;
        return awaited is not null;
    }

    public void Request(PanelSweep sweep) =>
        sweep.AddDirection(
            chosen.Count == 0 ? regression.Residual : regression.LastDirection, task.Rows, scores.Latest);

    /// <summary>Takes in the sweep's answer for some columns. The first step waits for all of them.</summary>
    public void Receive(int first, int end)
    {
        if (awaited is null)
        {
            scores.Follow(options.Intercept, regression, first, end);
        }
    }

    /// <summary>Takes a step with the sweep's answer. True if the search goes on.</summary>
    public bool Step()
    {
        if (awaited is not null)
        {
            scores.Start(task.Candidates, awaited, options.Intercept, regression);
            awaited = null;
        }

        int best = scores.AddBest(regression);
        if (best < 0)
        {
            return false;
        }

        chosen.Add(best);
        return Continues();
    }

    public LinearModel Conclude()
    {
        (int size, StopReason reason, SearchPath path) = rule.Conclude(chosen);
        (double intercept, double[] coefficients) = regression.Solve(size);
        return new LinearModel(intercept, [.. chosen[..size]], coefficients) { StopReason = reason, Path = path };
    }

    private bool Continues() => rule.Continues(regression.IsExact ? 0 : regression.Rss);
}
