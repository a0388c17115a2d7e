using System.Globalization;

namespace Fspda.IO;

/// <summary>Spells one column's moments, in seconds from 1970 in UTC, as its zone's clocks show them.</summary>
internal sealed class Clock
{
    public const long SecondsPerDay = 86_400;
    private const int SecondsPerHour = 3600;

    private readonly HashSet<long> timesOfDay = [];
    private (long Second, Field Cell) last = (long.MinValue, Wall(long.MinValue));

    /// <summary>Adds the clock to the reading. If the zone is not known, it shows UTC.</summary>
    public Clock(string column, string? zone, Reading reading)
    {
        (Column, Zone) = (column, Zone.Find(zone));
        reading.Clocks.Add(this);
    }

    public string Column { get; }

    public Zone? Zone { get; }

    /// <summary>A count of seconds from 1970 that has no zone, and is what a clock shows.</summary>
    public static Field Wall(long second) =>
        IsInRange(second) ? Field.Of(DateTime.UnixEpoch.AddSeconds(second)) : Field.Of("(a date out of range)");

    /// <summary>As <see cref="Wall"/>, but a run of equal moments is spelt once.</summary>
    public static Func<long, Field> Walls()
    {
        (long Second, Field Cell) last = (long.MinValue, Wall(long.MinValue));
        return second => (last = second == last.Second ? last : (second, Wall(second))).Cell;
    }

    public static long TimeOfDay(long second) => ((second % SecondsPerDay) + SecondsPerDay) % SecondsPerDay;

    /// <summary>Whether times of day in UTC are those of midnight in another zone, with any summer time.</summary>
    public static bool AreMidnightsElsewhere(IReadOnlyCollection<long> times) => times.Order().ToArray() switch
    {
        [long only] => only != 0 && only % (SecondsPerHour / 4) == 0,
        [long early, long late] =>
            early % (SecondsPerHour / 4) == 0 && late - early is SecondsPerHour or 23 * SecondsPerHour,
        _ => false,
    };

    /// <summary>The hour that is repeated when clocks go back keeps its offset, which tells the two apart.</summary>
    public Field Show(long second)
    {
        if (second == last.Second)
        {
            return last.Cell;
        }

        // The last day of the calendar stands for "never", and has no room for an offset.
        if (!IsInRange(second) || !IsInRange(second + SecondsPerDay))
        {
            return Wall(second);
        }

        _ = timesOfDay.Count < 3 && timesOfDay.Add(TimeOfDay(second));
        TimeSpan offset = Zone?.OffsetAt(second) ?? TimeSpan.Zero;
        var local = new DateTime((DateTime.UnixEpoch.AddSeconds(second) + offset).Ticks);
        last = (second, Zone?.Repeats(local) is [_, _] ? Field.Of(Spell(new(local, offset))) : Field.Of(local));
        return last.Cell;
    }

    public static string Spell(DateTimeOffset moment) =>
        moment.ToString("yyyy-MM-dd'T'HH:mm:sszzz", CultureInfo.InvariantCulture);

    /// <summary>Warns if a column in use may have been read on other days than were meant.</summary>
    public static void Report(ColumnPlan plan, Reading reading)
    {
        foreach (Clock clock in reading.Clocks.Where(clock => clock.Zone is null || clock.Zone == Zone.Utc))
        {
            bool areMidnights = AreMidnightsElsewhere(clock.timesOfDay);
            if ((areMidnights || (clock.Zone is null && clock.timesOfDay.Any(time => time != 0)))
                && plan.Kept.Any(column => plan.Names[column] == clock.Column))
            {
                string doubt = areMidnights
                    ? $"where all are at about {TimeSpan.FromSeconds(clock.timesOfDay.Max()):hh\\:mm}. If they are "
                        + "local midnights, each date may be a day early: "
                    : "which can put them on another day than the local one. If that matters, ";
                reading.Warn(
                    "utc-times",
                    $"The times in {Phrase.Quote(clock.Column)} were read in UTC, {doubt}store them as dates or "
                    + "with the local zone.",
                    new() { Column = clock.Column });
                return;
            }
        }
    }

    private static bool IsInRange(long second) => second is >= -62_135_000_000 and <= 253_402_300_799;
}
