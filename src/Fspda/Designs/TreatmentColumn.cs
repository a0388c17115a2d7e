using System.Globalization;

namespace Fspda.Designs;

/// <summary>Reads who was treated when from a column of a long file. An empty cell says nothing.</summary>
internal static class TreatmentColumn
{
    /// <summary>One assignment for each unit that is treated inside the window and not excluded.</summary>
    public static Assignment[] Read(Panel panel, string column, FitOptions options)
    {
        (string name, double[] values) = panel.FindVariable(column);
        (_, int last) = panel.FindWindow(options.From, options.To);
        HashSet<int> excluded = [.. options.Exclude.Select(panel.FindUnit)];
        int periods = panel.Periods.Count;
        bool isFlag = IsFlag(values.AsSpan(0, periods * panel.Units.Count));
        var treated = new List<Assignment>();
        for (int unit = 0; unit < panel.Units.Count; unit++)
        {
            if (excluded.Contains(unit))
            {
                continue;
            }

            ReadOnlySpan<double> cells = values.AsSpan(unit * periods, last + 1);
            string where = $"column {Phrase.Quote(name)} for {Phrase.Quote(panel.Units[unit])}";
            int start = isFlag ? FirstFlag(panel, cells, where) : NamedStart(panel, cells, where);
            if (start >= 0 && start <= last)
            {
                treated.Add(new Assignment([unit], start));
            }
        }

        return treated.Count > 0 ? [.. treated] : throw new PanelException(
            $"column {Phrase.Quote(name)} marks no unit as treated up to {panel.Periods[last]}. "
            + "It should be 1 or true for a treated unit from its start on.");
    }

    private static bool IsFlag(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (value is not (0 or 1 or double.NaN))
            {
                return false;
            }
        }

        return true;
    }

    private static int FirstFlag(Panel panel, ReadOnlySpan<double> cells, string where)
    {
        int start = cells.IndexOf(1.0);
        int off = start < 0 ? -1 : cells[start..].IndexOf(0.0);
        if (off >= 0)
        {
            throw new PanelException(
                $"{where} switches on in {panel.Periods[start]} and off again in {panel.Periods[start + off]}. "
                + "A treatment must stay on: correct the flag, or end the analysis with "
                + $"--to {panel.Periods[start + off - 1]}.");
        }

        return start;
    }

    /// <summary>The period that every row of a unit names, or −1 if the rows are empty or 0.</summary>
    private static int NamedStart(Panel panel, ReadOnlySpan<double> cells, string where)
    {
        double[] named = [.. cells.ToArray().Where(cell => !double.IsNaN(cell)).Distinct()];
        if (named.Length > 1)
        {
            throw new PanelException(
                $"{where} holds both {Phrase.Number(named[0])} and {Phrase.Number(named[1])}. A treatment column "
                + "holds only 0 and 1, or else each unit's first treated period in all of its rows.");
        }

        if (named is [] or [0])
        {
            return -1;
        }

        Period end = panel.Periods[^1];
        bool afterTheData = end.Frequency is Frequency.Year or Frequency.Number && named[0] > end.Ordinal;
        return afterTheData ? -1 : panel.FindPeriod(named[0].ToString(CultureInfo.InvariantCulture), where);
    }
}
