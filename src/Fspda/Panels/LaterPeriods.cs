namespace Fspda;

/// <summary>The periods that would follow a panel's last.</summary>
internal static class LaterPeriods
{
    /// <summary>
    /// They go on by the usual step, until the calendar ends. Dates that never fall on some day of the week, such as a
    /// Sunday, go on avoiding it.
    /// </summary>
    public static IEnumerable<Period> Of(IReadOnlyList<Period> known)
    {
        double[] steps = [.. known.Zip(known.Skip(1), (before, after) => after.Ordinal - before.Ordinal).Order()];
        double step = steps.Length == 0 ? 1 : steps[(steps.Length - 1) / 2];
        Frequency frequency = known[0].Frequency;
        bool isDaily = frequency == Frequency.Day && step == 1 && known.Count >= 14;
        HashSet<double> weekdays = [.. known.Select(period => period.Ordinal % 7)];
        double last = frequency == Frequency.Number
            ? double.MaxValue
            : Period.FromDate(DateTime.MaxValue, frequency).Ordinal;
        return Enumerable.Range(1, int.MaxValue)
            .Select(i => Math.Round(known[^1].Ordinal + (i * step), 10))
            .TakeWhile(next => next <= last)
            .Where(next => !isDaily || weekdays.Contains(next % 7))
            .Select(next => new Period(frequency, next));
    }
}
