using ExcelDataReader;

namespace Fspda.IO;

/// <summary>Gives a merged cell's value to the cells that it covers, row by row.</summary>
internal sealed class MergedCells(CellRange[]? ranges, int width)
{
    private readonly Queue<CellRange> waiting = new(
        (ranges ?? []).Where(range => (uint)range.FromColumn < width).OrderBy(range => range.FromRow));

    private readonly List<(CellRange Range, Field Value)> open = [];
    private readonly bool[] isInUse = new bool[width];

    public void Fill(int row, Field[] fields)
    {
        open.RemoveAll(merged => merged.Range.ToRow < row);
        while (waiting.TryPeek(out CellRange? next) && next.FromRow <= row)
        {
            open.Add((waiting.Dequeue(), fields[next.FromColumn]));
        }

        // A title, a note or a name that is only wide stays one cell: a value spreads sideways in a row of numbers,
        // and into columns that have had something of their own.
        bool hasNumbers = open.Count > 0 && Array.Exists(fields, field => !double.IsNaN(field.Number));
        foreach ((CellRange range, Field value) in open)
        {
            int last = hasNumbers ? Math.Min(range.ToColumn, width - 1) : range.FromColumn;
            for (int column = range.FromColumn; column <= last; column++)
            {
                bool takes = !fields[column].IsFilled && (column == range.FromColumn || isInUse[column]);
                fields[column] = takes ? value : fields[column];
            }
        }

        for (int column = 0; open.Count + waiting.Count > 0 && column < width; column++)
        {
            isInUse[column] |= fields[column].IsFilled;
        }
    }
}
