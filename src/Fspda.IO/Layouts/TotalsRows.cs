namespace Fspda.IO;

/// <summary>Knows the rows of totals at either edge of a body, and warns once of all that were left out.</summary>
/// <param name="plan">The body's columns.</param>
/// <param name="mayBeTotals">Whether a row lacks what a row of data must have.</param>
/// <param name="reading">The reading.</param>
internal sealed class TotalsRows(ColumnPlan plan, Func<Row, bool> mayBeTotals, Reading reading)
{
    private readonly List<(int Line, string Label)> taken = [];
    private int unlabelled;

    /// <summary>
    /// More rows without a label than this, at one edge, are data that has lost its labels. Google Ads writes a
    /// total for each kind of campaign, and may name it in a column that a long file does not use.
    /// </summary>
    private int MostUnlabelled => reading.Layout switch
    {
        Layout.Long => 20,
        Layout.Wide => 1,
        _ => 0,
    };

    /// <summary>Whether a label is like Google Ads' "Total: Account".</summary>
    public static bool IsPrefixed(string label) =>
        label.IndexOf(':') is int colon and > 0 && colon < label.Length - 1
        && label[..colon].TrimEnd().ToLowerInvariant() is "total" or "gesamt" or "totale" or "totaal";

    /// <summary>Whether the row is one of totals. If so, the warning will count it.</summary>
    public bool Take(Row row)
    {
        string[] labels = [.. Enumerable.Range(0, plan.Labels).Select(row.Text)];
        string? name = Array.Find(labels, label => ColumnTraits.NamesTotal(label) || IsPrefixed(label));

        // A report by day has its totals by day too.
        bool isDated = reading.Layout == Layout.Long && (IsPrefixed(labels[0]) || labels[0] == "--");
        bool isTotals = isDated || (mayBeTotals(row) && (name is not null || IsUnlabelled(labels)));
        if (isTotals)
        {
            taken.Add((row.Line, name ?? ""));
        }

        return isTotals;
    }

    public void NextEdge() => unlabelled = 0;

    public void Warn()
    {
        if (taken.Count == 0)
        {
            return;
        }

        taken.Sort((one, other) => one.Line.CompareTo(other.Line));
        (int line, string label) = taken[0];
        string first = label.Length > 0 ? $"The row {Phrase.Quote(label)}" : "The row without a label";
        string message = taken.Count == 1
            ? $"{first}, {reading.RowWord} {line}, was left out as a total. "
                + $"To keep it, {(label.Length > 0 ? "rename" : "label")} it."
            : $"{Phrase.Count(taken.Count, "row")} of totals were left out, the first at {reading.RowWord} {line} and "
                + $"the last at {reading.RowWord} {taken[^1].Line}. To keep one, label it as the others are.";
        reading.Warn("totals-row", message, new() { Line = line });
    }

    private bool IsUnlabelled(string[] labels) =>
        Array.TrueForAll(labels, label => label is "" or "--") && ++unlabelled <= MostUnlabelled;
}
