namespace Fspda;

/// <summary>A Monte Carlo study.</summary>
public sealed class SimulationResult : AnalysisResult
{
    internal SimulationResult()
    {
    }

    /// <summary>What was run, with every default resolved.</summary>
    public required SimulationOptions Options { get; init; }

    /// <summary>One cell for each method and setting. All have the same measures, in the same order.</summary>
    public required IReadOnlyList<SimulationCell> Cells { get; init; }
}

/// <summary>One method in one setting.</summary>
public sealed class SimulationCell
{
    internal SimulationCell()
    {
    }

    /// <summary>
    /// The method's keyword, such as <c>best-subset</c>, or <c>oracle</c> for least squares on the true controls.
    /// </summary>
    public required string Method { get; init; }

    /// <summary>The process behind the controls, such as <c>iid</c> or <c>dynamic</c>.</summary>
    public required string Factors { get; init; }

    /// <summary>The number of periods before the start.</summary>
    public required int PrePeriods { get; init; }

    /// <summary>The number of periods from the start on.</summary>
    public required int PostPeriods { get; init; }

    /// <summary>The number of candidate controls.</summary>
    public required int Controls { get; init; }

    /// <summary>The autocorrelation of the idiosyncratic errors.</summary>
    public required double Autocorrelation { get; init; }

    /// <summary>What was measured.</summary>
    public required IReadOnlyList<Measure> Measures { get; init; }

    /// <summary>The distributions behind the paper's density figures; empty for other designs.</summary>
    public required IReadOnlyList<Density> Densities { get; init; }
}

/// <summary>A summary over the replications.</summary>
public sealed class Measure
{
    internal Measure()
    {
    }

    /// <summary>Its path in the JSON, such as <c>rmspe</c> or <c>rejection.D1</c>.</summary>
    public required string Name { get; init; }

    /// <summary>A short heading for a table.</summary>
    public required string Label { get; init; }

    /// <summary>The summary; null if no replication gave one.</summary>
    public double? Value { get; internal init; }

    /// <summary>Its standard error, for a mean or a rate.</summary>
    public double? MonteCarloError { get; internal init; }
}

/// <summary>A kernel density estimate on an even grid.</summary>
public sealed class Density
{
    internal Density()
    {
    }

    /// <summary>Either <c>effect</c>, the estimated average effect, or <c>t</c>, the paper's statistic.</summary>
    public required string Statistic { get; init; }

    /// <summary>The effect's process, <c>D1</c> to <c>D7</c>.</summary>
    public required string Scenario { get; init; }

    /// <summary>The mean that the statistic should have.</summary>
    public required double Truth { get; init; }

    /// <summary>The grid.</summary>
    public required IReadOnlyList<double> Points { get; init; }

    /// <summary>The density at each point.</summary>
    public required IReadOnlyList<double> Values { get; init; }
}
