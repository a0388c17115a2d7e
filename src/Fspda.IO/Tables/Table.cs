namespace Fspda.IO;

/// <summary>
/// A file's rows and columns, whatever its format. The first rows are read as text, to find the header and the
/// layout; then the body is read once, keeping only the columns that the layout needs.
/// </summary>
internal abstract class Table : IDisposable
{
    /// <summary>The first rows that are not blank.</summary>
    public List<HeadRow> Head { get; } = [];

    /// <summary>The columns' names, where the format keeps them apart from the rows.</summary>
    public string[]? ColumnNames { get; protected init; }

    /// <summary>Whether the head is enough to judge by: a few rows of a wide table, or many of a narrow one.</summary>
    public bool IsHeadFull => Head.Count >= 2000 || (Head.Count >= 6 && HeadCells >= 20_000);

    private long HeadCells { get; set; }

    /// <summary>Reads every row below the header, from the head on. It can be called once.</summary>
    public abstract List<Block> ReadBody(ColumnPlan plan);

    public abstract void Dispose();

    /// <summary>Refuses a row with more columns than the most units and a few columns of labels.</summary>
    protected static void CheckWidth(long columns, Reading reading) => reading.CheckUnits(columns - 100);

    protected void AddToHead(int line, string[] cells, Reading reading)
    {
        var row = new HeadRow(line, cells, reading.GapMarks);
        if (row.Filled > 0)
        {
            Head.Add(row);
            HeadCells += cells.Length;
        }
    }
}
