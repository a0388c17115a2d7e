namespace Fspda.IO;

/// <summary>
/// A table's columns and first rows, and the options proposed for reading it. They are judged by the first rows,
/// so the file may yet fail to read as a panel. The rest is read only if those rows all seem to be one unit's.
/// </summary>
public sealed class FilePreview
{
    private const int MostRows = 20;

    internal FilePreview(Columns columns, Reading reading)
    {
        Columns = [.. columns.Names.Select((name, at) => new FileColumn(name, ContentOf(columns, at, reading)))];
        Rows = [.. columns.Rows.Take(MostRows).Select(row => columns.Names.Select((_, at) => row[at]).ToArray())];
        ReadOptions given = reading.Options;
        Layout = given.Layout ?? LayoutChoice.Detect(columns, reading);
        Proposed = Layout switch
        {
            IO.Layout.Long => LongProposal.Options(columns, reading),
            IO.Layout.Wide when TimeColumnSearch.Find(columns, reading) is int time and >= 0 =>
                new ShapingProposal(columns, new Roles(-1, time, -1), reading).AddTo(given, columns.Rows),
            _ => given,
        };
        RowFilter[] chosen = [.. Proposed.Where.Skip(given.Where.Count)];
        bool mayCombine = given.Aggregate is null && (chosen.Length > 0
            ? ShapingAdvice.AreParts(chosen)
            : Proposed.Aggregate is not (null or Aggregate.Count));
        Aggregate[] ways = mayCombine ? [Aggregate.Sum, Aggregate.Mean] : [];
        Alternatives =
        [
            .. ways.Where(way => way != Proposed.Aggregate)
                .Select(way => Proposed with { Where = given.Where, Aggregate = way }),
        ];
    }

    /// <summary>Every column, in the order of the file.</summary>
    public IReadOnlyList<FileColumn> Columns { get; }

    /// <summary>Up to 20 rows from below the header, as text, each with a cell for every column.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Rows { get; }

    /// <summary>The layout given, or else the likeliest; null where the table could have either of two.</summary>
    public Layout? Layout { get; }

    /// <summary>
    /// The options given, and the likeliest for what they leave open: the columns of units, periods and outcomes, and
    /// how to join, keep or combine rows so that each unit has one for each period.
    /// </summary>
    public ReadOptions Proposed { get; }

    /// <summary>
    /// Other options that the rows suit as well, so that only their owner can choose: adding up or averaging the
    /// kinds of row of which <see cref="Proposed"/> keeps one, or a mean for its sum. Empty if there are none.
    /// </summary>
    public IReadOnlyList<ReadOptions> Alternatives { get; }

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
