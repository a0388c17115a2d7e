namespace Fspda.Numerics;

/// <summary>
/// A read-only view of series as the columns of a matrix. The columns lie anywhere in one array, so a choice of
/// units and periods needs no copy. Every value is finite.
/// </summary>
internal sealed class PanelMatrix(double[] values, int[] offsets, int rows)
{
    /// <summary>The owner of the treated unit's own covariates.</summary>
    public const int Treated = -1;

    /// <summary>
    /// The owner of a series that is no unit's, such as a dummy or the weather, and is open to them all.
    /// </summary>
    public const int Shared = -2;

    private int[]? numbers;

    public double[] Values { get; } = values;

    /// <summary>Where each column starts in <see cref="Values"/>.</summary>
    public int[] Offsets { get; } = offsets;

    public int Rows { get; } = rows;

    /// <summary>For each column, the one with its unit's outcome. Null where every column is an outcome.</summary>
    public int[]? Owners { get; init; }

    /// <summary>Null where the periods are plain numbers, and in a view of some columns.</summary>
    public RowDates? Dates { get; init; }

    /// <summary>Whether the outcomes are amounts of which none, treated or not, is negative before the start.</summary>
    public bool IsNeverNegative => Signs?.Value == true;

    public int Columns => Offsets.Length;

    /// <summary>
    /// How many of the last columns are controls' own covariates, which are candidates only where that control stands
    /// in for the treated unit.
    /// </summary>
    public int Reserved { get; init; }

    /// <summary>How many columns are candidates for the treated unit.</summary>
    public int Offered => Columns - Reserved;

    /// <summary>Found only when asked, since it takes a pass over the panel.</summary>
    private Lazy<bool>? Signs { get; init; }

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

    /// <summary>All but the reserved columns.</summary>
    public int[] AllColumns() => [.. Enumerable.Range(0, Offered)];

    /// <summary>The candidates of one control that stands in for the treated unit.</summary>
    public int[] AllBut(int unit)
    {
        if (Owners is not null)
        {
            return ForStandIns(AllColumns(), unit);
        }

        // Placebos hold such a list for every unit at once. Pinned, the long ones are not copied by the collector.
        int[] others = GC.AllocateUninitializedArray<int>(Columns - 1, pinned: Columns is > 500 and < 10_000);
        int[] all = numbers ??= AllColumns();
        all.AsSpan(0, unit).CopyTo(others);
        all.AsSpan(unit + 1).CopyTo(others.AsSpan(unit));
        return others;
    }

    /// <summary>A view of some columns as columns 0, 1, 2 and so on.</summary>
    public PanelMatrix Select(int[] columns) => new(Values, Array.ConvertAll(columns, column => Offsets[column]), Rows);

    /// <summary>The same columns, with what is known of their rows.</summary>
    public PanelMatrix With(RowDates? dates, Lazy<bool>? isNeverNegative) =>
        new(Values, Offsets, Rows) { Owners = Owners, Reserved = Reserved, Dates = dates, Signs = isNeverNegative };

    public int Owner(int column) => Owners?[column] ?? column;

    /// <summary>The columns that are not covariates.</summary>
    public int[] OutcomesAmong(int[] columns) =>
        Owners is null ? columns : Array.FindAll(columns, column => Owners[column] == column);

    /// <summary>The columns less some units' outcomes and their covariates.</summary>
    public int[] Without(int[] columns, params int[] units) =>
        Array.FindAll(columns, column => !units.AsSpan().Contains(Owner(column)));

    /// <summary>The candidates of controls taken as treated, with no own covariates but theirs.</summary>
    public int[] ForStandIns(int[] columns, params int[] units) =>
    [
        .. Without(columns, [Treated, .. units]).Where(column => column < Offered),
        .. Enumerable.Range(Offered, Reserved).Where(column => units.AsSpan().Contains(Owner(column))),
    ];

    public double[] Mean(int[] columns)
    {
        double[] mean = new double[Rows];
        Array.ForEach(columns, column => Vectors.AddScaled(mean, 1.0 / columns.Length, this[column]));
        return mean;
    }
}
