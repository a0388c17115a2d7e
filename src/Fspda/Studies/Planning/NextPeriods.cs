using Fspda.Designs;

namespace Fspda.Studies.Planning;

/// <summary>The periods that follow a history.</summary>
internal static class NextPeriods
{
    /// <summary>
    /// The one so many after the last. The panel's own are used as far as it has them, and then its usual step. Dates
    /// that never fall on some day of the week, such as a Sunday, go on avoiding it.
    /// </summary>
    public static Period After(Window history, int count)
    {
        IReadOnlyList<Period> known = history.Panel.Periods;
        int beyond = history.Last + count - (known.Count - 1);
        if (beyond <= 0)
        {
            return known[history.Last + count];
        }

        double[] steps = [.. known.Zip(known.Skip(1), (before, after) => after.Ordinal - before.Ordinal).Order()];
        double step = steps[(steps.Length - 1) / 2];
        bool isDaily = known[0].Frequency == Frequency.Day && step == 1 && known.Count >= 14;
        HashSet<double> weekdays = [.. known.Select(period => period.Ordinal % 7)];
        double ordinal = Enumerable.Range(1, 7 * beyond)
            .Select(i => Math.Round(known[^1].Ordinal + (i * step), 10))
            .Where(next => !isDaily || weekdays.Contains(next % 7))
            .ElementAt(beyond - 1);
        Frequency frequency = known[0].Frequency;
        return Period.FromOrdinal(frequency, frequency == Frequency.Number
            ? ordinal
            : Math.Min(ordinal, Period.FromDate(DateTime.MaxValue, frequency).Ordinal));
    }
}
