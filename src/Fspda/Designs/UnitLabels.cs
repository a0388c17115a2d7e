using System.Globalization;

namespace Fspda.Designs;

/// <summary>Sorts units into named sets: clusters, or groups of treated units.</summary>
internal static class UnitLabels
{
    /// <summary>
    /// Each unit's group, by the panel's index. The option holds one column, or else pairs of a name and a unit, after
    /// which further units may follow alone. A unit that no pair names has no group.
    /// </summary>
    public static string?[] Groups(Panel panel, IReadOnlyList<string> given, IReadOnlyCollection<int> treated)
    {
        if (given is [string column] && !column.Contains('='))
        {
            return FromColumn(panel, column, "groups", treated);
        }

        string?[] groups = new string?[panel.Units.Count];
        string? name = null;
        foreach (string entry in given)
        {
            string[] parts = entry.Split('=', 2);
            name = parts.Length == 2 ? parts[0] : name;
            if (string.IsNullOrEmpty(name))
            {
                throw Wrong($"takes one column, or pairs such as north=Ohio, but found {Phrase.Quote(entry)}.");
            }

            int unit = panel.FindUnit(parts[^1], "groups");
            groups[unit] = groups[unit] is null && treated.Contains(unit) ? name : throw Wrong(
                $"puts each treated unit in one group, but {Phrase.Quote(panel.Units[unit])} is "
                + (groups[unit] is null ? "not treated." : "named twice."));
        }

        return groups;

        static OptionException Wrong(string problem) => new("invalid-option", $"{Mention.Of("groups")} {problem}");
    }

    /// <summary>The one value that each of some units has in a column, by the panel's index.</summary>
    public static string?[] FromColumn(Panel panel, string name, string option, IEnumerable<int> units)
    {
        PanelColumn column = panel.FindColumn(name, option);
        string?[] labels = new string?[panel.Units.Count];
        foreach (int unit in units)
        {
            string[] found = Distinct(column, unit * panel.Periods.Count, panel.Periods.Count);
            labels[unit] = found.Length == 1 ? found[0] : throw new PanelException(
                "bad-labels",
                $"the column {Phrase.Quote(column.Name)} has "
                + (found.Length == 0 ? "no value" : $"both {Phrase.QuotedList(found.Take(2))}")
                + $" for {Phrase.Quote(panel.Units[unit])}, but {Mention.Of(option)} needs one value for each unit. "
                + $"Correct it, or leave the unit out with {Mention.Remedy("exclude", panel.Units[unit])}.",
                new Place { Unit = panel.Units[unit], Column = column.Name, Option = option });
        }

        return labels;
    }

    /// <summary>What a unit's cells of a column say, without repeats or blanks.</summary>
    public static string[] Distinct(PanelColumn column, int first, int count)
    {
        List<string> found = [];
        double last = double.NaN;
        for (int cell = first; cell < first + count; cell++)
        {
            double value = column.Values[cell];
            string? text = column.Starts?[cell]
                ?? (double.IsNaN(value) || value == last ? null : value.ToString(CultureInfo.InvariantCulture));
            last = value;
            if (text is not null && !found.Contains(text))
            {
                found.Add(text);
            }
        }

        return [.. found];
    }

    /// <summary>The distinct names in order: as numbers if they all are, else as text.</summary>
    public static string[] InOrder(IEnumerable<string?> labels)
    {
        string[] names = [.. labels.OfType<string>().Distinct().Order(StringComparer.Ordinal)];
        return Array.TrueForAll(names, name => Number(name) is not null)
            ? [.. names.OrderBy(Number)]
            : [.. names.Order(StringComparer.OrdinalIgnoreCase)];

        static double? Number(string name) =>
            double.TryParse(name, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;
    }
}
