namespace Fspda.IO;

/// <summary>Finds period numbers that start again, as weeks do at the new year. Sorting would put them first.</summary>
internal static class Restart
{
    /// <summary>Fewer periods than this, when shuffled, too often look like a restart by chance.</summary>
    private const int FewestPeriods = 6;

    /// <summary>The index at which plain numbers turn back, to run on towards the first of them; or -1.</summary>
    public static int Find(Period[] periods)
    {
        if (periods.Length < FewestPeriods || periods[0].Frequency != Frequency.Number)
        {
            return -1;
        }

        // Numbers that rise and restart end below the first. With the newest first, they end above it.
        int direction = Math.Sign(periods[0].Ordinal - periods[^1].Ordinal);
        int turn = -1;
        for (int i = 1; i < periods.Length; i++)
        {
            if (Math.Sign(periods[i].Ordinal - periods[i - 1].Ordinal) == direction)
            {
                continue;
            }

            if (turn >= 0)
            {
                return -1;
            }

            turn = i;
        }

        return turn;
    }

    public static string Problem(List<string> labels, int turn) =>
        $"the period numbers start again, with {Phrase.Quote(labels[turn])} after {Phrase.Quote(labels[turn - 1])}, "
        + "so their order in time is unclear. If a new year begins there, write the year too, like 2013-W05 or "
        + "2013-01, or number the periods straight through. Otherwise sort the file by period.";
}
