namespace Fspda.Designs;

/// <summary>A design with what a real experiment adds to it: a planned end, a spend and groups.</summary>
internal static class ExperimentDesign
{
    public static Design Build(Panel panel, Assignment assignment, FitOptions options)
    {
        Schedule? schedule = options.PlannedEnd is string end ? new Schedule(panel, assignment, end) : null;
        (assignment, options) = schedule?.Cut(panel, assignment, options) ?? (assignment, options);
        Design whole = DesignBuilder.Build(panel, assignment, options);
        SpendColumn? spend = options.SpendColumn is string column ? new SpendColumn(whole, column) : null;
        whole = whole with { Plan = schedule is null ? null : (schedule.End, schedule.Periods(whole)) };
        return whole with
        {
            Spend = options.Spend ?? spend?.Sum(whole.Units),
            Groups = options.Groups.Count == 0 ? [] : [.. Groups()],
            Warnings = [.. whole.Warnings, .. spend?.Review(whole.Units) ?? []],
        };

        // Each group has the periods and the controls of the whole, so no treated unit is a control for another.
        IEnumerable<(string, Design)> Groups()
        {
            string?[] labels = UnitLabels.Groups(panel, options.Groups, whole.Units);
            FitOptions within = options with { From = $"{whole.Window[0]}", To = $"{whole.Periods[^1]}" };
            foreach (string name in UnitLabels.InOrder(labels))
            {
                int[] units = Array.FindAll(whole.Units, unit => labels[unit] == name);
                Design own = DesignBuilder.Build(
                    panel, assignment with { Units = units, AlsoTreated = [.. whole.Units.Except(units)] }, within);
                yield return (name, own with { Plan = whole.Plan, Spend = spend?.Sum(units) });
            }
        }
    }
}
