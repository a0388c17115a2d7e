namespace Fspda.Studies.Planning;

/// <summary>Which sizes of group the constraints leave, and which constraint rules out each of the others.</summary>
internal static class GroupSizes
{
    private const int Usual = 3;

    /// <summary>The sizes asked for, of the group or of each cell, in rising order.</summary>
    public static int[] Asked(PlanSearch search, int included, FitOptions options) => search.GroupSizes.Count > 0
        ? [.. search.GroupSizes.Distinct().Order()]
        : [.. Enumerable.Range(Math.Max(ToHold(included, search), options.Weights is null ? 1 : 2), Usual)];

    /// <summary>The number of units that a plan treats, in all its cells.</summary>
    public static int Treated(int each, PlanSearch search) => (int)Math.Min(int.MaxValue, (long)each * search.Cells);

    /// <summary>Why no group of a size is allowed, when a search has found none.</summary>
    public static string Obstacle(int each, PlanSearch search, Markets markets)
    {
        int size = Treated(each, search);
        string groups = Mention.Of("group-size", $"{each}")
            + (search.Cells > 1 ? $" with {Mention.Of("cells", $"{search.Cells}")}" : "");
        int units = markets.Levels.Length;
        int[] smallest = markets.Smallest(size);
        if (size < markets.Included.Length)
        {
            return $"{Mention.Of("include")} names {markets.Included.Length} units, which is more than {groups}. Use "
                + $"{Mention.Remedy("group-size", $"{ToHold(markets.Included.Length, search)}")} or more.";
        }

        if (size >= units)
        {
            return $"{groups} leaves no control, since there {(units == 1 ? "is" : "are")} only "
                + $"{Phrase.Count(units, "unit")}{(units == 1 ? "." : ". Use smaller groups.")}";
        }

        if (smallest.Length < size)
        {
            string cause =
                search.NeverTreat.Count > 0 ? Mention.Of("never-treat") : "leaving out constant and closed series";
            return $"after {cause}, only {Phrase.Count(smallest.Length, "unit")} can be treated, which is too few for "
                + $"{groups}. Allow more units, or use smaller groups.";
        }

        if (!markets.IsSmallEnough(smallest))
        {
            bool byIncluded = !markets.IsSmallEnough(markets.Included);
            string least = Phrase.Number(Math.Ceiling(1e4 * markets.Share(smallest) ?? 0) / 1e4);
            return $"{Mention.Of("max-share", Phrase.Number(search.MaxShare ?? 0))} is too little for "
                + (byIncluded ? $"the units in {Mention.Of("include")}" : groups)
                + $". The smallest group, {Phrase.QuotedList(markets.Names(smallest))}, needs "
                + $"{Mention.Remedy("max-share", least)}.";
        }

        return $"{Mention.Of("neighbours")} leaves no control for any group that was tried with {groups}. Use smaller "
            + "groups, or fewer pairs.";
    }

    private static int ToHold(int units, PlanSearch search) => (units + search.Cells - 1) / search.Cells;
}
