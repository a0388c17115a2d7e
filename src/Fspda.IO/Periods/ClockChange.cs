namespace Fspda.IO;

/// <summary>When clocks go back, an hour comes twice. Such times are put in UTC, if their offsets allow.</summary>
internal static class ClockChange
{
    /// <summary>The periods in UTC if the clock repeats, or else as they are.</summary>
    public static Period[] Resolve(Period[] periods, List<string> labels, Reading reading)
    {
        // Rows that are combined by day or longer belong to their local date.
        if (periods[0].Frequency != Frequency.Time || reading.Options.Per is not null
            || Spacing.SortedOrdinals(periods).Length == periods.Length)
        {
            return periods;
        }

        var moments = new (DateTime Utc, TimeSpan Offset)[periods.Length];
        for (int i = 0; i < moments.Length; i++)
        {
            DateTime clock = periods[i].ToDate()!.Value;
            if (Offset(labels[i], clock, reading.TimeColumn, reading) is not TimeSpan offset)
            {
                return periods;
            }

            moments[i] = (clock - offset, offset);
        }

        (DateTime Utc, TimeSpan Offset)[] rising = [.. moments.Distinct().Order()];
        if (rising.Length == Spacing.SortedOrdinals(periods).Length || !AreOfOnePlace(rising))
        {
            return periods;
        }

        reading.IsInUtc = true;
        string example = Clock.Spell(new DateTimeOffset(periods[^1].ToDate()!.Value, moments[^1].Offset));
        reading.Warn(
            "utc-times",
            "An hour comes twice where the clocks go back, so all periods are in UTC. Give a start or a bound in "
            + $"UTC, or with its offset, like {example}.",
            new() { Column = reading.TimeColumn });
        return Array.ConvertAll(moments, moment => Period.FromDate(moment.Utc, Frequency.Time));
    }

    /// <summary>The labels, with the offsets of their zone if those change, which shows a skipped hour.</summary>
    public static string[] Spellings(Period[] periods, string[] labels, Reading reading)
    {
        if (reading.IsInUtc)
        {
            return Array.ConvertAll(periods, period => $"{period}Z");
        }

        if (periods is not [{ Frequency: Frequency.Time }, ..] || reading.Clocks.Count == 0)
        {
            return labels;
        }

        DateTime[] clocks = Array.ConvertAll(periods, period => period.ToDate()!.Value);
        TimeSpan?[] offsets = [.. clocks.Select((clock, t) => Offset(labels[t], clock, reading.TimeColumn, reading))];
        return offsets.Contains(null) || offsets.Distinct().Count() == 1
            ? labels
            : [.. clocks.Select((clock, t) => Clock.Spell(new DateTimeOffset(clock, offsets[t]!.Value)))];
    }

    /// <summary>On an axis in UTC, a column's starts need the offsets that its zone gives them.</summary>
    public static string?[]? WithOffsets(string?[]? starts, string column, Reading reading)
    {
        string? Spell(string? start) =>
            start is not null && PeriodSpelling.Read(start)?.ToDate() is DateTime clock
            && Offset(start, clock, column, reading) is TimeSpan offset
                ? Clock.Spell(new DateTimeOffset(clock, offset))
                : start;
        return reading.IsInUtc && starts is not null ? Array.ConvertAll(starts, Spell) : starts;
    }

    /// <summary>One place has one offset at a time, which moves by at most an hour and never twice in a week.</summary>
    private static bool AreOfOnePlace((DateTime Utc, TimeSpan Offset)[] rising)
    {
        int[] changes =
            [.. Enumerable.Range(1, rising.Length - 1).Where(i => rising[i].Offset != rising[i - 1].Offset)];
        return changes.All(i => rising[i].Utc > rising[i - 1].Utc
                && (rising[i].Offset - rising[i - 1].Offset).Duration().TotalHours <= 1)
            && changes.Zip(changes.Skip(1)).All(two => (rising[two.Second].Utc - rising[two.First].Utc).TotalDays > 7);
    }

    private static TimeSpan? Offset(string label, DateTime clock, string? column, Reading reading) =>
        TimeOfDay.Offset(label) ?? reading.Clocks.Find(one => one.Column == column)?.Zone?.OffsetAt(clock);
}
