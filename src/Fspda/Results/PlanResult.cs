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

    /// <summary>
    /// What every detectable effect was multiplied by, for the luck of a group that a search chose. Without it, the
    /// figures are those of a power analysis of the same units and length.
    /// </summary>
    public double Allowance { get; internal init; } = 1;

    /// <summary>
    /// Best first; never empty. They are ranked by the relative effect where they have one, and by their weakest cell.
    /// </summary>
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

    /// <summary>The units to treat, of all its cells, in the panel's order.</summary>
    public required IReadOnlyList<string> Units { get; init; }

    /// <summary>Their neighbours, which the fit must exclude from its controls.</summary>
    public required IReadOnlyList<string> Neighbours { get; init; }

    /// <summary>Where most units are treated, the others; otherwise none.</summary>
    public IReadOnlyList<string> HeldBack { get; internal init; } = [];

    /// <summary>The groups that the units are divided into; none unless several were asked for.</summary>
    public IReadOnlyList<PlanCell> Cells { get; internal init; } = [];

    /// <summary>One for each pair of cells.</summary>
    public IReadOnlyList<PlanContrast> Contrasts { get; internal init; } = [];

    /// <summary>The period after the history.</summary>
    public required Period Start { get; init; }

    /// <summary>The last treated period.</summary>
    public required Period End { get; init; }

    /// <summary>The length, and the smallest effect on the units' mean that it would detect.</summary>
    public required HorizonPower Detectable { get; init; }

    /// <summary>The same at the last look of an experiment that is watched, whose interval is wider.</summary>
    public HorizonPower DetectableIfWatched { get; internal init; } = null!;

    /// <summary>The chance that this last look finds the effect of <see cref="Detectable"/>.</summary>
    public double PowerIfWatched { get; internal init; }

    /// <summary>The units' share of all units' outcome in the history; null for rates and negative values.</summary>
    public double? Share { get; internal init; }

    /// <summary>
    /// The detectable effect, or each cell's, summed over units and periods on the original scale; null for rates.
    /// </summary>
    public double? TotalEffect { get; internal init; }

    /// <summary>What that total costs at <see cref="PlanSearch.CostPerUnit"/>.</summary>
    public double? Spend { get; internal init; }
}

/// <summary>One of a plan's groups, which is treated in a way of its own.</summary>
public sealed class PlanCell
{
    internal PlanCell()
    {
    }

    /// <summary>"A", "B" and so on.</summary>
    public required string Name { get; init; }

    /// <summary>Its units, in the panel's order. They are in no other cell, and are no cell's controls.</summary>
    public required IReadOnlyList<string> Units { get; init; }

    /// <summary>The smallest effect on their mean that the plan would detect.</summary>
    public required HorizonPower Detectable { get; init; }

    /// <summary>Their share of all units' outcome in the history; null for rates and negative values.</summary>
    public double? Share { get; internal init; }

    /// <summary>That effect summed over units and periods, on the original scale; null for rates.</summary>
    public double? TotalEffect { get; internal init; }

    /// <summary>What that total costs at <see cref="PlanSearch.CostPerUnit"/>.</summary>
    public double? Spend { get; internal init; }
}

/// <summary>How far two cells' effects must differ for a plan to tell them apart.</summary>
public sealed class PlanContrast
{
    internal PlanContrast()
    {
    }

    /// <summary>One cell's name.</summary>
    public required string First { get; init; }

    /// <summary>The other's.</summary>
    public required string Second { get; init; }

    /// <summary>The smallest detectable difference per period and unit, on the scale of the analysis.</summary>
    public required double MinimumDetectableEffect { get; init; }

    /// <summary>The same between the cells' relative effects; null where one has none.</summary>
    public double? Relative { get; internal init; }
}
