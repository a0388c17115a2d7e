namespace Fspda;

/// <summary>Treated units with starts of their own, each fitted on the never-treated controls.</summary>
public sealed class StaggeredResult : AnalysisResult
{
    internal StaggeredResult()
    {
    }

    /// <summary>One fit for each treated unit that could be fitted; never empty.</summary>
    public required IReadOnlyList<FitResult> Units { get; init; }

    /// <summary>The treated units that could not.</summary>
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

    /// <summary>The test of the average to report, whatever its kind; null if none could be made.</summary>
    public LeadingTest? Leading { get; internal init; }

    /// <summary>The cross-fitted test of the average, allowing for shared controls and shocks.</summary>
    public CrossFitTest? CrossFit { get; internal init; }

    /// <summary>The same from the units' calibrated intervals. Where it is present it leads.</summary>
    public CalibratedTest? Calibrated { get; internal init; }

    /// <summary>Effects by time since the start.</summary>
    public required IReadOnlyList<EventTimeEffect> EventTime { get; init; }
}

/// <summary>The mean effect at one distance from the start.</summary>
public sealed class EventTimeEffect
{
    internal EventTimeEffect()
    {
    }

    /// <summary>Periods since the start, which is 0. Before it, the effect is the mean held-out residual.</summary>
    public required int Time { get; init; }

    /// <summary>The mean over the units observed at this distance.</summary>
    public required double Effect { get; init; }

    /// <summary>The lower end of its band. Before the start, that reflects the other residuals.</summary>
    public double? Lower { get; internal init; }

    /// <summary>The upper end of its band.</summary>
    public double? Upper { get; internal init; }

    /// <summary>The number of units behind it.</summary>
    public required int Units { get; init; }
}
