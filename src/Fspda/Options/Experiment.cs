namespace Fspda;

/// <summary>An experiment that is being planned.</summary>
public sealed record Experiment
{
    /// <summary>The numbers of treated periods to consider. The first one ranks the candidates.</summary>
    public required IReadOnlyList<int> Horizons { get; init; }

    /// <summary>The unit, or the group, that would be treated. If empty, every unit is ranked as a candidate.</summary>
    public IReadOnlyList<string> Treated { get; init; } = [];

    /// <summary>The chance with which an effect must be found to count as detectable.</summary>
    public double Power { get; init; } = 0.8;
}
