namespace Fspda.Numerics;

/// <summary>
/// A read-only view of series as the columns of a matrix. The columns lie anywhere in one array, so a choice of
/// units and periods needs no copy. Every value is finite.
/// </summary>
internal sealed class PanelMatrix(double[] values, int[] offsets, int rows)
{
    public double[] Values { get; } = values;

    /// <summary>Where each column starts in <see cref="Values"/>.</summary>
    public int[] Offsets { get; } = offsets;

    public int Rows { get; } = rows;

    public int Columns => Offsets.Length;

    public ReadOnlySpan<double> this[int column] => Values.AsSpan(Offsets[column], Rows);

    /// <summary>Columns that follow one another in the array.</summary>
    public static PanelMatrix Packed(double[] values, int rows, int columns)
    {
        int[] offsets = new int[columns];
        for (int j = 0; j < columns; j++)
        {
            offsets[j] = j * rows;
        }

        return new PanelMatrix(values, offsets, rows);
    }

    public ReadOnlyMemory<double> Column(int column) => Values.AsMemory(Offsets[column], Rows);

    public int[] AllColumns() => [.. Enumerable.Range(0, Columns)];
}
