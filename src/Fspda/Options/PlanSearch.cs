namespace Fspda;

/// <summary>The experiments among which a plan is to be chosen.</summary>
public sealed record PlanSearch
{
    /// <summary>
    /// The options that a plan has when it is given none, whose method is <see cref="Method.Auto"/>. Start from these
    /// to set others, as in <c>PlanSearch.DefaultOptions with { To = "2025-06" }</c>: a new <see cref="FitOptions"/>
    /// has the method <see cref="Method.Forward"/>, and a plan keeps to that.
    /// </summary>
    public static FitOptions DefaultOptions { get; } = new() { Method = Method.Auto };

    /// <summary>The numbers of treated periods to consider.</summary>
    public required IReadOnlyList<int> Horizons { get; init; }

    /// <summary>The numbers of units in each cell to consider. By default, the three smallest possible.</summary>
    public IReadOnlyList<int> GroupSizes { get; init; } = [];

    /// <summary>The number of groups, with no unit in common, that are treated side by side and compared.</summary>
    public int Cells { get; init; } = 1;

    /// <summary>The units that every plan treats.</summary>
    public IReadOnlyList<string> Include { get; init; } = [];

    /// <summary>The units that no plan treats. They remain controls.</summary>
    public IReadOnlyList<string> NeverTreat { get; init; } = [];

    /// <summary>The largest share of all units' outcome, from 0 to 1, that the treated ones may have.</summary>
    public double? MaxShare { get; init; }

    /// <summary>
    /// Pairs of units of which neither may be a control when the other is treated. A first pair that names no unit is
    /// taken for a file's header.
    /// </summary>
    public IReadOnlyList<(string Unit, string Neighbour)> Neighbours { get; init; } = [];

    /// <summary>What one extra unit of the outcome is expected to cost.</summary>
    public double? CostPerUnit { get; init; }

    /// <summary>The chance with which an effect must be found to count as detectable.</summary>
    public double Power { get; init; } = 0.8;
}
