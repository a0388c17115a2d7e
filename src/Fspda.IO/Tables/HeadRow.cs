namespace Fspda.IO;

/// <summary>What a cell's text is, before anything is known of its column.</summary>
internal enum CellKind : byte
{
    Blank,
    Missing,
    Number,
    Text,
}

/// <summary>One of a table's first rows, as trimmed text.</summary>
internal sealed class HeadRow
{
    private readonly CellKind[] kinds;

    public HeadRow(int line, string[] cells, GapMarks? marks = null)
    {
        Line = line;
        Cells = cells;
        kinds = new CellKind[cells.Length];
        for (int column = 0; column < cells.Length; column++)
        {
            kinds[column] = WrittenNumber.KindOf(cells[column]);
            if (kinds[column] == CellKind.Text && marks?.Has(cells[column]) == true)
            {
                kinds[column] = CellKind.Missing;
            }

            Filled += kinds[column] == CellKind.Blank ? 0 : 1;
            Numbers += kinds[column] == CellKind.Number ? 1 : 0;
            Extent = kinds[column] == CellKind.Blank ? Extent : column + 1;
        }
    }

    public int Line { get; }

    public string[] Cells { get; }

    /// <summary>How many cells are not blank.</summary>
    public int Filled { get; }

    public int Numbers { get; }

    /// <summary>How many cells there are up to the last that is not blank.</summary>
    public int Extent { get; }

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public CellKind Kind(int column) => column < kinds.Length ? kinds[column] : CellKind.Blank;
}
