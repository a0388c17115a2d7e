using System.Globalization;

namespace Fspda.IO;

/// <summary>What a column's name and first cells say about its role.</summary>
internal static class ColumnTraits
{
    public static bool NamesTime(string name) => Word(name) is
        "year" or "yr" or "quarter" or "qtr" or "month" or "week" or "day" or "date" or "time" or "period" or "t"
        or "datetime" or "timestamp" or "timeperiod" or "yearmonth" or "yearquarter" or "ym" or "yq" or "ds"
        or "jahr" or "quartal" or "monat" or "woche" or "datum" or "zeit" or "année" or "annee" or "mois"
        or "trimestre" or "semaine" or "période" or "periode" or "año" or "ano" or "anno" or "mes" or "mese"
        or "fecha" or "periodo" or "jaar" or "maand";

    public static bool NamesUnit(string name) => Word(name) is
        "unit" or "id" or "unitid" or "country" or "countryname" or "state" or "region" or "county" or "city"
        or "store" or "storeid" or "firm" or "geo" or "location" or "market" or "name" or "entity" or "fips" or "dma";

    /// <summary>Whether a row or column of this name sums up the others.</summary>
    public static bool NamesTotal(string name) => name is "All" || Word(name).TrimEnd(':') is
        "total" or "totals" or "grandtotal" or "sum" or "average" or "mean"
        or "summe" or "gesamt" or "insgesamt" or "totale" or "totaal";

    /// <summary>Whether this is what R, pandas or a spreadsheet calls a column of row names.</summary>
    public static bool NamesRows(string name) =>
        name is "" or "Unnamed: 0" or "...1" or "index" or "rownames" or "__index_level_0__";

    public static bool IsWhole(string cell) =>
        long.TryParse(cell, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _);

    public static bool AreDistinct(string[] cells) => new HashSet<string>(cells).Count == cells.Length;

    /// <summary>Whether the cells count 0, 1, 2 or 1, 2, 3 and so on.</summary>
    public static bool CountRows(string[] cells)
    {
        int start = cells is ["0", ..] ? 0 : 1;
        for (int i = 0; i < cells.Length; i++)
        {
            if (cells[i] != (start + i).ToString(CultureInfo.InvariantCulture))
            {
                return false;
            }
        }

        return cells.Length > 0;
    }

    /// <summary>Whether most cells are periods, if only plain numbers.</summary>
    public static bool ArePeriods(string[] cells, Reading reading) =>
        Most(cells, cell => PeriodColumn.IsPeriod(cell, reading));

    /// <summary>Whether most cells are periods of the calendar, in words or as numbers like 2013 and 201301.</summary>
    public static bool AreCalendar(string[] cells, Reading reading) => Most(cells, cell => IsCalendar(cell, reading));

    public static bool IsCalendar(string cell, Reading reading) =>
        PeriodColumn.Guess(cell, reading) is Period period
        && (period.Frequency != Frequency.Number
            || (NumberCodes.Read(period.Ordinal, NumberCode.MonthFraction)
                ?? NumberCodes.Read(period.Ordinal, NumberCode.YearWeek)
                ?? NumberCodes.Read(period.Ordinal, NumberCode.YearMonthDay)) is not null);

    /// <summary>Whether the cells are numbers that, sorted and without repeats, mostly lie one step apart.</summary>
    public static bool StepEvenly(string[] cells)
    {
        var periods = new Period[cells.Length];
        for (int i = 0; i < cells.Length; i++)
        {
            if (PeriodSpelling.Read(cells[i]) is not { Frequency: Frequency.Number } period)
            {
                return false;
            }

            periods[i] = period;
        }

        double[] ordinals = Spacing.SortedOrdinals(BareNumbers.Calendar(periods) ?? periods);
        double step = Spacing.Step(ordinals);
        int even = 0;
        for (int i = 1; i < ordinals.Length; i++)
        {
            even += ordinals[i] - ordinals[i - 1] < 1.001 * step ? 1 : 0;
        }

        return ordinals.Length >= 2 && 4 * even >= 3 * (ordinals.Length - 1);
    }

    private static bool Most(string[] cells, Func<string, bool> test)
    {
        int count = Math.Min(cells.Length, 15);
        int passed = 0;
        for (int i = 0; i < count; i++)
        {
            passed += test(cells[i]) ? 1 : 0;
        }

        return 2 * passed > count;
    }

    private static string Word(string name) => name.ToLowerInvariant()
        .Replace(" ", "", StringComparison.Ordinal)
        .Replace("_", "", StringComparison.Ordinal);
}
