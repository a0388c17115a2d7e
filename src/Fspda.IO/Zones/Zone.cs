using NodaTime;

namespace Fspda.IO;

/// <summary>
/// A time zone, from Noda Time's copy of the IANA database. The system's own would read one file in several ways:
/// Windows has other names and less history, and a small Linux may have no zones at all.
/// </summary>
internal sealed class Zone
{
    private readonly DateTimeZone rules;

    private Zone(DateTimeZone rules) => this.rules = rules;

    public static Zone Utc { get; } = new(DateTimeZone.Utc);

    /// <summary>By a name such as Europe/Berlin, or an offset such as +05:30. Null if it is not known.</summary>
    public static Zone? Find(string? name) => name switch
    {
        null => null,
        "UTC" or "utc" or "GMT" or "Z" or "Etc/UTC" or "+00:00" => Utc,
        ['+' or '-', ..] => TimeOfDay.Offset($"0:00{name}") is TimeSpan offset
            ? new(DateTimeZone.ForOffset(Offset.FromTimeSpan(offset)))
            : null,
        _ => DateTimeZoneProviders.Tzdb.GetZoneOrNull(name) is DateTimeZone known ? new(known) : null,
    };

    /// <summary>How far its clocks are ahead of UTC, at a moment in seconds from 1970.</summary>
    public TimeSpan OffsetAt(long second) => rules.GetUtcOffset(Instant.FromUnixTimeSeconds(second)).ToTimeSpan();

    /// <summary>The same when its clocks show a time, or the second time if they show it twice.</summary>
    public TimeSpan OffsetAt(DateTime clock) =>
        rules.MapLocal(LocalDateTime.FromDateTime(clock)).LateInterval.WallOffset.ToTimeSpan();

    /// <summary>Both offsets of a time that is repeated as the clocks go back, and none of any other.</summary>
    public TimeSpan[] Repeats(DateTime clock)
    {
        var mapping = rules.MapLocal(LocalDateTime.FromDateTime(clock));
        TimeSpan[] offsets = mapping.Count == 2
            ? [mapping.EarlyInterval.WallOffset.ToTimeSpan(), mapping.LateInterval.WallOffset.ToTimeSpan()]
            : [];

        // The solar time that came before zones has offsets that ISO 8601 cannot spell.
        return Array.TrueForAll(offsets, offset => offset.Seconds == 0) ? offsets : [];
    }
}
