using Fspda.Numerics;

namespace Fspda.Designs;

/// <summary>From a window's periods and the holidays to the <see cref="RowDates"/> of a design.</summary>
internal static class Dating
{
    private const double SecondsInDay = 86_400;

    /// <summary>Days this near a holiday have an effect each. The rest of its window has one for all.</summary>
    private const int MostSingleDays = 3;

    /// <summary>The work grows as the cube of the series. Beyond this many, windows have one effect each.</summary>
    private const int MostSeries = 150;

    /// <summary>Null where the periods are plain numbers.</summary>
    /// <param name="window">The periods, with any that the transform uses up.</param>
    /// <param name="split">The design's split.</param>
    /// <param name="options">The holidays and the transform.</param>
    /// <param name="warnings">Gets a warning if the holidays miss either side of the start.</param>
    public static RowDates? Of(Window window, Split split, FitOptions options, List<Warning> warnings)
    {
        if (window[0].Frequency == Frequency.Number)
        {
            return options.Holidays.Count == 0 ? null : throw new PanelException(
                "no-dates",
                $"{Mention.Of("holidays")} needs periods that are dates, but these are plain numbers such as "
                + $"{window[0]}. Give the file a column of dates, or mark the holidays in a column for "
                + $"{Mention.Of("own-covariates")}.",
                new Place { Option = "holidays" });
        }

        Period[] periods = [.. Enumerable.Range(0, window.Length).Select(row => window[row])];
        double[] days = Array.ConvertAll(periods, EvenDay);
        double[] steps = [.. Vectors.Changes(days).Order()];
        double step = steps[steps.Length / 2];
        int used = Transforms.PeriodsUsed(options.Transform);
        HolidaySeries[] holidays = options.Holidays.Count == 0 ? [] : Count(options.Holidays, periods, step);
        if (options.Holidays.Count > 0
            && Unseen(options.Holidays, holidays, periods, split.Pre + used) is Warning unseen)
        {
            warnings.Add(unseen);
        }

        return new RowDates(
            days[used..],
            step,
            used == 0
                ? holidays
                : Array.ConvertAll(holidays, own => own with { Values = Vectors.Changes(own.Values) }));
    }

    private static double EvenDay(Period period) => period.Frequency is >= Frequency.Year and <= Frequency.Month
        ? period.Ordinal * RowDates.Year / PeriodSpelling.PerYear(period.Frequency)
        : period.Start / SecondsInDay;

    /// <summary>
    /// A time belongs to its date, and a date among others a week apart stands for the week that it begins.
    /// </summary>
    private static HolidaySeries[] Count(IReadOnlyList<Holiday> holidays, Period[] periods, double step)
    {
        double[] firsts = Array.ConvertAll(periods, period => Math.Floor(period.Start / SecondsInDay));
        double[] lasts = periods[0].Frequency is Frequency.Day or Frequency.Time
            ? Array.ConvertAll(firsts, first => first + Math.Max(1, Math.Round(step)) - 1)
            : Array.ConvertAll(periods, period => Math.Floor(period.End / SecondsInDay));
        ILookup<int, int> rows = (
            from row in Enumerable.Range(0, periods.Length)
            from day in Enumerable.Range((int)firsts[row], (int)(lasts[row] - firsts[row]) + 1)
            select (day, row)).ToLookup(one => one.day, one => one.row);
        HolidaySeries[] series =
        [
            .. from holiday in holidays
               from offset in Enumerable.Range(-holiday.Before, holiday.Before + holiday.After + 1)
               where rows.Contains(holiday.Date.DayNumber + offset)
               from kind in Kinds(holiday, offset, step)
               group holiday.Date.DayNumber + offset by (Name: Names.Key(holiday.Name ?? ""), kind) into own
               select new HolidaySeries(own.Key.Name, own.Key.kind, Tally(own.Distinct().SelectMany(day => rows[day]))),
        ];
        return
        [
            .. series.Where(own => series.Length <= MostSeries || own.Offset is null or 0)
                .OrderBy(own => own.Name, StringComparer.Ordinal)
                .ThenBy(own => own.Offset),
        ];

        double[] Tally(IEnumerable<int> touched)
        {
            double[] counts = new double[periods.Length];
            foreach (int row in touched)
            {
                counts[row]++;
            }

            return counts;
        }
    }

    private static int?[] Kinds(Holiday holiday, int offset, double step) =>
        holiday.Before + holiday.After == 0 ? [0]
        : offset == 0 || (Math.Abs(offset) <= MostSingleDays && step < 7) ? [offset, null]
        : [null];

    private static Warning? Unseen(IReadOnlyList<Holiday> given, HolidaySeries[] series, Period[] periods, int pre) =>
        Array.Exists(series, own => own.Values.AsSpan(0, pre).ContainsAnyExcept(0)) ? null : new Warning(
            "unseen-holidays",
            $"No holiday falls in the history, {periods[0]} to {periods[pre - 1]}, so their effect cannot be learnt. "
            + $"Those given run from {Day(given.Min(own => own.Date))} to {Day(given.Max(own => own.Date))}. List the "
            + "past ones too.",
            new Place { Option = "holidays" });

    private static Period Day(DateOnly date) => new(Frequency.Day, date.DayNumber);
}
