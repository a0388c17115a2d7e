using System.Runtime.CompilerServices;

namespace Fspda.Estimators.Subsets;

/// <summary>
/// The subsets that hold some fixed columns and any of the free ones. Two views of the free columns are kept. With
/// the fixed ones projected out, they give the fall in RSS from adding each. Their dual basis gives the rise in RSS
/// from dropping each out of the model with them all, as (dual′y)²/‖dual‖², and a drop is a projection there too.
/// </summary>
internal abstract class SubsetNode
{
    /// <summary>Columns start at length 1, and one with less than 1e-7 left is in the span of the others.</summary>
    public const double SpanTolerance = 1e-14;

    /// <summary>Whether the dual basis is there. It does not exist while the free columns are dependent.</summary>
    public bool IsBounded { get; protected set; }

    /// <summary>The RSS with every free column, which no subset here can beat.</summary>
    public double Floor { get; protected set; }

    /// <summary>The number of free columns.</summary>
    public abstract int Count { get; }

    /// <summary>The length of a column with the fixed ones projected out.</summary>
    public abstract int Rows { get; }

    /// <summary>How far the floor rises without each free column. Empty unless the node is bounded.</summary>
    public abstract ReadOnlySpan<double> Losses { get; }

    /// <summary>The floor once the branching column is left out for good.</summary>
    public abstract double FloorWithout { get; }

    /// <summary>The panel's column that is best to add to the fixed ones, or −1 if none gets under a bar.</summary>
    public abstract int BestAddition(double bar);

    /// <summary>The position to branch on, when so many columns are still to choose. It may add to the work.</summary>
    public abstract int Choose(int toChoose, ref long work);

    /// <summary>
    /// Takes a column from the free ones, and returns it, or −1 if it adds nothing to the fixed ones.
    /// <see cref="Include"/> may follow, and <see cref="Exclude"/> must.
    /// </summary>
    public abstract int Branch(int position);

    /// <summary>The node with the branching column fixed. A leaf is only scanned, so it needs no bound.</summary>
    public abstract SubsetNode Include(bool leaf);

    /// <summary>Leaves the branching column out for good.</summary>
    public abstract void Exclude();

    /// <summary>The position with the largest fall in RSS, (x′y)²/‖x‖², or −1 if none exceeds the one given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected static int LargestGain(ReadOnlySpan<double> norms, ReadOnlySpan<double> products, double gain)
    {
        int best = -1;
        for (int j = 0; j < norms.Length; j++)
        {
            if (products[j] * products[j] > gain * norms[j] && norms[j] > SpanTolerance)
            {
                (best, gain) = (j, products[j] * products[j] / norms[j]);
            }
        }

        return best;
    }
}
