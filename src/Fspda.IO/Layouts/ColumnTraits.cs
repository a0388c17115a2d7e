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
        "unit" or "id" or "unitid" or "storeid" or "firm" or "name" or "fips" || NamesPlace(name);

    /// <summary>Whether the name is one that statistics offices and analytics tools give to places.</summary>
    public static bool NamesPlace(string name) => Word(name) is
        "country" or "countryname" or "countrycode" or "iso3" or "iso3c" or "isocode" or "state" or "region"
        or "county" or "city" or "geo" or "location" or "market" or "entity" or "refarea" or "referencearea"
        or "area" or "geography" or "geoname" or "province" or "prefecture" or "district" or "municipality"
        or "metro" or "dma" or "store" or "shop" or "branch" or "land" or "bundesland" or "pays" or "país" or "pais";

    /// <summary>Whether the name is like "Shipping Province".</summary>
    public static bool EndsInPlace(string name) => NamesPlace(LastWord(name));

    /// <summary>Whether a column of this name says what is measured, so that its kinds cannot be added up.</summary>
    public static bool NamesSeries(string name) => Word(name) is
        "measure" or "indicator" or "indicatorname" or "indicatorcode" or "series" or "seriesname" or "seriescode"
        or "variable" or "metric" or "subject" or "element" or "naitem" or "unitmeasure" or "unitofmeasure"
        or "statistic" or "adjustment" or "sadj" || NamesFrequency(name);

    public static bool NamesFrequency(string name) => Word(name) is "freq" or "frequency";

    /// <summary>The part of a date that a column of this name holds, in English; or null.</summary>
    public static string? PartOfDate(string name) => Word(name) switch
    {
        "year" or "yr" or "isoyear" or "jahr" or "année" or "annee" or "año" or "ano" or "anno" or "jaar" => "year",
        "half" or "halfyear" or "semester" => "half",
        "quarter" or "qtr" or "quartal" or "trimestre" => "quarter",
        "month" or "mon" or "monat" or "mois" or "mes" or "mese" or "maand" => "month",
        "week" or "wk" or "isoweek" or "weeknumber" or "woche" or "kw" or "semaine" or "semana" => "week",
        "day" or "tag" or "jour" or "día" or "dia" or "dag" => "day",
        _ => null,
    };

    /// <summary>Whether the name is that of a key, such as order_id, OrderID or "Invoice No.".</summary>
    public static bool NamesKey(string name) =>
        LastWord(name) is "id" or "no" or "nr" or "number" or "code" or "key" or "sku" or "zip" or "fips"
        || Word(name) is "orderid" or "userid" or "customerid" or "transactionid" or "invoice" or "postcode"
        || name.EndsWith('#');

    public static bool NamesValue(string name) => Word(name) is
        "obsvalue" or "value" or "values" or "outcome" or "y" or "amount";

    /// <summary>Whether the name is that of a level, whose rows are averaged and not added up.</summary>
    public static bool NamesLevel(string name) => name.Contains('%') || Words(name).Any(word => word is
        "rate" or "ratio" or "share" or "percent" or "pct" or "index" or "score" or "rating" or "avg" or "average"
        or "mean" or "temp" or "temperature" or "ctr" or "cpc")
        || (LastWord(name) == "price" && Words(name)[0] != "total");

    /// <summary>Whether a column's numbers measure something, as coordinates do, and so are no unit's code.</summary>
    public static bool Measures(string name, string[] cells)
    {
        string[] numbers = Array.FindAll(cells, cell => WrittenNumber.KindOf(cell) == CellKind.Number);
        bool isNamed = Words(name).Any(word => word is "lat" or "latitude" or "lon" or "long" or "lng" or "longitude"
            or "pop" or "population" or "weight" or "size" or "altitude" or "elevation" or "density" or "km2");
        return 2 * numbers.Length > cells.Count(cell => cell.Length > 0) && !NamesKey(name)
            && (isNamed || (!NamesUnit(name) && Array.Exists(numbers, HasFraction)));

        static bool HasFraction(string cell) =>
            !IsWhole(cell.EndsWith(".0", StringComparison.Ordinal) ? cell[..^2] : cell);
    }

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

    /// <summary>Whether more than a tenth of the cells are repeats.</summary>
    public static bool Repeat(string[] cells) => 10 * new HashSet<string>(cells).Count < 9 * cells.Length;

    public static bool Vary(string[] cells) => Array.Exists(cells, cell => cell != cells[0]);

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

    private static string LastWord(string name) => Words(name) is [.., string last] ? last : "";

    /// <summary>The words of a name in lower case, whether marks or capitals part them.</summary>
    private static string[] Words(string name) => string
        .Concat(name.Select((letter, at) =>
            !char.IsLetterOrDigit(letter) ? " "
            : at > 0 && char.IsUpper(letter) && char.IsLower(name[at - 1]) ? $" {letter}"
            : $"{letter}"))
        .ToLowerInvariant()
        .Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static string Word(string name) => name.ToLowerInvariant()
        .Replace(" ", "", StringComparison.Ordinal)
        .Replace("_", "", StringComparison.Ordinal);
}
