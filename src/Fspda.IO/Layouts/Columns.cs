using System.Globalization;

namespace Fspda.IO;

/// <summary>A table's column names, and a sample of the cells below them.</summary>
internal sealed class Columns
{
    private readonly List<HeadRow> sample;
    private readonly NameIndex index;

    public Columns(Table table, Reading reading)
    {
        (int header, int below) = table.ColumnNames is null ? new HeaderSearch(table.Head, reading).Find() : (-1, 0);
        List<HeadRow> rows = table.Head.GetRange(below, table.Head.Count - below);
        if (rows.Count == 0)
        {
            throw reading.Error(
                "no-data", "there are column names but no rows. Check that the file was saved in full.");
        }

        Rows = rows;
        IsWhole = !table.IsHeadFull;

        // Notes have no numbers, or lack most of the columns.
        int width = header >= 0 ? table.Head[header].Extent : rows[0].Extent;
        sample = rows.FindAll(row => row.Numbers > 0 && row.Filled > 1 && 2 * row.Cells.Length > width);
        sample = sample.Count > 0 ? sample : rows;

        // Google Analytics puts its totals first, and names them in a cell beyond the last column.
        if (sample is [HeadRow top, _, ..] && top.Extent > width && ColumnTraits.NamesTotal(top[top.Extent - 1]))
        {
            sample = sample[1..];
        }

        IsNumbered = header < 0 && table.ColumnNames is null;
        Names = table.ColumnNames ?? (IsNumbered ? Numbered() : Named(table.Head[header], reading));
        HeaderLine = header >= 0 ? table.Head[header].Line : rows[0].Line - 1;
        index = reading.Index(Names, "column");
        Sieve = reading.Options.Where.Count > 0 ? new RowSieve(Names, reading) : null;
        if (Sieve is not null && sample.FindAll(Sieve.Passes) is { Count: > 1 } wanted)
        {
            (sample, Rows) = (wanted, rows.FindAll(Sieve.Passes));
        }

        reading.HeaderLine = header >= 0 ? HeaderLine : 0;
        reading.SkippedRows = header >= 0 ? header : below;
        if (IsNumbered)
        {
            reading.Warn(
                "no-header",
                $"The table has no row of names, so its columns are named by number, 1 to {Names.Length}.");
        }
    }

    /// <summary>Every column's name, which may be empty.</summary>
    public string[] Names { get; }

    /// <summary>The first rows below the header.</summary>
    public List<HeadRow> Rows { get; }

    /// <summary>Null where every row is kept. Of the first rows, those that it keeps are sampled, if any.</summary>
    public RowSieve? Sieve { get; }

    /// <summary>Whether the first rows are all that there are.</summary>
    public bool IsWhole { get; }

    /// <summary>The file's bytes and where they start, if they can be read again.</summary>
    public (Stream Bytes, long Start)? Source { get; init; }

    /// <summary>The body starts below this line.</summary>
    public int HeaderLine { get; }

    /// <summary>Whether the names are made up, for want of a header.</summary>
    public bool IsNumbered { get; }

    public int Count => Names.Length;

    /// <summary>The first column that has a name or a value.</summary>
    public int First => Math.Max(0, Next(-1));

    public int Find(string name, string? option) => index.Find(name, option);

    /// <summary>The next column that has a name or a value, or -1.</summary>
    public int Next(int column)
    {
        for (column++; column < Count; column++)
        {
            if (Names[column].Length > 0 || Sample(column).Length > 0)
            {
                return column;
            }
        }

        return -1;
    }

    /// <summary>The column's first cells that are not blank.</summary>
    public string[] Sample(int column) =>
        [.. sample.ConvertAll(row => row[column]).FindAll(cell => cell.Length > 0)];

    /// <summary>Whether the column's first cells are more often text than numbers.</summary>
    public bool IsText(int column)
    {
        int balance = 0;
        foreach (HeadRow row in sample)
        {
            balance += row.Kind(column) switch
            {
                CellKind.Text => 1,
                CellKind.Number => -1,
                _ => 0,
            };
        }

        return balance > 0;
    }

    /// <summary>The columns, in order, that pass a test.</summary>
    public int[] Where(Func<int, bool> test)
    {
        int[] found = new int[Count];
        int count = 0;
        for (int column = 0; column < Count; column++)
        {
            if (test(column))
            {
                found[count++] = column;
            }
        }

        return found[..count];
    }

    private string[] Numbered()
    {
        int shortest = sample.Min(row => row.Cells.Length);
        int width = sample.TrueForAll(row => row.Filled == shortest)
            ? shortest
            : sample.Max(row => Math.Min(row.Extent, sample[0].Cells.Length));
        return [.. Enumerable.Range(1, width).Select(column => column.ToString(CultureInfo.InvariantCulture))];
    }

    private string[] Named(HeadRow header, Reading reading)
    {
        string[] names = header.Cells[..header.Extent];
        if (names[0].StartsWith('#') && reading.Format == "text")
        {
            // NumPy writes its header as a comment.
            names = names[0] == "#" && reading.Separator == ' ' ? names[1..]
                : names[0].StartsWith("# ", StringComparison.Ordinal) ? [names[0][2..], .. names[1..]]
                : names;
        }

        // R's write.table gives its row names no place in the header.
        bool hasRowNames = reading.Format == "text"
            && names[0].Length > 0
            && header.Extent == header.Cells.Length
            && sample.TrueForAll(row => row.Cells.Length == names.Length + 1)
            && 2 * sample.FindAll(row => row.Extent > names.Length).Count > sample.Count
            && ColumnTraits.AreDistinct(Sample(0));
        return hasRowNames ? ["", .. names] : names;
    }
}
