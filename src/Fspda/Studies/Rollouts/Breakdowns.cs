using Fspda.Designs;

namespace Fspda.Studies.Rollouts;

/// <summary>The average effect by cohort and by group, and who was treated when.</summary>
internal static class Breakdowns
{
    /// <summary>
    /// With more groups than this, pairs are too many to read, and only the first is set against each.
    /// </summary>
    private const int MostPairedGroups = 12;

    public static CohortEffect[] Cohorts(CellEffects effects, Cell[] cells) =>
    [
        .. from cohort in cells.GroupBy(cell => effects.Design.Starts[cell.Unit])
           orderby cohort.Key
           let target = Target.OfUnits(effects.Design, [.. cohort])
           select new CohortEffect(effects.Design.Periods[cohort.Key], target.Runs.Length, effects.Mean(target)),
    ];

    public static (GroupEffect[] Groups, GroupContrast[] Contrasts) Groups(
        CellEffects effects, Cell[] cells, RolloutSpend? spend)
    {
        RolloutDesign design = effects.Design;
        if (design.Options.Groups.Count == 0)
        {
            return ([], []);
        }

        ILookup<string?, Cell> byGroup = cells.ToLookup(cell => design.Groups[cell.Unit]);
        string[] names = UnitLabels.InOrder(byGroup.Select(group => group.Key));
        Target[] targets = Array.ConvertAll(names, name => Target.OfUnits(design, [.. byGroup[name]]));
        IEnumerable<GroupContrast> contrasts =
            from first in Enumerable.Range(0, names.Length <= MostPairedGroups ? names.Length : 1)
            from second in Enumerable.Range(first + 1, names.Length - first - 1)
            select new GroupContrast(names[first], names[second], effects.Difference(targets[first], targets[second]));
        GroupEffect Group(string name, Target own) =>
            new(name, own.Runs.Length, effects.Mean(own)) { Spend = spend?.OfGroup(own.Cells) };

        return ([.. names.Zip(targets, Group)], [.. contrasts]);
    }

    /// <summary>Earliest first, and the never treated last.</summary>
    public static TreatmentPattern[] Schedule(RolloutDesign design)
    {
        string Marks(int unit) => string.Create(design.Rows, unit, (marks, own) =>
        {
            for (int row = 0; row < marks.Length; row++)
            {
                marks[row] = design.Exposures[row][own] == Exposure.Treated ? '1' : '0';
            }
        });

        return
        [
            .. Enumerable.Range(0, design.Treated).GroupBy(Marks, unit => design.Names[unit])
                .OrderByDescending(pattern => pattern.Key, StringComparer.Ordinal)
                .Select(pattern => new TreatmentPattern([.. pattern], [.. pattern.Key.Select(mark => mark == '1')]))
                .Append(new(design.Names[design.Treated..], new bool[design.Rows]))
                .Where(pattern => pattern.Units.Count > 0),
        ];
    }
}
