using Fspda.Kernels;
using Fspda.Numerics;

namespace Fspda.Estimators.Forward;

/// <summary>
/// One run of the paper's algorithm (its Section 2.2), taken a step at a time: it asks a sweep for the candidates'
/// products with one direction, and with the answer adds the candidate that lowers the RSS most.
/// </summary>
internal sealed unsafe class ForwardSearch
{
    private readonly FitTask task;
    private readonly bool intercept;
    private readonly CandidateScores scores;
    private readonly GrowingRegression regression;
    private readonly SearchRecord record;
    private ColumnMoments? awaited;

    /// <summary>The scores and the regression are taken over from an earlier search.</summary>
    public ForwardSearch(FitOptions options, FitTask task, CandidateScores scores, GrowingRegression regression)
    {
        (this.task, intercept, this.scores, this.regression) = (task, options.Intercept, scores, regression);
        regression.Restart(task.Target.Span, task.Rows);
        record = new SearchRecord(options, task, regression);
    }

    /// <summary>Whether to search at all.</summary>
    public bool Begin(Func<TrainingRows, ColumnMoments> momentsOf)
    {
        awaited = record.Continues() ? momentsOf(task.Rows) : null;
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
