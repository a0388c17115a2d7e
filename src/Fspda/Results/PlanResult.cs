namespace Fspda;

/// <summary>The experiments that would show an effect most clearly, if they started when the history ends.</summary>
public sealed class PlanResult : AnalysisResult
{
    internal PlanResult()
    {
    }

    /// <summary>What was searched, with the group sizes that were possible.</summary>
    public required PlanSearch Search { get; init; }

    /// <summary>The options of the fit that would analyse the experiment, with every default resolved.</summary>
    public required FitOptions Options { get; init; }

    /// <summary>The history, counted as pre-periods, with every unit counted as a control.</summary>
    public required DataSummary Data { get; init; }

    /// <summary>The number of different groups that the search scored.</summary>
    public required int GroupsTried { get; init; }

    /// <summary>The number of latest periods that the search did not see, and on which the plans were judged.</summary>
    public required int HeldOutPeriods { get; init; }

    /// <summary>Best first; never empty. They are ranked by the relative effect where they have one.</summary>
    public required IReadOnlyList<Plan> Plans { get; init; }

    /// <summary>
    /// What the best plan's units could detect in experiments of rising length. All curves run to twice its effect.
    /// </summary>
    public required IReadOnlyList<HorizonPower> Lengths { get; init; }

    /// <summary>The best plan's fit on the latest history, in which nothing happened.</summary>
    public required FitResult Rehearsal { get; init; }
}

/// <summary>Which units to treat, for how long, and what that could detect.</summary>
public sealed class Plan
{
    internal Plan()
    {
    }

    /// <summary>The units to treat, in the panel's order.</summary>
    public required IReadOnlyList<string> Units { get; init; }

    /// <summary>Their neighbours, which the fit must exclude from its controls.</summary>
    public required IReadOnlyList<string> Neighbours { get; init; }

    /// <summary>The period after the history.</summary>
    public required Period Start { get; init; }

    /// <summary>The last treated period.</summary>
    public required Period End { get; init; }

    /// <summary>The length, and the smallest effect on the units' mean that it would detect.</summary>
    public required HorizonPower Detectable { get; init; }

    /// <summary>The units' share of all units' outcome in the history; null for rates and negative values.</summary>
    public double? Share { get; internal init; }

    /// <summary>That effect summed over units and periods, on the original scale; null for rates.</summary>
    public double? TotalEffect { get; internal init; }

    /// <summary>What that total costs at <see cref="PlanSearch.CostPerUnit"/>.</summary>
    public double? Spend { get; internal init; }
}
