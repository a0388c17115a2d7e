namespace Fspda;

/// <summary>Treated units with starts of their own, pooled or each fitted on the never-treated controls.</summary>
public sealed class StaggeredResult : AnalysisResult
{
    internal StaggeredResult()
    {
    }

    /// <summary>
    /// One fit for each treated unit that could be fitted; never empty. Where the method pools, it is the unit's part
    /// of the whole, and its series before the start holds the leads.
    /// </summary>
    public required IReadOnlyList<FitResult> Units { get; init; }

    /// <summary>The options with their defaults filled in. The lag is null where the units' own differ.</summary>
    public FitOptions Options { get => field ?? Units[0].Options; internal init; }

    /// <summary>The treated units that could not be fitted.</summary>
    public required IReadOnlyList<SkippedUnit> Skipped { get; init; }

    /// <summary>Each unit's share in the average, under <see cref="FitOptions.Weights"/>; else empty.</summary>
    public IReadOnlyList<double> Weights { get; internal init; } = [];

    /// <summary>The same for the periods after their ends, of the units whose treatment stops; else null.</summary>
    public StaggeredResult? After { get; internal init; }

    /// <summary>The mean of the units' average effects, each counting once or by its weight.</summary>
    public required double AverageEffect { get; init; }

    /// <summary>
    /// The same with its total and its share. Each unit counts once in the averages and in
    /// <see cref="Effect.Cumulative"/>, and the totals sum over every treated unit and period.
    /// </summary>
    public required Effect Effect { get; init; }

    /// <summary>The total effect beside <see cref="FitOptions.Spend"/> or its column; null without either.</summary>
    public ReturnOnSpend? Spend { get; internal init; }

    /// <summary>The test of the average to report, whatever its kind; null if none could be made.</summary>
    public LeadingTest? Leading { get; internal init; }

    /// <summary>The cross-fitted test of the average, allowing for shared controls and shocks.</summary>
    public CrossFitTest? CrossFit { get; internal init; }

    /// <summary>The test whose width is set by errors on untreated units. Where it is present it leads.</summary>
    public CalibratedTest? Calibrated { get; internal init; }

    /// <summary>The test of <see cref="Method.CallawaySantanna"/> or <see cref="Method.Imputation"/>.</summary>
    public PooledTest? Pooled { get; internal init; }

    /// <summary>Whether the units were estimated together, and not each alone.</summary>
    public bool IsPooled { get; internal init; }

    /// <summary>The average in which each treated unit and period counts once, or by the unit's weight.</summary>
    public EffectEstimate PerObservation { get; internal init; } = new(0);

    /// <summary>The average for each start, earliest first.</summary>
    public IReadOnlyList<CohortEffect> Cohorts { get; internal init; } = [];

    /// <summary>The average for each of <see cref="FitOptions.Groups"/>, in order of name.</summary>
    public IReadOnlyList<GroupEffect> Groups { get; internal init; } = [];

    /// <summary>Each pair of those. Of more than twelve groups, only the first is set against the others.</summary>
    public IReadOnlyList<GroupContrast> Contrasts { get; internal init; } = [];

    /// <summary>What the times before the start say of the design.</summary>
    public PreTrend PreTrend { get; internal init; } = new();

    /// <summary>The periods analysed.</summary>
    public IReadOnlyList<Period> Periods { get; internal init; } = [];

    /// <summary>
    /// Who was treated when, earliest first. It counts the units that were left out, and the controls.
    /// </summary>
    public IReadOnlyList<TreatmentPattern> Schedule { get; internal init; } = [];

    /// <summary>Effects by time since the start.</summary>
    public required IReadOnlyList<EventTimeEffect> EventTime { get; init; }
}

/// <summary>The mean effect at one distance from the start.</summary>
public sealed class EventTimeEffect
{
    internal EventTimeEffect()
    {
    }

    /// <summary>Time since the start, which is 0, counting absent periods. Before it, gaps are held out.</summary>
    public required int Time { get; init; }

    /// <summary>The mean over the units observed at this distance.</summary>
    public required double Effect { get; init; }

    /// <summary>Its standard error: the 95% band's half-width over 1.96.</summary>
    public double? StandardError { get; internal init; }

    /// <summary>The lower end of its band.</summary>
    public double? Lower { get; internal init; }

    /// <summary>The upper end of its band.</summary>
    public double? Upper { get; internal init; }

    /// <summary>The lower end of a band that holds at all times at once.</summary>
    public double? JointLower { get; internal init; }

    /// <summary>The upper end of that band.</summary>
    public double? JointUpper { get; internal init; }

    /// <summary>The number of units behind it.</summary>
    public required int Units { get; init; }
}
