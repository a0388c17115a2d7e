namespace Fspda.Studies.Planning;

/// <summary>Groups that are treated side by side, each in its own way, and are then compared.</summary>
internal static class Cells
{
    /// <summary>One for each letter.</summary>
    public const int Most = 26;

    public static string Name(int cell) => $"{(char)('A' + cell)}";

    /// <summary>
    /// Deals units out from the largest down, to and fro, so that the cells are of much the same size. Each lists its
    /// units in rising order.
    /// </summary>
    public static int[][] Deal(int[] group, int count, Markets markets)
    {
        if (count == 1)
        {
            return [group];
        }

        int[] dealt = [.. group.OrderByDescending(unit => markets.Levels[unit])];
        int CellOf(int place) => place / count % 2 == 0 ? place % count : count - 1 - (place % count);
        return
        [
            .. Enumerable.Range(0, count).Select(cell => (int[])[.. dealt.Where((_, i) => CellOf(i) == cell).Order()]),
        ];
    }

    /// <summary>The smallest detectable difference, from the cells' own effects and their errors' correlation.</summary>
    public static double Difference(double one, double other, double correlation) =>
        Math.Sqrt((one * one) + (other * other) - (2 * correlation * one * other));

    /// <summary>Warns where one cell's treatment may spill onto another.</summary>
    public static Warning[] Touching(int[][] cells, Markets markets)
    {
        int[] treated = [.. cells.SelectMany(cell => cell)];
        string[] units = markets.Names([.. cells.SelectMany(markets.NeighboursOf).Intersect(treated).Order()]);
        return units.Length == 0 ? [] :
        [
            new Warning(
                "neighbouring-cells",
                $"In the best plan, {Phrase.QuotedList(units)} each have a neighbour in another cell. What spills over "
                + $"would make the cells look alike. Part them with {Mention.Remedy("never-treat")}.",
                new Place { Unit = units[0] }),
        ];
    }
}
