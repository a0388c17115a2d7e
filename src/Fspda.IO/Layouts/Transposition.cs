namespace Fspda.IO;

/// <summary>Turns a wide table's rows into one series for each unit.</summary>
internal sealed class Transposition
{
    /// <summary>Rows read side by side, so that their cache misses overlap and whole lines are written.</summary>
    private const int Band = 16;

    /// <summary>One job writes about half a megabyte, which stays in a core's cache.</summary>
    private const int CellsPerJob = 1 << 16;

    private readonly double[][] arrays;
    private readonly int[] offsets;
    private readonly int[] slots;
    private readonly bool decimalComma;

    /// <summary>Orders the rows by period.</summary>
    /// <param name="rows">One row for each period.</param>
    /// <param name="places">Each row's period.</param>
    /// <param name="slots">Each unit's slot.</param>
    /// <param name="decimalComma">Whether the file's decimal mark is a comma.</param>
    public Transposition(Row[] rows, int[] places, int[] slots, bool decimalComma)
    {
        this.slots = slots;
        this.decimalComma = decimalComma;
        arrays = new double[rows.Length][];
        offsets = new int[rows.Length];
        for (int r = 0; r < rows.Length; r++)
        {
            arrays[places[r]] = rows[r].Block.Cells;
            offsets[places[r]] = rows[r].Offset;
        }
    }

    public double[] Run(Reading reading)
    {
        double[] values = LargeArray.Allocate(slots.Length * arrays.Length);
        int unitsPerJob = Math.Max(Band, CellsPerJob / arrays.Length);
        reading.Spread((slots.Length + unitsPerJob - 1) / unitsPerJob, job =>
        {
            for (int period = 0; period < arrays.Length; period += Band)
            {
                CopyBand(values, period, job * unitsPerJob, Math.Min(slots.Length, (job + 1) * unitsPerJob));
            }
        });
        return values;
    }

    private void CopyBand(double[] values, int firstPeriod, int firstUnit, int endUnit)
    {
        double[][] rows = arrays;
        int[] starts = offsets;
        int endPeriod = Math.Min(rows.Length, firstPeriod + Band);
        for (int unit = firstUnit; unit < endUnit; unit++)
        {
            int slot = slots[unit];
            int series = unit * rows.Length;
            for (int t = firstPeriod; t < endPeriod; t++)
            {
                double cell = rows[t][starts[t] + slot];
                values[series + t] = double.IsNaN(cell) ? Cell.Value(cell, decimalComma) : cell;
            }
        }
    }
}
