using Fspda.Designs;

namespace Fspda;

/// <summary>
/// Where a treatment falls in a panel, as an analysis would take it, for a front end to show beforehand. Each number
/// is an index of <see cref="Panel.Periods"/>.
/// </summary>
public static class Timeline
{
    /// <summary>The period that a start names, in any spelling.</summary>
    /// <exception cref="PanelException">It names none, or could name two.</exception>
    public static int Start(Panel panel, string start)
    {
        ArgumentNullException.ThrowIfNull(panel);
        ArgumentNullException.ThrowIfNull(start);
        return panel.FindStart(start).Start;
    }

    /// <summary>The last period that an end takes in; -1 if it lies before the first.</summary>
    /// <exception cref="PanelException">It is no period, or could be two.</exception>
    public static int End(Panel panel, string end)
    {
        ArgumentNullException.ThrowIfNull(panel);
        ArgumentNullException.ThrowIfNull(end);
        return panel.FindLast(end, "end");
    }

    /// <summary>The units that a treatment column marks, each with its first treated period.</summary>
    /// <exception cref="PanelException">The column does not say who was treated when.</exception>
    public static IReadOnlyList<(string Unit, int Start)> Marked(Panel panel, string column)
    {
        ArgumentNullException.ThrowIfNull(panel);
        Assignment[] each =
            Assignment.OfEachUnit(panel, [Intervention.FromColumn(column)], new FitOptions(), pools: true);
        return Array.ConvertAll(each, one => (panel.Units[one.Units[0]], one.Start ?? 0));
    }
}
