using System.Numerics;
using System.Runtime.CompilerServices;
using Fspda.Kernels;
using Fspda.Numerics;

namespace Fspda.Estimators.Subsets;

/// <summary>
/// A bounded node whose views are levels of two <see cref="Pivots"/> that the whole search shares. It makes the same
/// search as a <see cref="ReflectedNode"/> many times faster, but squares the condition number.
/// </summary>
internal sealed unsafe class PivotedNode : SubsetNode
{
    /// <summary>
    /// The most by which the other columns may inflate one's variance, or the target's. Eight digits of every RSS are
    /// then left to the search, and a subset that it finds is refitted exactly.
    /// </summary>
    private const double MostInflation = 1e7;

    /// <summary>The loss of a column that is not free.</summary>
    private const double Taken = -1;

    private readonly Shared shared;
    private readonly int depth;
    private readonly double* losses;
    private PivotedNode? child;

    /// <summary>How many columns have been left out for good, which is the dual view's level.</summary>
    private int excluded;

    private int count;
    private double branchLoss;

    private PivotedNode(Shared shared, int depth)
    {
        (this.shared, this.depth) = (shared, depth);
        losses = shared.Losses[depth];
        IsBounded = true;
    }

    public override int Count => count;

    public override int Rows => shared.Rows - depth;

    public override ReadOnlySpan<double> Losses => new(losses, shared.Dual.Width);

    public override double FloorWithout => Floor + branchLoss;

    /// <summary>The same node as a bounded root, if that is conditioned well enough.</summary>
    public static PivotedNode? TryFrom(ReflectedNode root)
    {
        if (!root.IsBounded
            || Vectors.CountAtLeast(root.Dual.Norms, MostInflation) > 0
            || Vectors.Dot(root.Primal.Target, root.Primal.Target) > MostInflation * root.Floor)
        {
            return null;
        }

        var shared = new Shared(new Pivots(root.Primal), new Pivots(root.Dual), root.Free.ToArray(), root.Rows);
        var node = new PivotedNode(shared, 0) { Floor = root.Floor, count = root.Count };
        var losses = new Span<double>(node.losses, shared.Dual.Width);
        losses.Fill(Taken);
        root.Losses.CopyTo(losses);
        return node;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int BestAddition(double bar)
    {
        Pivots primal = shared.Primal;
        for (; shared.Projected < depth; shared.Projected++)
        {
            primal.Push(shared.Projected, shared.Fixed[shared.Projected]);
        }

        double* norms = primal.Norms(depth);
        double* products = primal.Products(depth);
        double gain = primal.Rss(depth) - bar;

        // Nearly always there is none, which a vectorised pass shows.
        nint width = primal.Width;
        Vector<double> needed = new(gain);
        Vector<long> any = default;
        for (nint j = 0; j < width; j += Vector<double>.Count)
        {
            Vector<double> product = Vector.Load(products + j);
            any |= Vector.GreaterThan(product * product, needed * Vector.Load(norms + j))
                & Vector.GreaterThanOrEqual(Vector.Load(losses + j), Vector<double>.Zero);
        }

        int best = -1;
        for (int j = 0; any != default && j < width; j++)
        {
            if (products[j] * products[j] > gain * norms[j] && losses[j] != Taken)
            {
                (best, gain) = (shared.Columns[j], products[j] * products[j] / norms[j]);
            }
        }

        return best;
    }

    public override int Choose(int toChoose, ref long work) => Vectors.IndexOfLargest(Losses);

    public override int Branch(int position)
    {
        (branchLoss, losses[position]) = (losses[position], Taken);
        shared.Fixed[depth] = position;
        shared.Projected = Math.Min(shared.Projected, depth);
        count--;
        return shared.Columns[position];
    }

    public override SubsetNode Include(bool leaf)
    {
        child ??= new PivotedNode(shared, depth + 1);
        (child.Floor, child.count, child.excluded) = (Floor, count, excluded);
        Losses.CopyTo(new Span<double>(child.losses, Losses.Length));
        return child;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Exclude()
    {
        Floor = FloorWithout;
        shared.Dual.Push(excluded++, shared.Fixed[depth]);
        double* norms = shared.Dual.Norms(excluded);
        double* products = shared.Dual.Products(excluded);
        double* own = losses;
        for (nint j = 0, width = shared.Dual.Width; j < width; j += Vector<double>.Count)
        {
            (Vector<double> before, Vector<double> product) = (Vector.Load(own + j), Vector.Load(products + j));
            Vector<double> after = product * product / Vector.Load(norms + j);
            Vector.ConditionalSelect(Vector.LessThan(before, Vector<double>.Zero), before, after).Store(own + j);
        }
    }

    /// <param name="Primal">The columns themselves.</param>
    /// <param name="Dual">Their dual basis.</param>
    /// <param name="Columns">The panel's column at each position.</param>
    /// <param name="Rows">The root's rows.</param>
    private sealed record Shared(Pivots Primal, Pivots Dual, int[] Columns, int Rows)
    {
        /// <summary>By depth, its node's losses.</summary>
        public PinnedRows Losses { get; } = new(Columns.Length + 1, Dual.Width);

        /// <summary>By depth, the position that is branched on.</summary>
        public int[] Fixed { get; } = new int[Columns.Length];

        /// <summary>How many of those the primal view has taken in.</summary>
        public int Projected { get; set; }
    }
}
