using System.Runtime.CompilerServices;
using Fspda.Numerics;

namespace Fspda.Estimators.Subsets;

/// <summary>
/// Searches every subset that could get under the incumbents' bars. At each node it branches on the column that the
/// model with all the free columns would miss most: the half without it then has the highest floor and is soon cut
/// off, and the half with it finds good subsets early. Work is counted in matrix entries, never in time.
/// </summary>
internal sealed class BranchAndBound(Incumbents incumbents, Func<SubsetNode> makeRoot, long budget, RunOptions run)
{
    /// <summary>What a branch costs beside its entries, measured in entries.</summary>
    public const int BranchCost = 400;

    /// <summary>
    /// With fewer columns than this still to choose, trying them all is cheaper than building a bound.
    /// </summary>
    private const int FewestToBound = 3;

    private readonly List<SubsetNode> nodes = [];
    private readonly int[] chosen = new int[incumbents.Largest + 1];
    private long work;

    /// <summary>True if the search was complete. The budget is shared by all the calls.</summary>
    public bool Run()
    {
        // Forward selection's first step is the best single column already.
        int top = incumbents.Bars.LastIndexOfAnyExcept(0.0);
        if (top > 1)
        {
            nodes.Clear();
            nodes.Add(makeRoot());
            Explore(0, top);
        }

        return work <= budget;
    }

    /// <summary>Searches the node that has this many columns fixed, for sizes up to <paramref name="top"/>.</summary>
    private void Explore(int depth, int top)
    {
        SubsetNode node = nodes[depth];
        Scan(node, depth);
        top = LargestOpenSize(node, depth, top);
        while (top > depth + 1 && work <= budget)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            int position = Choose(node, top - depth);
            bool independent = node.Primal.Norms[position] > SubsetNode.SpanTolerance;
            chosen[depth] = node.Free[position];
            work += BranchCost + ((long)node.Primal.Rows * node.Primal.Count * (node.IsBounded ? 2 : 1));
            node.Branch(position);
            if (independent)
            {
                Child(depth).Include(node, leaf: top == depth + 2);
                Explore(depth + 1, top);
            }

            if (!AnyBarAbove(node.FloorWithout(), depth + 2, top))
            {
                return;
            }

            node.Exclude();
            top = LargestOpenSize(node, depth, top);
        }
    }

    /// <summary>Tries the fixed columns with each single free one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scan(SubsetNode node, int depth)
    {
        if (node.Floor >= incumbents.Bars[depth + 1])
        {
            return;
        }

        double needed = Vectors.Dot(node.Primal.Target, node.Primal.Target) - incumbents.Bars[depth + 1];
        int best = LargestGain(node.Primal, needed);
        if (best >= 0)
        {
            chosen[depth] = node.Free[best];
            work += BranchCost * (depth + 1L) * (depth + 1);
            incumbents.Offer(chosen.AsSpan(0, depth + 1));
        }
    }

    /// <summary>
    /// The largest size at which the node may still hold a subset under the bar. A column is indispensable if the
    /// floor without it is over the bar, and a size is closed if it has no room for all of those.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int LargestOpenSize(SubsetNode node, int depth, int top)
    {
        ReadOnlySpan<double> losses = node.IsBounded ? node.Losses : [];
        for (int size = Math.Min(top, depth + node.Primal.Count); size > depth + 1; size--)
        {
            double room = incumbents.Bars[size] - node.Floor;
            if (room > 0 && CountAtLeast(losses, room) <= size - depth)
            {
                return size;
            }
        }

        return depth + 1;
    }

    private bool AnyBarAbove(double floor, int smallest, int largest)
    {
        foreach (double bar in incumbents.Bars[smallest..(largest + 1)])
        {
            if (bar > floor)
            {
                return true;
            }
        }

        return false;
    }

    private int Choose(SubsetNode node, int toChoose)
    {
        Tableau primal = node.Primal;
        if (!node.IsBounded && toChoose >= FewestToBound && primal.Count < primal.Rows)
        {
            work += 4L * primal.Count * (BranchCost + (primal.Count * primal.Rows));
            int dependent = node.TryBound();
            if (dependent >= 0)
            {
                return dependent;
            }
        }

        if (node.IsBounded)
        {
            return IndexOfLargest(node.Losses);
        }

        return toChoose < FewestToBound ? primal.Count - 1 : Math.Max(0, LargestGain(primal, 0));
    }

    private SubsetNode Child(int depth)
    {
        if (nodes.Count == depth + 1)
        {
            nodes.Add(nodes[depth].MakeRoomForChild());
        }

        return nodes[depth + 1];
    }

    /// <summary>The position with the largest fall in RSS, (x′y)²/‖x‖², or −1 if none exceeds the one given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int LargestGain(Tableau primal, double gain)
    {
        ReadOnlySpan<double> norms = primal.Norms;
        ReadOnlySpan<double> products = primal.Products;
        int best = -1;
        for (int j = 0; j < norms.Length; j++)
        {
            if (products[j] * products[j] > gain * norms[j] && norms[j] > SubsetNode.SpanTolerance)
            {
                (best, gain) = (j, products[j] * products[j] / norms[j]);
            }
        }

        return best;
    }

    private static int IndexOfLargest(ReadOnlySpan<double> values)
    {
        int best = 0;
        for (int j = 1; j < values.Length; j++)
        {
            best = values[j] > values[best] ? j : best;
        }

        return best;
    }

    private static int CountAtLeast(ReadOnlySpan<double> values, double bar)
    {
        int count = 0;
        foreach (double value in values)
        {
            count += value >= bar ? 1 : 0;
        }

        return count;
    }
}
