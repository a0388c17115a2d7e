namespace Fspda.IO;

/// <summary>Finds the column that holds the periods.</summary>
internal static class TimeColumnSearch
{
    /// <summary>The column, or -1 if the table has none.</summary>
    public static int Find(Columns columns, Reading reading)
    {
        if (reading.Options.Time is string given)
        {
            return columns.Find(given);
        }

        int[] named = Named(columns, reading);
        int[] spelt = columns.Where(column =>
            columns.IsText(column) && ColumnTraits.AreCalendar(columns.Sample(column), reading));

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
        && columns.Sample(column) is { Length: > 0 } cells
        && (columns.IsText(column)
            || Array.TrueForAll(cells, ColumnTraits.IsWhole)
            || ColumnTraits.StepEvenly(cells)
            || (column == columns.First && columns.Names[column] != "T" && ColumnTraits.ArePeriods(cells, reading))
            || ColumnTraits.AreCalendar(cells, reading)));

    /// <summary>Whether the first column only counts the rows, as R and pandas add it.</summary>
    public static bool HasRowCounter(Columns columns) =>
        (ColumnTraits.NamesRows(columns.Names[columns.First]) || columns.Names[columns.First] == "X")
        && ColumnTraits.CountRows(columns.Sample(columns.First));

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
        if (columns.IsText(first) || isUnnamed)
        {
            return first;
        }

        // Counts of something repeat often, and are no periods; a period that is there twice is a slip to report.
        bool mostlyDistinct = 10 * new HashSet<string>(periods).Count >= 9 * periods.Length;
        bool areCalendar = ColumnTraits.AreCalendar(periods, reading);
        bool areCounted = mostlyDistinct && periods.Length > 2 && Array.TrueForAll(periods, ColumnTraits.IsWhole);
        return (areCalendar || areCounted) && ColumnTraits.StepEvenly(periods) ? first : -1;
    }
}
