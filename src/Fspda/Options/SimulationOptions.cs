namespace Fspda;

/// <summary>What a Monte Carlo study runs. Null means the design's own setting.</summary>
public sealed record SimulationOptions
{
    /// <summary>The study.</summary>
    public SimulationDesign Design { get; init; }

    /// <summary>The number of panels drawn for each setting.</summary>
    public int Replications { get; init; } = 1000;

    /// <summary>The methods to run on each panel.</summary>
    public IReadOnlyList<Method>? Methods { get; init; }

    /// <summary>The numbers of pre-periods to try.</summary>
    public IReadOnlyList<int>? PrePeriods { get; init; }

    /// <summary>The number of post-periods.</summary>
    public int? PostPeriods { get; init; }

    /// <summary>The numbers of candidate controls to try.</summary>
    public IReadOnlyList<int>? Controls { get; init; }

    /// <summary>Whether the models have a constant term.</summary>
    public bool? Intercept { get; init; }

    /// <summary>The autocorrelation of the idiosyncratic errors, whose variance stays the same.</summary>
    public double? Autocorrelation { get; init; }

    /// <summary>
    /// Four factor loadings for each unit, the treated first. By default they are drawn from the seed.
    /// </summary>
    public IReadOnlyList<double[]>? Loadings { get; init; }

    /// <summary>
    /// Draw the minor units' loadings from the range that the paper prints, not the one that its code uses.
    /// </summary>
    public bool PrintedLoadings { get; init; }

    /// <summary>The seed of every draw.</summary>
    public long Seed { get; init; } = 1;
}
