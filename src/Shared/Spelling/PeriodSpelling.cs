using System.Globalization;

namespace Fspda;

/// <summary>Reads one period from text. What only a whole column can settle is a parameter.</summary>
internal static class PeriodSpelling
{
    public const string Examples = "Write periods like 2013, 2013Q1, 2013-01, 2013-W05 or 2013-01-15.";

    /// <summary>Two-digit years below this are in the 2000s, the others in the 1900s.</summary>
    public const int UsualPivot = 50;

    private const int Longest = 64;

    /// <summary>The pivot that puts a two-digit year in the hundred years around the middle of the periods.</summary>
    public static int Pivot(IReadOnlyList<Period> periods) =>
        Math.Clamp((periods[periods.Count / 2].ToDate()?.Year ?? 2000) - 1950, 0, 100);

    /// <summary>Whether this is how R, pandas or a database writes a start that never comes.</summary>
    public static bool IsNever(string text) =>
        text.ToUpperInvariant() is "0" or "INF" or "+INF" or "INFINITY" or "NAT" or "NEVER" or "9999"
        || text.StartsWith("9999-12-31", StringComparison.Ordinal);

    /// <summary>The period, or null. A bare number comes back as such; see <see cref="NumberCodes"/>.</summary>
    public static Period? Read(string text, DateOrder order = DateOrder.DayFirst, int pivot = UsualPivot) =>
        ReadOne(text, order, pivot) ?? (text.Length <= Longest ? DateRanges.First(text, order, pivot) : null);

    /// <summary>As <see cref="Read(string, DateOrder, int)"/>, but for no range of dates.</summary>
    public static Period? ReadOne(string text, DateOrder order, int pivot)
    {
        text = WithoutNote(text.Trim());
        if (text.Length is 0 or > Longest)
        {
            return null;
        }

        if (double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double plain))
        {
            return double.IsFinite(plain) ? Period.FromNumber(plain + 0.0) : null;
        }

        // DataBank repeats the period in brackets: 2013 [YR2013].
        int bracket = text.IndexOf('[');
        text = bracket > 0 && text[^1] == ']' ? text[..bracket] : text;

        // pandas writes a week as its first and last day: 2013-01-07/2013-01-13.
        text = text.Length == 21 && text[10] == '/' && text[4] == '-' ? text[..10] : text;
        if (!TimeOfDay.TrySplit(ref text, out int seconds) || DateParts.Split(text) is not DateParts parts)
        {
            return null;
        }

        Period? period = Read(parts, order, pivot);
        if (seconds == 0 || period is not Period day)
        {
            return period;
        }

        return day.Frequency == Frequency.Day
            ? Period.FromDate(day.ToDate()!.Value.AddSeconds(seconds), Frequency.Time)
            : null;
    }

    /// <summary>A period with a year in it, less a note after it: 2022 (A), 2022 [est.], 2022* or 2022p.</summary>
    public static string WithoutNote(string text)
    {
        // A year that is actual, estimated, forecast, provisional or revised.
        if (text is ['1', '9', _, _, _, ..] or ['2', '0', _, _, _, ..] && text.Length <= 6
            && char.IsAsciiDigit(text[2]) && char.IsAsciiDigit(text[3])
            && text[4..].TrimStart() is [char flag] && "aefprAEFPR".Contains(flag))
        {
            return text[..4];
        }

        string bare = text.TrimEnd('*', '†', '‡', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹');
        int open = bare is [.., ')' or ']'] ? bare.LastIndexOfAny(['(', '[']) : -1;
        bare = open > 0 && IsNote(bare[(open + 1)..^1]) ? bare[..open] : bare;
        bool IsYearAt(int at) => bare[at..] is ['1' or '2', _, _, _, ..] && bare[at..(at + 4)].All(char.IsAsciiDigit);
        return bare.Length < text.Length && Enumerable.Range(0, bare.Length).Any(IsYearAt) ? bare.TrimEnd() : text;

        // Q1, II and Jan–Jun say which part of the year is meant.
        static bool IsNote(string note) => note.StartsWith("note", StringComparison.OrdinalIgnoreCase)
            || (!note.Any(char.IsDigit) && note.ToLowerInvariant().Split(' ', '-', '–', '.')
                .All(word => word is not ("i" or "ii" or "iii" or "iv") && DateWords.MonthOf(word) == 0));
    }

    /// <summary>The numbered half, quarter, month or week of a year, or null where there is none.</summary>
    public static Period? InYear(int year, Frequency frequency, int number)
    {
        if (!IsYear(year) || number < 1 || frequency == Frequency.Number)
        {
            return null;
        }

        if (frequency == Frequency.Week)
        {
            return number <= ISOWeek.GetWeeksInYear(year)
                ? Period.FromDate(ISOWeek.ToDateTime(year, number, DayOfWeek.Monday), frequency)
                : null;
        }

        int count = PerYear(frequency);
        return number <= count ? Period.FromOrdinal(frequency, (year * count) + number - 1) : null;
    }

    public static Period? Date(int year, int month, int day) =>
        IsYear(year) && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? Period.FromDate(new DateTime(year, month, day), Frequency.Day)
            : null;

    public static int PerYear(Frequency frequency) => frequency switch
    {
        Frequency.HalfYear => 2,
        Frequency.Quarter => 4,
        Frequency.Month => 12,
        _ => 1,
    };

    private static bool IsYear(int year) => year is >= 1000 and <= 9000;

    private static Period? Read(DateParts parts, DateOrder order, int pivot)
    {
        (int a, int b, int c) = (parts.Number(0), parts.Number(1), parts.Number(2));
        int Year(int index) => parts.Year(index, pivot);
        return parts.Shape switch
        {
            "Y" => InYear(a, Frequency.Year, 1),
            "pY" => InYear(b, Frequency.Year, 1),
            "#n" or "#N" or "#Y" => Period.FromNumber(b),
            "Yn" or "YM" or "nM" => InYear(Year(0), Frequency.Month, b),
            "nY" or "MY" or "Mn" => InYear(Year(1), Frequency.Month, a),
            "pYn" => InYear(b, Frequency.Month, c),
            "Yfn" or "Y#n" => InYear(a, parts.Frequency, c),
            "Ynf" or "Yn#" => InYear(a, parts.Frequency, b),
            "fnY" or "#nY" or "fnn" => InYear(Year(2), parts.Frequency, b),
            "nfY" or "n#Y" => InYear(c, parts.Frequency, a),
            "nfn" when Year(0) < 0 => InYear(Year(2), parts.Frequency, a),
            "nfn" => InYear(Year(0), parts.Frequency, c),
            "pYfn" => InYear(b, parts.Frequency, parts.Number(3)),
            "pYnn" => Date(b, c, parts.Number(3)),
            "Ynn" or "YMn" => Date(a, b, c),
            "nnn" or "nMn" when order == DateOrder.YearFirst => Date(Year(0), b, c),
            "nMY" or "nMn" => Date(Year(2), b, a),
            "MnY" or "Mnn" => Date(Year(2), a, b),
            "nnY" or "nnn" when order == DateOrder.DayFirst => Date(Year(2), b, a),
            "nnY" or "nnn" when order == DateOrder.MonthFirst => Date(Year(2), a, b),
            _ => null,
        };
    }
}
