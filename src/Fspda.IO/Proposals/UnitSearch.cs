namespace Fspda.IO;

/// <summary>Finds the column that names the units of a long table.</summary>
internal static class UnitSearch
{
    /// <summary>The likeliest column, or -1. It is neither the same in every row nor a key of the rows.</summary>
    public static int Find(Columns columns, int time, Reading reading)
    {
        string[] periods = time < 0 ? [] : columns.Sample(time);
        bool Varies(int column) => ColumnTraits.Vary(columns.Sample(column));
        int[] ranked =
        [
            .. Candidates(columns, time, reading)
                .Where(column => !IsKey(columns.Sample(column), periods) && (Varies(column) || !columns.IsWhole))
                .OrderByDescending(column => (Rank(columns, column, periods), Varies(column))),
        ];

        // In a large file that is sorted by unit, all the first rows may be one unit's.
        int[] constant = [.. ranked.TakeWhile(column => !Varies(column))];
        int[] varying = constant.Length == 0 ? [] : Rereading.Varying(columns, constant, reading) ?? constant;
        return ranked.FirstOrDefault(column => Varies(column) || varying.Contains(column), -1);
    }

    /// <summary>The columns that hold names or codes.</summary>
    public static int[] Candidates(Columns columns, int time, Reading reading)
    {
        string[] periods = time < 0 ? [] : columns.Sample(time);
        return columns.Where(column =>
            column != time
            && !ColumnTraits.NamesTime(columns.Names[column])
            && columns.Sample(column) is { Length: > 0 } cells
            && !ColumnTraits.NamesRows(columns.Names[column])
            && (columns.IsText(column)
                ? !ColumnTraits.AreCalendar(cells, reading)
                : ColumnTraits.NamesUnit(columns.Names[column])
                    || (IsCode(cells, periods) && !ColumnTraits.Measures(columns.Names[column], cells))));
    }

    private static int Rank(Columns columns, int column, string[] periods)
    {
        (string name, string[] cells) = (columns.Names[column], columns.Sample(column));

        // Customers tell the orders of a day apart too, but unlike units they are absent on most days.
        bool isDense = 4L * cells.Length >= (long)cells.Distinct().Count() * periods.Distinct().Count();
        bool isTested = ColumnTraits.Repeat(periods) || !ColumnTraits.Vary(cells);
        bool mayNameUnits = ColumnTraits.NamesUnit(name) || ColumnTraits.EndsInPlace(name);
        return (isDense && isTested && TellApart(cells, periods) ? 8 : 0)
            + (columns.IsText(column) ? 4 : 0)
            + (ColumnTraits.NamesPlace(name) ? 3 : mayNameUnits ? 2 : 0)
            - (ColumnTraits.NamesSeries(name) ? 9 : 0)
            - (isDense || ColumnTraits.NamesUnit(name) ? 0 : 1)
            - (ColumnTraits.Vary(cells) || ColumnTraits.NamesUnit(name) ? 0 : 9)
            + (!columns.IsWhole && !ColumnTraits.Vary(cells) && ColumnTraits.NamesPlace(name) ? 6 : 0);
    }

    /// <summary>Many units sorted by time are all distinct at first too, but then the periods are few.</summary>
    private static bool IsKey(string[] cells, string[] periods) =>
        cells.Length > 3 && 3 * cells.Distinct().Count() > 2 * cells.Length && periods.Distinct().Count() > 2;

    private static bool TellApart(string[] units, string[] periods) =>
        units.Length == periods.Length && units.Zip(periods).Distinct().Count() == units.Length;

    private static bool IsCode(string[] cells, string[] periods) =>
        cells.All(ColumnTraits.IsWhole) && ColumnTraits.Repeat(cells) && TellApart(cells, periods);
}
