using System.Globalization;

namespace Fspda.IO;

/// <summary>pandas' periods, which count from the one that holds 1 January 1970. They keep its spelling.</summary>
internal static class PandasPeriods
{
    private const long Day = Clock.SecondsPerDay;

    private static readonly string[] Weekdays = ["SUN", "MON", "TUE", "WED", "THU", "FRI", "SAT"];

    /// <summary>Reads the counts of a frequency such as M, Q-DEC or W-SUN. A multiple such as 2M is alike.</summary>
    public static Func<long, Field> Reader(string frequency)
    {
        string[] parts = frequency.TrimStart("0123456789".ToCharArray()).Split('-');
        Func<long, Field>? spell = parts[0] switch
        {
            "Y" or "A" or "YE" => count => Field.Of((1970 + count).ToString(CultureInfo.InvariantCulture)),
            "Q" or "QE" => count => RDates.InYear(1970 + (count / 4.0), 4),
            "M" or "ME" => count => RDates.InYear(1970 + (count / 12.0), 12),
            "W" => count => Week((7 * count) - 4 + Math.Max(0, Array.IndexOf(Weekdays, parts[^1]))),
            "B" => count => Clock.Wall(Day * (count + (2 * (long)Math.Floor((count + 3) / 5.0)))),
            "D" => count => Clock.Wall(Day * count),
            "h" or "H" => count => Clock.Wall(3600 * count),
            "min" or "T" => count => Clock.Wall(60 * count),
            "s" or "S" => Clock.Wall,
            _ => null,
        };
        return count => count == long.MinValue
            ? Field.None
            : (spell?.Invoke(count) ?? Field.Of($"(a period of {frequency})")) with { IsDate = true };
    }

    private static Field Week(long lastDay) =>
        Field.Of($"{Clock.Wall(Day * (lastDay - 6))}/{Clock.Wall(Day * lastDay)}");
}
