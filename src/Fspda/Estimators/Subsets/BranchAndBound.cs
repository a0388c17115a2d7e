using System.Runtime.CompilerServices;
using Fspda.Numerics;

namespace Fspda.Estimators.Subsets;

/// <summary>
/// Searches every subset that could get under the incumbents' bars. At each node it branches on the column that the
/// model with all the free columns would miss most: the half without it then has the highest floor and is soon cut
/// off, and the half with it finds good subsets early. Work is counted in matrix entries, never in time.
/// </summary>
internal sealed class BranchAndBound(
    Incumbents incumbents, Func<ReflectedNode> makeRoot, long budget, RunOptions run)
{
    /// <summary>What a branch costs beside its entries, measured in entries.</summary>
    public const int BranchCost = 400;

    private readonly int[] chosen = new int[incumbents.Largest + 1];
    private long work;

    /// <summary>True if the search was complete. The budget is shared by all the calls.</summary>
    public bool Run()
    {
        // Forward selection's first step is the best single column already.
        int top = incumbents.Bars.LastIndexOfAnyExcept(0.0);
        if (top > 1)
        {
            SubsetNode root = Root(top);
            Explore(root, 0, top);
            GC.KeepAlive(root);
        }

        return work <= budget;
    }

    /// <summary>The quicker kind of node needs a bound, which choosing a first branch builds if it can.</summary>
    private SubsetNode Root(int top)
    {
        ReflectedNode trial = makeRoot();
        long spent = 0;
        if (trial.Count < trial.Rows && trial.Count > 0)
        {
            trial.Choose(top, ref spent);
        }

        SubsetNode? quick = PivotedNode.TryFrom(trial);
        work += quick is null ? 0 : spent;
        return quick ?? (spent == 0 ? trial : makeRoot());
    }

    /// <summary>Searches a node that has this many columns fixed, for sizes up to <paramref name="top"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Explore(SubsetNode node, int depth, int top)
    {
        Scan(node, depth);
        top = LargestOpenSize(node, depth, top);
        while (top > depth + 1 && work <= budget)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            int position = node.Choose(top - depth, ref work);
            work += BranchCost + ((long)node.Rows * node.Count * (node.IsBounded ? 2 : 1));
            chosen[depth] = node.Branch(position);
            if (chosen[depth] >= 0)
            {
                Explore(node.Include(leaf: top == depth + 2), depth + 1, top);
            }

            if (!AnyBarAbove(node.FloorWithout, depth + 2, top))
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

        int best = node.BestAddition(incumbents.Bars[depth + 1]);
        if (best >= 0)
        {
            chosen[depth] = best;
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
        ReadOnlySpan<double> losses = node.Losses;
        for (int size = Math.Min(top, depth + node.Count); size > depth + 1; size--)
        {
            double room = incumbents.Bars[size] - node.Floor;
            if (room > 0 && Vectors.CountAtLeast(losses, room) <= size - depth)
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
}
