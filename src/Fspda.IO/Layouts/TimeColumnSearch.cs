namespace Fspda.IO;

/// <summary>Finds the column that holds the periods.</summary>
internal static class TimeColumnSearch
{
    /// <summary>The column, or -1 if the table has none.</summary>
    public static int Find(Columns columns, Reading reading)
    {
        if (reading.Options.Time is string given)
        {
            return columns.Find(given, "time");
        }

        int[] named = Named(columns, reading);
        int[] spelt = columns.Where(column =>
            columns.IsText(column) && ColumnTraits.AreCalendar(columns.Sample(column), reading));

        int year = Array.FindIndex(columns.Names, name => name.Equals("year", StringComparison.OrdinalIgnoreCase));
        if (year >= 0 && spelt.Length == 0 && PartOfYear(columns, year, named) >= 0)
        {
            return year;
        }

        // Of "year", "t" and "date", take one that tells the rows apart, and the calendar if it can.
        int best = -1;
        int bestRank = -1;
        foreach (int column in (int[])[.. named, .. spelt])
        {
            string[] cells = columns.Sample(column);
            int rank = (ColumnTraits.AreDistinct(cells) ? 2 : 0) + (ColumnTraits.AreCalendar(cells, reading) ? 1 : 0);
            (best, bestRank) = rank > bestRank ? (column, rank) : (best, bestRank);
        }

        return best >= 0 ? best : InFront(columns, reading);
    }

    /// <summary>The columns whose names say that they hold periods, and whose cells agree.</summary>
    public static int[] Named(Columns columns, Reading reading) => columns.Where(column =>
        ColumnTraits.NamesTime(columns.Names[column])
        && (columns.Names[column] != "T" || column == columns.First)
        && columns.Sample(column) is { Length: > 0 } cells
        && (columns.IsText(column)
            || Array.TrueForAll(cells, ColumnTraits.IsWhole)
            || ColumnTraits.StepEvenly(cells)
            || (column == columns.First && ColumnTraits.ArePeriods(cells, reading))
            || ColumnTraits.AreCalendar(cells, reading)));

    /// <summary>The column that numbers the months, quarters or weeks within a column of years, or -1.</summary>
    public static int PartOfYear(Columns columns, int time, int[] named)
    {
        bool IsPart(int column) => columns.Names[column].ToLowerInvariant() is "month" or "quarter" or "week"
            && Array.TrueForAll(columns.Sample(column), cell => cell.Length <= 2 || !cell.Any(char.IsAsciiDigit));
        bool hasParts = columns.Names[time].Equals("year", StringComparison.OrdinalIgnoreCase)
            && !ColumnTraits.AreDistinct(columns.Sample(time));
        return hasParts ? named.Reverse().FirstOrDefault(IsPart, -1) : -1;
    }

    /// <summary>Whether the first column only counts the rows, as R and pandas add it.</summary>
    public static bool HasRowCounter(Columns columns) =>
        StartsWithRowNames(columns) && ColumnTraits.CountRows(columns.Sample(columns.First));

    /// <summary>Whether the first column is named as R and pandas name their row names.</summary>
    public static bool StartsWithRowNames(Columns columns) =>
        ColumnTraits.NamesRows(columns.Names[columns.First]) || columns.Names[columns.First] == "X";

    /// <summary>The first column after any row counter, if its numbers step evenly.</summary>
    private static int InFront(Columns columns, Reading reading)
    {
        int first = HasRowCounter(columns) ? columns.Next(columns.First) : columns.First;
        if (first < 0)
        {
            return -1;
        }

        string[] cells = columns.Sample(first);
        string[] periods = Array.FindAll(cells, cell => PeriodColumn.IsPeriod(cell, reading));
        bool isUnnamed = ColumnTraits.NamesRows(columns.Names[first]);
        if (columns.IsText(first) || isUnnamed || AreYearsInOrder(cells))
        {
            return first;
        }

        // Counts of something repeat often, and are no periods; a period that is there twice is a slip to report.
        bool mostlyDistinct = 10 * new HashSet<string>(periods).Count >= 9 * periods.Length;
        bool areCalendar = ColumnTraits.AreCalendar(periods, reading);
        bool areCounted = mostlyDistinct && periods.Length > 2 && Array.TrueForAll(periods, ColumnTraits.IsWhole);
        return (areCalendar || areCounted) && ColumnTraits.StepEvenly(periods) ? first : -1;
    }

    /// <summary>Years of elections or surveys may be any distance apart.</summary>
    private static bool AreYearsInOrder(string[] cells) =>
        cells.Length > 4
        && Array.TrueForAll(cells, cell => cell is ['1', '9', _, _] or ['2', '0', _, _] && ColumnTraits.IsWhole(cell))
        && cells.Zip(cells[1..], string.CompareOrdinal).All(order => order < 0);
}
