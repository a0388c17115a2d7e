namespace Fspda;

/// <summary>The ways in which a bare number stands for a calendar period.</summary>
internal enum NumberCode
{
    /// <summary>2013.</summary>
    Year,

    /// <summary>201301.</summary>
    YearMonth,

    /// <summary>201352.</summary>
    YearWeek,

    /// <summary>20134.</summary>
    YearQuarter,

    /// <summary>20130115.</summary>
    YearMonthDay,

    /// <summary>2012.5.</summary>
    HalfFraction,

    /// <summary>2012.25.</summary>
    QuarterFraction,

    /// <summary>2012.083.</summary>
    MonthFraction,

    /// <summary>41275, a spreadsheet's count of days.</summary>
    Serial,
}

/// <summary>Turns a bare number into the period that it stands for.</summary>
internal static class NumberCodes
{
    /// <summary>The period, or null if the number is not of that code.</summary>
    public static Period? Read(double number, NumberCode code)
    {
        int whole = number is >= 0 and < 1e8 && number == Math.Floor(number) ? (int)number : 0;
        return code switch
        {
            NumberCode.Year => InYear(whole, Frequency.Year, 1),
            NumberCode.YearMonth => InYear(whole / 100, Frequency.Month, whole % 100),
            NumberCode.YearWeek => InYear(whole / 100, Frequency.Week, whole % 100),
            NumberCode.YearQuarter => InYear(whole / 10, Frequency.Quarter, whole % 10),
            NumberCode.YearMonthDay when IsLikelyYear(whole / 10000) =>
                PeriodSpelling.Date(whole / 10000, whole / 100 % 100, whole % 100),
            NumberCode.HalfFraction => Fraction(number, Frequency.HalfYear),
            NumberCode.QuarterFraction => Fraction(number, Frequency.Quarter),
            NumberCode.MonthFraction => Fraction(number, Frequency.Month),
            NumberCode.Serial when whole is >= 10_000 and < 80_000 =>
                Period.FromDate(new DateTime(1899, 12, 30).AddDays(whole), Frequency.Day),
            _ => null,
        };
    }

    private static bool IsLikelyYear(double year) => year is >= 1500 and <= 2200;

    private static Period? InYear(int year, Frequency frequency, int number) =>
        IsLikelyYear(year) ? PeriodSpelling.InYear(year, frequency, number) : null;

    private static Period? Fraction(double number, Frequency frequency)
    {
        // A twelfth that is rounded to two decimals is off by at most 1/300 of a year.
        const double Rounding = 0.004;
        int perYear = PeriodSpelling.PerYear(frequency);
        double ordinal = Math.Round(number * perYear);
        return IsLikelyYear(number) && Math.Abs((ordinal / perYear) - number) < Rounding
            ? Period.FromOrdinal(frequency, ordinal)
            : null;
    }
}
