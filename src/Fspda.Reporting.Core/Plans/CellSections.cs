namespace Fspda.Reporting;

/// <summary>What there is to say about a plan's cells, and about telling them apart.</summary>
internal static class CellSections
{
    /// <summary>The figure that a plan is ranked by: its own, or its weakest cell's.</summary>
    public static HorizonPower Weakest(Plan plan) => plan.Cells.Select(cell => cell.Detectable)
        .DefaultIfEmpty(plan.Detectable)
        .MaxBy(power => plan.Detectable.Relative is null ? power.MinimumDetectableEffect : power.Relative)!;

    /// <summary>A plan's units, cell by cell.</summary>
    public static string Units(Plan plan) => plan.Cells.Count == 0
        ? Names.Group(plan.Units)
        : string.Join("; ", plan.Cells.Select(cell => $"{cell.Name}: {Names.Group(cell.Units)}"));

    /// <summary>A sentence on the two cells that are hardest to tell apart, after a space.</summary>
    public static string Difference(PlanResult study, Plan plan)
    {
        if (plan.Contrasts.Count == 0)
        {
            return "";
        }

        string size = plan.Contrasts.All(pair => pair.Relative is not null)
            ? $"{Digits.Plain(100 * plan.Contrasts.Max(pair => pair.Relative))} percentage points"
            : $"{Digits.Plain(plan.Contrasts.Max(pair => pair.MinimumDetectableEffect))} per {study.Data.Step}";
        return $" To tell {(plan.Cells.Count == 2 ? "the two" : "any two")} apart as often, their effects must "
            + $"differ by {size}.";
    }

    public static Section[] Of(PlanResult study)
    {
        Plan best = study.Plans[0];
        Digits effects = Digits.For(Weakest(best).MinimumDetectableEffect);
        Digits spends = Digits.For(best.Cells, cell => cell.Spend);
        return best.Cells.Count == 0 ? [] :
        [
            new("The best plan's cells")
            {
                Lead = "The smallest detectable effect in each. No cell is a control for another.",
                Table = new Table<PlanCell>(best.Cells) { IsWhole = true }
                    .Text("Cell", cell => cell.Name)
                    .Text("Units", cell => Names.Group(cell.Units))
                    .Number("Lift", cell => Digits.Percent(cell.Detectable.Relative))
                    .Number("Effect", cell => effects.Write(cell.Detectable.MinimumDetectableEffect))
                    .Number("Share", cell => PlanSummary.Share(cell.Share))
                    .Number("Spend", cell => spends.Write(cell.Spend)),
            },
            new("Differences between cells")
            {
                Lead = "The smallest detectable difference, for each pair taken alone.",
                Table = new Table<PlanContrast>(best.Contrasts)
                    .Text("Cells", pair => $"{pair.First} and {pair.Second}")
                    .Number("Points of lift", pair => Digits.Plain(100 * pair.Relative))
                    .Number("Effect", pair => effects.Write(pair.MinimumDetectableEffect)),
            },
        ];
    }
}
