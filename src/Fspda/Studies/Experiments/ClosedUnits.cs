using Fspda.Designs;

namespace Fspda.Studies.Experiments;

/// <summary>Units that have stopped, such as a closed store. They are easy to predict, and no use to treat.</summary>
internal static class ClosedUnits
{
    private const int FewestZeros = 3;

    /// <summary>Whether a series ends in a run of zeros that is over three times as long as any earlier one.</summary>
    public static bool IsClosed(ReadOnlySpan<double> series)
    {
        int open = series.LastIndexOfAnyExcept(0.0) + 1;
        int longest = 0;
        for (int t = 0, zeros = 0; t < open; t++)
        {
            zeros = series[t] == 0 ? zeros + 1 : 0;
            longest = Math.Max(longest, zeros);
        }

        return open > 0 && series.Length - open >= Math.Max(FewestZeros, (3 * longest) + 1);
    }

    public static string[] In(Design history) =>
    [
        .. Enumerable.Range(0, history.Candidates.Units)
            .Where(unit => IsClosed(history.Controls[unit])).Select(history.Candidates.Name),
    ];

    public static Warning[] Warn(string[] closed) => closed.Length == 0 ? [] :
    [
        new Warning(
            "closed-unit",
            $"The history ends in an unusual run of zeros for {Phrase.QuotedList(closed)}, as it would for a closed "
            + "store. Such a unit is never proposed for treatment, and makes a poor control. Leave it out with "
            + $"{Mention.Remedy("exclude", closed)}.",
            new Place { Unit = closed[0] }),
    ];
}
