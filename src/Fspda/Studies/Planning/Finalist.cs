using Fspda.Designs;
using Fspda.Uncertainty;

namespace Fspda.Studies.Planning;

/// <summary>A group that the search put forward.</summary>
/// <param name="Group">Its units, as columns of the history's controls.</param>
/// <param name="Problem">Its mean, on the whole history, with the controls that are left to it.</param>
internal sealed record Finalist(int[] Group, Problem Problem)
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
    public static Finalist Of(int[] group, Extract extract, Design history, Markets markets, FitOptions options)
    {
        var treated = new Assignment(Array.ConvertAll(group, history.Candidates.Unit), Start: null);
        Design own = DesignBuilder.Build(extract, treated, options);
        int[] candidates = history.Controls.Without(
            history.Controls.ForStandIns(history.Controls.AllColumns(), group), markets.NeighboursOf(group));
        return new Finalist(group, new Problem(own.Target, history.Split, candidates) { Units = own.GroupSize });
    }
}
