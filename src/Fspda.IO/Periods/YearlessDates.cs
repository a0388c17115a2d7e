namespace Fspda.IO;

/// <summary>Tells days without a year, such as 08-Jan, from the months with a two-digit year that they mimic.</summary>
internal static class YearlessDates
{
    private const int LeapYear = 2000;
    private const int DaysInYear = 366;
    private const int ShortestMonth = 28;

    /// <summary>Whether the labels, in the order of the file, make better sense as days than as months.</summary>
    public static bool Fit(List<string> labels)
    {
        List<int> days = [];
        List<Period> months = [];
        foreach (string label in labels)
        {
            if (DayOfYear(label) is not int day)
            {
                return false;
            }

            days.Add(day);
            if (PeriodSpelling.Read(label) is { Frequency: Frequency.Month } month)
            {
                months.Add(month);
            }
        }

        if (months.Count < labels.Count)
        {
            return labels.Count > 1 && AreClose(days);
        }

        // Days in no order show themselves by making months that are few and far between.
        double fill = Spacing.Fill([.. months]);
        bool areScattered = fill < 0.5 && !AreInOrder(months);
        return labels.Count > 1 && !AreRegular([.. months], fill) && AreClose(areScattered ? [.. days.Order()] : days);
    }

    /// <summary>What is wrong with such labels, and what to do.</summary>
    public static string Problem(List<string> labels) =>
        $"the dates have no year: {Phrase.QuotedList(labels, most: 3)} read as days of a month. Write them with "
        + "their year, like 2013-01-15. If they are months with a two-digit year, give "
        + $"{Mention.Remedy("date-format", DateParts.Split(labels[0])?.Shape == "nM" ? "ym" : "my")}.";

    private static int? DayOfYear(string label)
    {
        DateParts? parts = DateParts.Split(label);
        Period? date = parts?.Shape switch
        {
            "Mn" => PeriodSpelling.Date(LeapYear, parts.Number(0), parts.Number(1)),
            "nM" => PeriodSpelling.Date(LeapYear, parts.Number(1), parts.Number(0)),
            "nn" when label is [_, _, '.', _, _] => PeriodSpelling.Date(LeapYear, parts.Number(1), parts.Number(0)),
            _ => null,
        };
        return date?.ToDate()?.DayOfYear;
    }

    /// <summary>Whether most neighbours lie within four weeks of each other, over the new year too.</summary>
    private static bool AreClose(List<int> days)
    {
        int close = days.Zip(days.Skip(1), (one, next) => Math.Abs(next - one))
            .Count(apart => Math.Min(apart, DaysInYear - apart) is > 0 and <= ShortestMonth);
        return 4 * close >= 3 * (days.Count - 1);
    }

    /// <summary>A month of days makes a run of years, and a year of days a run of months. Neither counts.</summary>
    private static bool AreRegular(Period[] months, double fill) =>
        fill == 1
        && Spacing.Step(Spacing.SortedOrdinals(months)) < 12
        && (months.Length < 12 * ShortestMonth || AreInOrder([.. months]));

    private static bool AreInOrder(List<Period> months) =>
        months.Zip(months.Skip(1), (one, next) => Math.Sign(next.Ordinal - one.Ordinal)).Distinct().Count() == 1;
}
