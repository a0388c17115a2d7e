namespace Fspda.IO;

/// <summary>Gives dates the frequency by which they step. Distinct dates stay distinct periods.</summary>
internal static class DateSteps
{
    public static Period[] Coarsen(Period[] periods)
    {
        if (periods[0].Frequency is Frequency.Day or Frequency.Time)
        {
            periods = Convert(periods, Frequency.Time);
            periods = CountDistinct(Convert(periods, Frequency.Day)) == CountDistinct(periods)
                ? Convert(periods, Frequency.Day)
                : periods;
        }

        if (periods[0].Frequency == Frequency.Day && StepByMonths(periods))
        {
            periods = Convert(periods, Frequency.Month);
        }

        if (periods[0].Frequency != Frequency.Month || CountDistinct(periods) < 2)
        {
            return periods;
        }

        bool StepBy(int months) =>
            Array.TrueForAll(periods, period => (period.Ordinal - periods[0].Ordinal) % months == 0);
        return StepBy(12) ? Convert(periods, Frequency.Year)
            : StepBy(6) ? Convert(periods, Frequency.HalfYear)
            : StepBy(3) ? Convert(periods, Frequency.Quarter)
            : periods;
    }

    /// <summary>Whether each date has a month to itself, and all lie at about the same place in theirs.</summary>
    private static bool StepByMonths(Period[] dates)
    {
        // A month's first or last working day is at most this far from its first or last day.
        const int Weekend = 4;
        int count = CountDistinct(dates);
        if (count < 2 || CountDistinct(Convert(dates, Frequency.Month)) < count)
        {
            return false;
        }

        (int earliest, int latest, int mostLeft) = (31, 1, 0);
        bool stepByFourWeeks = true;
        foreach (Period period in dates)
        {
            DateTime date = period.ToDate()!.Value;
            earliest = Math.Min(earliest, date.Day);
            latest = Math.Max(latest, date.Day);
            mostLeft = Math.Max(mostLeft, DateTime.DaysInMonth(date.Year, date.Month) - date.Day);
            stepByFourWeeks &= (period.Ordinal - dates[0].Ordinal) % 28 == 0;
        }

        bool areNear = latest - earliest <= Weekend || mostLeft <= Weekend;
        return earliest == latest || mostLeft == 0 || (areNear && !stepByFourWeeks);
    }

    private static int CountDistinct(Period[] periods) => Spacing.SortedOrdinals(periods).Length;

    private static Period[] Convert(Period[] periods, Frequency frequency)
    {
        var converted = new Period[periods.Length];
        for (int i = 0; i < periods.Length; i++)
        {
            converted[i] = Period.FromDate(periods[i].ToDate()!.Value, frequency);
        }

        return converted;
    }
}
