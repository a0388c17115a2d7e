namespace Fspda.Studies.Planning;

/// <summary>
/// Finds the groups of one size with the least score. Where there are few groups it tries them all. Otherwise it starts
/// from several, and exchanges one unit at a time for as long as that helps. Nothing is drawn at random.
/// </summary>
internal sealed class GroupSearch(Markets markets, Func<int[], double> score, RunOptions run)
{
    private const int MostToEnumerate = 20_000;
    private const int MostStarts = 30;
    private const int FewestStarts = 3;

    /// <summary>Large groups get as many starts as this much work allows, which is a few seconds.</summary>
    private const double MostWork = 5e9;

    private readonly Dictionary<int[], double> scores = new(EqualityComparer<int[]>.Create(
        (one, other) => one.AsSpan().SequenceEqual(other), group => group.Aggregate(0, HashCode.Combine)));

    /// <summary>The groups that were scored, best first. Each lists its units in rising order.</summary>
    public IEnumerable<int[]> Ranked => scores.OrderBy(one => one.Value).Select(one => one.Key);

    public int Tried => scores.Count;

    /// <summary>At most the work of a search among so many units, in roughly nanoseconds of one core.</summary>
    public static double Work(int size, int units) => Starts(size, units) * StartWork(size, units);

    public void Run(int size)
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
            Explore(size);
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

    public void Explore(int size)
    {
        int[] smallest = [.. markets.Smallest(size).Except(markets.Included).OrderBy(unit => markets.Levels[unit])];
        int[] units = [.. markets.Free.OrderBy(unit => markets.Levels[unit])];
        int starts = Starts(size, units.Length);
        for (int start = 0; start < starts; start++)
        {
            // Exchanges from the smallest group give a start that is within any limit on the share. Steps of the
            // golden ratio spread the newcomers over all sizes of unit, and differently for each start.
            int[] chosen = [.. smallest];
            for (int i = 0; i < 4 * chosen.Length; i++)
            {
                double place = ((double)start / starts) + (i * (start + 1) * (Math.Sqrt(5) - 1) / 2);
                int unit = units[(int)(place % 1 * units.Length)];
                int[] changed = [.. chosen.Skip(1), unit];
                bool fits = !chosen.Contains(unit) && markets.IsSmallEnough([.. markets.Included, .. changed]);
                chosen = fits ? changed : [.. chosen.Skip(1), chosen[0]];
            }

            Improve(chosen);
        }
    }

    private static int Starts(int size, int units) =>
        (int)Math.Clamp(MostWork / StartWork(size, units), FewestStarts, MostStarts);

    /// <summary>Some three rounds, each of which tries every other unit in every place.</summary>
    private static double StartWork(int size, int units) =>
        3.0 * size * Math.Max(1, units - size) * (2000 + (size * (double)size * (10 + (size / 6.0))));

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
