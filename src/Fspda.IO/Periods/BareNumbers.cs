using System.Globalization;

namespace Fspda.IO;

/// <summary>Decides whether a column of bare numbers stands for calendar periods.</summary>
internal static class BareNumbers
{
    /// <summary>The periods that the numbers all stand for in one way, or else the numbers.</summary>
    public static Period[] Decode(Period[] numbers, List<string> labels, string columnName, Reading reading) =>
        Calendar(numbers) ?? Dotted(labels) ?? Serials(numbers, labels[0], columnName, reading) ?? numbers;

    /// <summary>The periods, if all the numbers have the year in front in one way.</summary>
    public static Period[]? Calendar(Period[] numbers) =>
        All(numbers, NumberCode.Year)
        ?? All(numbers, NumberCode.YearMonth)
        ?? All(numbers, NumberCode.YearWeek)
        ?? All(numbers, NumberCode.YearMonthDay)
        ?? All(numbers, NumberCode.HalfFraction)
        ?? All(numbers, NumberCode.QuarterFraction)
        ?? All(numbers, NumberCode.MonthFraction)
        ?? (numbers.Length > 4 ? All(numbers, NumberCode.YearQuarter) : null);

    /// <summary>A school or fiscal year such as 2013/14, as the year in which it begins.</summary>
    public static Period? SplitYear(string label)
    {
        static int Number(string digits) =>
            int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : -1;
        label = PeriodSpelling.WithoutNote(label);
        if (label is not [_, _, _, _, '/' or '-' or '–', ..] || label.Length is not (7 or 9))
        {
            return null;
        }

        int year = Number(label[..4]);
        int next = label.Length == 7 ? (year + 1) % 100 : year + 1;
        return Number(label[5..]) == next ? NumberCodes.Read(year, NumberCode.Year) : null;
    }

    /// <summary>The years, if all labels are split years. One label alone, such as 2011-12, is a month.</summary>
    public static Period[]? SplitYears(List<string> labels) =>
        labels.Count > 1 ? All(labels.Count, i => SplitYear(labels[i])) : null;

    private static Period[]? All(Period[] numbers, NumberCode code) =>
        All(numbers.Length, i => NumberCodes.Read(numbers[i].Ordinal, code));

    private static Period[]? All(int count, Func<int, Period?> read)
    {
        var periods = new Period[count];
        for (int i = 0; i < count; i++)
        {
            if (read(i) is not Period period)
            {
                return null;
            }

            periods[i] = period;
        }

        return periods;
    }

    /// <summary>Quarters written 2013.1 to 2013.4, and months written 2013.01 or 01.2013.</summary>
    private static Period[]? Dotted(List<string> labels)
    {
        if (!labels.TrueForAll(label => label.Contains('.') && label[0] != '-'))
        {
            return null;
        }

        if (labels.TrueForAll(label => label is [_, _, _, _, '.', >= '1' and <= '4']))
        {
            return All(labels.Count, i => PeriodSpelling.Read(labels[i].Replace('.', 'Q')));
        }

        // Where January is 2013.01, the label 2013.1 is October with its zero lost.
        bool isPadded = labels.Exists(label => label is [_, _, _, _, '.', '0', _]);
        return All(labels.Count, i =>
        {
            Period? month = PeriodSpelling.Read((isPadded ? labels[i].PadRight(7, '0') : labels[i]).Replace('.', '-'));
            return month?.ToDate()?.Year is >= 1500 and <= 2200 ? month : null;
        });
    }

    /// <summary>Spreadsheet dates that lost their format: they step by months, or their column says "date".</summary>
    private static Period[]? Serials(Period[] numbers, string example, string columnName, Reading reading)
    {
        // Stata's and R's day counts for recent dates lie below this, and start from other days.
        const int Year1982 = 30_000;
        if (All(numbers, NumberCode.Serial) is not Period[] dates)
        {
            return null;
        }

        static bool IsAtMonthsEdge(Period date) =>
            date.ToDate()!.Value is { Day: 1 } || date.ToDate()!.Value.AddDays(1).Day == 1;
        bool areRecent = Array.TrueForAll(numbers, number => number.Ordinal >= Year1982);
        bool areMonths = dates.Length > 3
            && DateSteps.Coarsen(dates)[0].Frequency != Frequency.Day
            && (areRecent || Array.TrueForAll(dates, IsAtMonthsEdge));
        if (!areMonths && !(areRecent && columnName.Contains("dat", StringComparison.OrdinalIgnoreCase)))
        {
            return null;
        }

        reading.Warn(
            "spreadsheet-dates",
            $"The periods were read as a spreadsheet's day numbers, so {example} is {dates[0]}. "
            + "If that is wrong, write them as dates.",
            new() { Column = reading.TimeColumn });
        return dates;
    }
}
