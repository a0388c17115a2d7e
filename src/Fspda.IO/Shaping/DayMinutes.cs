using System.Collections;

namespace Fspda.IO;

/// <summary>The minutes of one day at which rows were stamped.</summary>
internal sealed class DayMinutes
{
    private const int Count = 24 * 60;
    private readonly BitArray seen = new(Count);

    public void Add(int minute) => seen[minute] = true;

    public void Add(DayMinutes other) => seen.Or(other.seen);

    /// <summary>
    /// Whether the first day starts, or the last ends, so far inside the other days' hours that chance does not
    /// explain it, and the same weekday does not usually do so.
    /// </summary>
    /// <param name="days">Each day that has stamps, by its ordinal.</param>
    /// <param name="day">The first or last day.</param>
    /// <param name="isLast">Whether it is the last.</param>
    public static bool IsCut(Dictionary<double, DayMinutes> days, double day, bool isLast)
    {
        if (!days.TryGetValue(day, out DayMinutes? own) || days.Count < 3)
        {
            return false;
        }

        int quiet = own.Quiet(isLast);
        (double chance, double missed, double all) = (1, 0, 0);
        for (int step = 0; step < Count; step++)
        {
            double share = (double)days.Values.Count(other => other != own && other.Has(step, isLast)) / days.Count;
            all += share;
            (chance, missed) = step < quiet ? (chance * (1 - share), all) : (chance, missed);
        }

        int[] peers =
        [
            .. days.Where(other => other.Key != day && (other.Key - day) % 7 == 0)
                .Select(other => other.Value.Quiet(isLast)),
        ];
        bool isUsual = peers.Length > 0 && 3 * peers.Count(other => other + 30 >= quiet) >= peers.Length;
        return chance < 0.001 && missed >= 0.02 * all && !isUsual;
    }

    private bool Has(int step, bool fromEnd) => seen[fromEnd ? Count - 1 - step : step];

    /// <summary>How many minutes at one end of the day have no row.</summary>
    private int Quiet(bool fromEnd) => Enumerable.Range(0, Count).TakeWhile(step => !Has(step, fromEnd)).Count();
}
