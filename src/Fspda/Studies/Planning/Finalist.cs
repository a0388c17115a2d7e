using Fspda.Designs;
using Fspda.Studies.Experiments;
using Fspda.Uncertainty;

namespace Fspda.Studies.Planning;

/// <summary>A group that the search put forward.</summary>
/// <param name="Group">Its units, as columns of the history's controls.</param>
/// <param name="Cells">The cells that they are dealt into; none for a plan of one group.</param>
/// <param name="Problems">Its mean and then each cell's, on the whole history, with the controls that are left.</param>
internal sealed record Finalist(int[] Group, int[][] Cells, Problem[] Problems)
{
    /// <summary>
    /// The best of some ranked groups. Neighbours in the ranking differ by one unit, so groups that share no more than
    /// half of their units with a better one come first: they give the judging, and the user, a real choice.
    /// </summary>
    public static IEnumerable<int[]> Choose(IEnumerable<int[]> ranked, int count, int included)
    {
        List<int[]> chosen = [];
        foreach (int[] group in ranked)
        {
            int most = included + ((group.Length - included + 1) / 2);
            if (chosen.Count < count && chosen.TrueForAll(better => better.Count(group.Contains) <= most))
            {
                chosen.Add(group);
            }
        }

        return chosen.Union(ranked).Take(count);
    }

    /// <summary>The mean is made as a fit makes it, so that transforms, weights and filled gaps agree.</summary>
    public static Finalist Of(
        int[] group, int[][] cells, Extract extract, Design history, Markets markets, FitOptions options)
    {
        int[] absent = [.. group, .. markets.NeighboursOf(group)];
        return new Finalist(group, cells, [Pose(group), .. cells.Select(Pose)]);

        Problem Pose(int[] units)
        {
            var treated = new Assignment(Array.ConvertAll(units, history.Candidates.Unit), Start: null);
            Design own = DesignBuilder.Build(extract, treated, options);
            return Rehearsals.Pose(own, history, units, [.. absent.Except(units)]);
        }
    }
}
