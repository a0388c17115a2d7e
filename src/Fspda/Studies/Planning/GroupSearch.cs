using Fspda.Numerics;

namespace Fspda.Studies.Planning;

/// <summary>
/// Finds the groups of one size with the least score. Where there are few groups it tries them all. Otherwise it starts
/// from random ones, and exchanges one unit at a time for as long as that helps.
/// </summary>
internal sealed class GroupSearch(Markets markets, Func<int[], double> score, RunOptions run)
{
    private const int MostToEnumerate = 20_000;
    private const int Starts = 30;

    private readonly Dictionary<int[], double> scores = new(EqualityComparer<int[]>.Create(
        (one, other) => one.AsSpan().SequenceEqual(other), group => group.Aggregate(0, HashCode.Combine)));

    /// <summary>The groups that were scored, best first. Each lists its units in rising order.</summary>
    public IEnumerable<int[]> Ranked => scores.OrderBy(one => one.Value).Select(one => one.Key);

    public int Tried => scores.Count;

    public void Run(int size, long seed)
    {
        int open = size - markets.Included.Length;
        if (open < 0 || open > markets.Free.Length || !markets.IsSmallEnough(markets.Smallest(size)))
        {
            return;
        }

        if (MathNet.Numerics.Combinatorics.Combinations(markets.Free.Length, open) <= MostToEnumerate)
        {
            TryAll(markets.Included, 0, open);
        }
        else
        {
            Explore(size, seed);
        }
    }

    /// <summary>Scores every way to add so many of the free units from one on.</summary>
    public void TryAll(int[] held, int first, int open)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        if (open == 0)
        {
            Score(held);
            return;
        }

        for (int next = first; next + open <= markets.Free.Length; next++)
        {
            TryAll([.. held, markets.Free[next]], next + 1, open - 1);
        }
    }

    public void Explore(int size, long seed)
    {
        var random = new RandomStream(seed, size);
        int[] smallest = [.. markets.Smallest(size).Except(markets.Included)];
        for (int start = 0; start < Starts; start++)
        {
            // Random exchanges from the smallest group give a start that is within any limit on the share.
            int[] chosen = [.. smallest];
            for (int i = 0; i < 4 * chosen.Length; i++)
            {
                int unit = markets.Free[random.Below(markets.Free.Length)];
                int[] changed = [.. chosen.Skip(1), unit];
                bool fits = !chosen.Contains(unit) && markets.IsSmallEnough([.. markets.Included, .. changed]);
                chosen = fits ? changed : [.. chosen.Skip(1), chosen[0]];
            }

            Improve(chosen);
        }
    }

    /// <summary>Replaces each unit in turn with the best for its place, until a whole round changes nothing.</summary>
    private void Improve(int[] chosen)
    {
        double least = Score([.. markets.Included, .. chosen]);
        for (int place = 0, unchanged = 0; unchanged < chosen.Length; place = (place + 1) % chosen.Length)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            int[] held = [.. markets.Included, .. chosen[..place], .. chosen[(place + 1)..]];
            unchanged++;
            foreach (int unit in markets.Free)
            {
                if (!held.Contains(unit) && Score([.. held, unit]) is double own && own < least)
                {
                    (least, chosen[place], unchanged) = (own, unit, 1);
                }
            }
        }
    }

    private double Score(int[] units)
    {
        int[] group = [.. units];
        Array.Sort(group);
        return scores.TryGetValue(group, out double known) ? known
            : markets.Allows(group) ? scores[group] = score(units)
            : double.PositiveInfinity;
    }
}
