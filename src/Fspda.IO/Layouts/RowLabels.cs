namespace Fspda.IO;

/// <summary>The labels of a table with units in rows: one names the unit, and others may name a series.</summary>
internal sealed class RowLabels
{
    private readonly Reading reading;
    private List<(string Name, string[] Cells)> labels = [];

    public RowLabels(Body body, Row[] rows, Reading reading)
    {
        this.reading = reading;
        Rows = rows;
        for (int slot = 0; slot < body.Plan.Labels; slot++)
        {
            string name = body.Plan.NameOf(slot);
            string[] cells = Array.ConvertAll(rows, row => row.Text(slot));
            string[] parts = IsEurostatKey(name) ? name[..name.IndexOf('\\')].Split(',') : [name];
            for (int part = 0; part < parts.Length; part++)
            {
                string Part(string cell) => parts.Length == 1 ? cell : cell.Split(',').ElementAtOrDefault(part) ?? "";
                labels.Add((parts[part], Array.ConvertAll(cells, Part)));
            }
        }
    }

    /// <summary>The rows that are kept.</summary>
    public Row[] Rows { get; private set; }

    /// <summary>Whether this names several labels in one column, as in <c>freq,unit,geo\TIME_PERIOD</c>.</summary>
    public static bool IsEurostatKey(string name) => name.Contains("\\time", StringComparison.OrdinalIgnoreCase);

    /// <summary>Keeps the rows of the series that the outcome option names, and gives the outcome's name.</summary>
    public string? KeepSeries()
    {
        if (reading.Options.Outcome is not string outcome)
        {
            string[]? series = labels.Find(label => label.Name is "Indicator Name" or "Series Name").Cells;
            return series?.Distinct().Count() == 1 ? series[0] : null;
        }

        // Where no label holds the series alone, a part of a code such as AA.GDP.A may.
        string[] known = [.. labels.SelectMany(label => label.Cells).Distinct()];
        string?[]? inCode = labels.Select(label => SeriesNames.Of(label.Cells)).FirstOrDefault(own => own is not null);
        string[] parts = known.Contains(outcome, StringComparer.OrdinalIgnoreCase)
            ? []
            : [.. (inCode ?? []).OfType<string>().Concat(known.SelectMany(cell => cell.Split('.')))];
        known = [.. known.Union(parts.Where(part => part.Equals(outcome, StringComparison.OrdinalIgnoreCase)))];
        string name = known[reading.Index(known, "row label").Find(outcome, "outcome")];
        bool Holds(int row) => parts.Length == 0 ? labels.Exists(label => label.Cells[row] == name)
            : inCode?.Contains(name) == true ? inCode[row] == name
            : labels.Exists(label => label.Cells[row].Split('.').Contains(name));
        int[] kept = [.. Enumerable.Range(0, Rows.Length).Where(Holds)];
        Rows = Array.ConvertAll(kept, row => Rows[row]);
        labels = labels.ConvertAll(label => (label.Name, Array.ConvertAll(kept, row => label.Cells[row])));
        return name;
    }

    /// <summary>The units' names: from the columns given, or else the first that tells the rows apart.</summary>
    public string[] Units(string? column)
    {
        reading.CheckUnits(Rows.Length);
        NameIndex index = reading.Index(labels.ConvertAll(label => label.Name), "column");
        int[] chosen = column is null
            ? [Choose()]
            : [.. reading.Options.UnitParts.Prepend(column).Select(name => index.Find(name, "unit"))];
        reading.UnitColumn = string.Join(" and ", chosen.Select(at => labels[at].Name));
        var parts = new UnitParts(reading);
        string[] units =
            [.. Rows.Select((_, row) => parts.Name(Array.ConvertAll(chosen, at => labels[at].Cells[row])))];
        var seen = new Dictionary<string, int>(units.Length);
        for (int row = 0; row < units.Length; row++)
        {
            if (units[row].Length == 0)
            {
                throw reading.Error(
                    "missing-name",
                    Rows[row].Line,
                    reading.UnitColumn,
                    "expected a unit's name but found an empty cell. Name the unit in every row.");
            }

            if (!seen.TryAdd(units[row], row) && reading.Options.Aggregate is null)
            {
                throw Twice(units[row], seen[units[row]], row, Array.ConvertAll(chosen, at => labels[at].Name));
            }
        }

        WarnOfMixedSeries(units);
        return units;
    }

    private static bool NamesSeries(string column)
    {
        string[] stems = ["indic", "series", "measure", "variable", "subject", "metric", "na_item", "concept", "s_adj"];
        return stems.Any(stem => column.StartsWith(stem, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Distinct names can hide that each place has a row for each of several series.</summary>
    private void WarnOfMixedSeries(string[] units)
    {
        (string? column, string[] cells) = labels.Find(label =>
            NamesSeries(label.Name) && label.Cells.Distinct().Count() is int count && count > 1 && count < Rows.Length);
        string[] series = [.. (cells ?? SeriesNames.Of(units) ?? []).OfType<string>().Distinct()];
        if (series.Length < 2)
        {
            return;
        }

        // The treated unit is not known here, so the choice is the user's.
        string Pick(string one) => reading.Options.Outcome is null ? Mention.Remedy("outcome", one)
            : column is null ? Mention.Remedy("controls")
            : Mention.Remedy("where", $"{column}={one}");
        string remedy = string.Join(" or ", series.Take(2).Select(Pick).Distinct());
        reading.Warn(
            "mixed-series",
            $"{SeriesNames.Problem(series)} Pick the treated unit's series, as with {remedy}.",
            new() { Column = column ?? reading.UnitColumn });
    }

    private int Choose()
    {
        int[] counts = [.. labels.Select(label => label.Cells.Distinct().Count())];
        int named = labels.FindIndex(label => label.Name is "Country Name" or "geo");
        bool isSound = named >= 0 && (counts[named] > 1 || Rows.Length == 1);

        // A measurement tells the rows apart but names none, and a column of provinces is blank for most countries.
        return isSound ? named : Enumerable.Range(0, labels.Count).MaxBy(at => (
            !ColumnTraits.Measures(labels[at].Name, labels[at].Cells),
            counts[at] > 1 && labels[at].Cells.Count(cell => cell.Length == 0) <= 1,
            counts[at]));
    }

    private PanelException Twice(string unit, int first, int second, string[] given)
    {
        (string column, string[]? series) = labels.Find(label =>
            label.Cells[first] != label.Cells[second] && !ColumnTraits.Measures(label.Name, label.Cells));
        string Pick(int row) => reading.Options.Outcome is null
            ? Mention.Remedy("outcome", series[row])
            : Mention.Remedy("where", $"{column}={series[row]}");
        string remedy = series is null
            ? "Keep one row per unit."
            : ColumnTraits.EndsInPlace(column)
            ? $"They differ in {Phrase.Quote(column)}. Give {Mention.Remedy("unit", [.. given, column])} to keep them "
                + $"apart, or {Mention.Remedy("unit", given)} {Mention.Remedy("aggregate", "sum")} to add them up."
            : $"Choose a series with {Pick(first)} or {Pick(second)}, "
                + $"or name the units by another column with {Mention.Remedy("unit")}.";
        return reading.Error(
            "duplicate-row",
            $"{Phrase.Quote(unit)} has two rows ({reading.RowWord}s {Rows[first].Line} and {Rows[second].Line}). "
            + remedy,
            new() { Line = Rows[second].Line, Unit = unit });
    }
}
