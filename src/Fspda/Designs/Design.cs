using Fspda.Numerics;

namespace Fspda.Designs;

/// <summary>A question made ready for any estimator: one treated series, complete candidates, and a split.</summary>
internal sealed record Design
{
    public required string[] Treated { get; init; }

    /// <summary>The treated series on the scale of the analysis, row for row with the controls.</summary>
    public required double[] Target { get; init; }

    /// <summary>
    /// The treated series on the original scale. It starts a period earlier if the transform uses one up.
    /// </summary>
    public required double[] Levels { get; init; }

    /// <summary>The panel's index of each treated unit.</summary>
    public required int[] Units { get; init; }

    public required Window Window { get; init; }

    public required CandidatePool Candidates { get; init; }

    public required Period[] Periods { get; init; }

    public required Split Split { get; init; }

    public required string? Outcome { get; init; }

    /// <inheritdoc cref="DataSummary.Numerator"/>
    public string? Numerator { get; init; }

    /// <summary>For a ratio, the treated units' summed denominator in each period from the start on.</summary>
    public double[]? Denominators { get; init; }

    public required IReadOnlyList<Warning> Warnings { get; init; }

    /// <summary>
    /// Whether the outcome is no logarithm, and no treated unit or control is negative before the start.
    /// </summary>
    public required Lazy<bool> IsNeverNegative { get; init; }

    /// <summary>Each treated unit's weight as its column gives it; null if they count alike.</summary>
    public double[]? Weights { get; init; }

    /// <summary>The last treated period, if the treatment stops. No row lies beyond it.</summary>
    public Period? End { get; init; }

    /// <summary>The periods after the end, if there are any, with those of the treatment left out.</summary>
    public Design? After { get; init; }

    /// <summary>For a watched experiment, its planned end and the periods that it will then have had.</summary>
    public (Period End, int Periods)? Plan { get; init; }

    /// <summary>What the treatment cost, if that is known.</summary>
    public double? Spend { get; init; }

    /// <summary>A design for each group of the treated units, in order of name.</summary>
    public (string Name, Design Design)[] Groups { get; init; } = [];

    /// <summary>The size of a plain group of units that errs like the treated one.</summary>
    public int GroupSize => UnitWeights.Effective(Weights, Treated.Length);

    public PanelMatrix Controls => Candidates.Matrix;

    public Period Start => Periods[Split.Start];

    /// <summary>What a period is called, such as "week".</summary>
    public string Step => PeriodSteps.Name(Periods);

    public DataSummary Summary => new()
    {
        Outcome = Outcome,
        Numerator = Numerator,
        Denominators = Denominators ?? [],
        Step = Step,
        PrePeriods = Split.Pre,
        PostPeriods = Split.Post,
        Controls = Controls.Offered,
        Dropped = Candidates.Dropped,
    };
}
