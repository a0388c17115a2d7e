using Fspda.Numerics;

namespace Fspda.Designs;

/// <summary>A question made ready for any estimator: one treated series, complete candidates, and a split.</summary>
internal sealed class Design
{
    public required string[] Treated { get; init; }

    /// <summary>The treated series on the scale of the analysis, row for row with the controls.</summary>
    public required double[] Target { get; init; }

    /// <summary>
    /// The treated series on the original scale. It starts a period earlier if the transform uses one up.
    /// </summary>
    public required double[] Levels { get; init; }

    public required CandidatePool Candidates { get; init; }

    public required Period[] Periods { get; init; }

    public required Split Split { get; init; }

    public required string? Outcome { get; init; }

    public required IReadOnlyList<Warning> Warnings { get; init; }

    public PanelMatrix Controls => Candidates.Matrix;

    public Period Start => Periods[Split.Start];

    /// <summary>What a period is called, such as "week".</summary>
    public string Step => PeriodSteps.Name(Periods);

    public DataSummary Summary => new()
    {
        Outcome = Outcome,
        Step = Step,
        PrePeriods = Split.Pre,
        PostPeriods = Split.Post,
        Controls = Controls.Columns,
        Dropped = Candidates.Dropped,
    };
}
