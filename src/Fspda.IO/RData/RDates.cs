using System.Globalization;

namespace Fspda.IO;

/// <summary>R's dates and times, which count from 1970, and the periods of ts, zoo, xts and tsibble.</summary>
internal sealed class RDates
{
    private const long Day = Clock.SecondsPerDay;

    private readonly Reading reading;

    /// <summary>What takes a time with no zone to its date, if all are the midnights of one other zone.</summary>
    private readonly long? toLocalDate;

    /// <summary>Looks at the table's times that have no zone, and so meant that of their session.</summary>
    public RDates(IEnumerable<RValue> columns, Reading reading)
    {
        this.reading = reading;
        long[] times =
        [
            .. columns.Where(column => column.Is("POSIXct") && ZoneOf(column) is null)
                .SelectMany(column => Enumerable.Range(0, column.Length).Select(column.Number))
                .Where(double.IsFinite).Select(seconds => Clock.TimeOfDay(Second(seconds))).Distinct().Take(3),
        ];

        // East of Greenwich, midnight falls on the day before, and in New Zealand's summer as early as 11:00.
        bool isEast = times is [11 * 3600] || times.Any(time => time >= Day / 2);
        toLocalDate = !Clock.AreMidnightsElsewhere(times) ? null : isEast ? Day - 1 : 0;
    }

    /// <summary>A time such as 2013.25, in a series with so many periods to the year.</summary>
    public static Field InYear(double time, double perYear)
    {
        double count = Math.Round(time * perYear);
        double year = Math.Floor(count / perYear);
        double part = count - (year * perYear) + 1;
        string? letter = perYear switch { 2 => "H", 4 => "Q", 12 => "M", _ => null };
        return letter is not null && year is >= 1000 and <= 9999
            ? Date(Field.Of(string.Create(CultureInfo.InvariantCulture, $"{year}{letter}{part}")))
            : Field.Of(time);
    }

    /// <summary>
    /// The index of a zoo or xts series as an ordinary vector. That of xts counts seconds whatever class it stands
    /// for, and older versions keep the class and the zone on the series.
    /// </summary>
    public static RValue IndexOf(RValue series)
    {
        RValue index = series["index"];
        if (!series.Is("xts"))
        {
            return index;
        }

        RValue Find(string name, string old) =>
            Array.Find([index[name], series[name], series[old]], found => found.Length > 0) ?? RValue.Nothing;
        bool areDates = Find("tclass", ".indexCLASS").Text(0) == "Date";
        RValue kind = new() { Length = 1, Texts = _ => areDates ? "Date" : "POSIXct" };
        return index with
        {
            Numbers = row => index.Number(row) / (areDates ? Day : 1),
            Attributes = new() { Tags = ["class", "tzone"], Items = [kind, Find("tzone", ".indexTZ")] },
        };
    }

    /// <summary>How a vector's numbers become periods, or null if they are none.</summary>
    public Func<double, Field>? Reader(RValue vector, string column) => vector switch
    {
        _ when vector.Is("POSIXct") => Moments(ZoneOf(vector), column),
        _ when vector.Is("yearmon") => time => InYear(time, 12),
        _ when vector.Is("yearqtr") => time => InYear(time, 4),
        _ when vector.Is("yearmonth") => days => FromDay(days, day => InYear(Months(day) / 12.0, 12)),
        _ when vector.Is("yearquarter") => days => FromDay(days, day => Quarter(day, vector["fiscal_start"].Number(0))),
        _ when vector.Is("yearweek") => days => FromDay(days, Week),
        _ when vector.Is("Date") => days => Date(Clock.Wall(Second(Math.Floor(days) * Day))),
        _ => null,
    };

    /// <summary>A POSIXlt is a list of the clock's fields, of which the shorter are repeated.</summary>
    public Func<int, Field> Fields(RValue list, string column)
    {
        Zone? zone = ZoneOf(list) is string name ? new Clock(column, name, reading).Zone : null;
        return row =>
        {
            double Part(int at) => list.Element(at).Number(row % Math.Max(1, list.Element(at).Length));
            double months = ((1900 + Part(5)) * 12) + Part(4);
            double seconds = ((Part(3) - 1) * Day) + (Part(2) * 3600) + (Part(1) * 60) + Part(0);
            if (!(months is >= 12 * 1000 and < 12 * 9000 && Math.Abs(seconds) < 900 * 365.0 * Day))
            {
                return double.IsNaN(months + seconds) ? Field.None : Clock.Wall(long.MinValue);
            }

            DateTime clock = new DateTime((int)months / 12, ((int)months % 12) + 1, 1).AddSeconds(seconds);
            TimeSpan[] offsets = zone?.Repeats(clock) ?? [];
            return Date(offsets.Length == 0
                ? Field.Of(clock)
                : Field.Of(Clock.Spell(new DateTimeOffset(clock, Part(8) > 0 ? offsets.Max() : offsets.Min()))));
        };
    }

    private static Field Date(Field field) => field with { IsDate = true };

    private static string? ZoneOf(RValue times) => times["tzone"].Text(0) is [_, ..] zone ? zone : null;

    /// <summary>A time that was computed may lie a rounding error short of its second.</summary>
    private static long Second(double seconds) => (long)Math.Floor(Math.Clamp(seconds + 0.001, -1e15, 1e15));

    /// <summary>tsibble keeps each of its periods as the first day.</summary>
    private static Field FromDay(double days, Func<DateTime, Field> spell) =>
        Math.Abs(days) < 300_000 ? spell(DateTime.UnixEpoch.AddDays(Math.Floor(days))) : Clock.Wall(long.MinValue);

    private static int Months(DateTime day) => (12 * day.Year) + day.Month - 1;

    /// <summary>A fiscal year is named after the year in which it ends.</summary>
    private static Field Quarter(DateTime day, double firstMonth) =>
        InYear(Math.Floor((Months(day) + (firstMonth > 1 ? 13 - firstMonth : 0)) / 3) / 4, 4);

    /// <summary>On whichever day it starts, a week is numbered by its fourth, as an ISO week is.</summary>
    private static Field Week(DateTime first)
    {
        DateTime middle = first.AddDays(3);
        int week = (middle.DayOfYear + 6) / 7;
        return Date(Field.Of(string.Create(CultureInfo.InvariantCulture, $"{middle.Year}-W{week:00}")));
    }

    private Func<double, Field> Moments(string? zone, string column)
    {
        if (zone is null && toLocalDate is long shift)
        {
            reading.Warn(
                "local-midnights",
                $"The times in {Phrase.Quote(column)} have no zone and share one hour in UTC, so they were taken for "
                + "local midnights, each on its nearest date. If they are not, store them as dates or set their tzone.",
                new() { Column = column });
            return seconds => Date(Clock.Wall(Second(seconds) + shift - Clock.TimeOfDay(Second(seconds) + shift)));
        }

        // In R, UTC is also how one says that times have no zone.
        Func<long, Field> show = zone is "UTC" or "GMT" ? Clock.Walls() : new Clock(column, zone, reading).Show;
        return seconds => Date(show(Second(seconds)));
    }
}
