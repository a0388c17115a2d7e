using Fspda.Kernels;
using Fspda.Numerics;

namespace Fspda.Estimators.Forward;

/// <summary>
/// One run of the paper's algorithm (its Section 2.2), taken a step at a time: it asks a sweep for the candidates'
/// products with one direction, and with the answer adds the candidate that lowers the RSS most.
/// </summary>
internal sealed unsafe class ForwardSearch(FitTask task, bool intercept, CandidateScores scores, SearchRecord record)
{
    private readonly GrowingRegression regression = record.Regression;
    private ColumnMoments? awaited;

    /// <summary>Whether to search at all.</summary>
    public bool Begin(Func<TrainingRows, ColumnMoments> momentsOf)
    {
        awaited = record.Begin(task) ? momentsOf(task.Rows) : null;
        return awaited is not null;
    }

    public void Request(PanelSweep sweep) =>
        sweep.AddDirection(
            regression.Size == 0 ? regression.Residual : regression.LastDirection, task.Rows, scores.Latest);

    /// <summary>Takes in the sweep's answer for some columns. The first step waits for all of them.</summary>
    public void Receive(int first, int end)
    {
        if (awaited is null)
        {
            scores.Follow(intercept, regression, first, end);
        }
    }

    /// <summary>Takes a step with the sweep's answer. True if the search goes on.</summary>
    public bool Step()
    {
        if (awaited is not null)
        {
            scores.Start(task.Candidates, awaited, intercept, regression);
            awaited = null;
        }

        return scores.AddBest(regression) is int best and >= 0 && record.Continues(best);
    }

    public LinearModel Conclude() => record.Conclude();
}
