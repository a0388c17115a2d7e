using System.Globalization;

namespace Fspda.IO;

/// <summary>R's dates and times, which count from 1970, and the months and quarters of its time series.</summary>
internal sealed class RDates(Reading reading)
{
    private const double SecondsPerDay = 86_400;
    private bool hasWarned;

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

    /// <summary>How a vector's numbers become periods, or null if they are none.</summary>
    public Func<double, Field>? Reader(RValue vector)
    {
        // The index of xts counts seconds, whatever class it stands for.
        string? indexClass = vector["tclass"].Text(0);
        if (vector.Is("POSIXct") || indexClass is not null)
        {
            TimeZoneInfo? zone = Zone(vector["tzone"].Text(0));
            return seconds => Moment(seconds, zone);
        }

        return vector switch
        {
            _ when vector.Is("yearmon") => time => InYear(time, 12),
            _ when vector.Is("yearqtr") => time => InYear(time, 4),
            _ when vector.Is("Date") => days => Moment(Math.Floor(days) * SecondsPerDay, TimeZoneInfo.Utc),
            _ => null,
        };
    }

    private static Field Date(Field field) => field with { IsDate = true };

    /// <summary>Only a plain name is looked up, since a zone's name is a path on most systems.</summary>
    private static TimeZoneInfo? Zone(string? name) => name switch
    {
        "UTC" or "GMT" => TimeZoneInfo.Utc,
        [>= 'A' and <= 'Z', ..] when name.All(letter => char.IsAsciiLetterOrDigit(letter) || "/_+-".Contains(letter))
            => TimeZoneInfo.TryFindSystemTimeZoneById(name, out TimeZoneInfo? zone) ? zone : null,
        _ => null,
    };

    private Field Moment(double seconds, TimeZoneInfo? zone)
    {
        if (seconds / SecondsPerDay is < -700_000 or > 2_900_000)
        {
            return Field.Of("(a date out of range)");
        }

        DateTime moment = DateTime.UnixEpoch.AddSeconds(seconds);
        if (zone is null && moment.TimeOfDay != TimeSpan.Zero && !hasWarned)
        {
            hasWarned = true;
            reading.Warn(
                "utc-times",
                "Times with no known zone were read in UTC, which can put them on another day than the local one. "
                + "If that matters, store them as dates or set their tzone.");
        }

        return Date(Field.Of(zone is null ? moment : TimeZoneInfo.ConvertTimeFromUtc(moment, zone)));
    }
}
