namespace Fspda.IO;

/// <summary>
/// A table's columns and first rows, and the options proposed for reading it. All is judged by the first rows alone,
/// so the file may yet fail to read as a panel.
/// </summary>
public sealed class FilePreview
{
    private const int MostRows = 20;

    internal FilePreview(Columns columns, Reading reading)
    {
        Columns = [.. columns.Names.Select((name, at) => new FileColumn(name, ContentOf(columns, at, reading)))];
        Rows = [.. columns.Rows.Take(MostRows).Select(row => columns.Names.Select((_, at) => row[at]).ToArray())];
        Layout = reading.Options.Layout ?? LayoutChoice.Detect(columns, reading);
        (int unit, int time, int outcome) = Layout switch
        {
            IO.Layout.Long => LongProposal.Roles(columns, reading),
            IO.Layout.Wide => (-1, TimeColumnSearch.Find(columns, reading), -1),
            _ => (-1, -1, -1),
        };
        Unit = columns.Names.ElementAtOrDefault(unit);
        Time = columns.Names.ElementAtOrDefault(time);
        Outcome = columns.Names.ElementAtOrDefault(outcome);
    }

    /// <summary>Every column, in the order of the file.</summary>
    public IReadOnlyList<FileColumn> Columns { get; }

    /// <summary>Up to 20 rows from below the header, as text, each with a cell for every column.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Rows { get; }

    /// <summary>The layout given, or else the likeliest; null where the table could have either of two.</summary>
    public Layout? Layout { get; }

    /// <summary>In a long file, the unit's column: the one given, or else the likeliest, if there is one.</summary>
    public string? Unit { get; }

    /// <summary>In a long or wide file, the periods' column, chosen likewise.</summary>
    public string? Time { get; }

    /// <summary>In a long file, the outcome's column, chosen likewise.</summary>
    public string? Outcome { get; }

    private static ColumnContent ContentOf(Columns columns, int column, Reading reading)
    {
        string[] cells = columns.Sample(column);
        bool isText = columns.IsText(column);

        // Amounts can pass for years, so numbers are periods only under a name that says so.
        bool arePeriods = ColumnTraits.NamesTime(columns.Names[column])
            ? ColumnTraits.ArePeriods(cells, reading)
            : isText && ColumnTraits.AreCalendar(cells, reading);
        return cells.Length == 0 ? ColumnContent.Empty
            : arePeriods ? ColumnContent.Periods
            : isText ? ColumnContent.Text
            : ColumnContent.Numbers;
    }
}
