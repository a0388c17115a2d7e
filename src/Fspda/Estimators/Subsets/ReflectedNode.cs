using Fspda.Estimators.ActiveSets;
using Fspda.Numerics;

namespace Fspda.Estimators.Subsets;

/// <summary>A node that holds both views as columns, and projects by reflections. It serves any panel.</summary>
internal sealed class ReflectedNode(int rows, int columns, int dualRows) : SubsetNode
{
    /// <summary>
    /// With fewer columns than this still to choose, trying them all is cheaper than building a bound.
    /// </summary>
    public const int FewestToBound = 3;

    private readonly int[] free = new int[columns];
    private readonly double[] losses = new double[columns];
    private Tableau? dual;
    private ReflectedNode? child;

    public Tableau Primal { get; } = new(rows, columns);

    public Tableau Dual => dual ??= new Tableau(dualRows, Math.Min(dualRows, columns));

    /// <summary>The panel's column at each position.</summary>
    public ReadOnlySpan<int> Free => free.AsSpan(0, Count);

    public override int Count => Primal.Count;

    public override int Rows => Primal.Rows;

    public override ReadOnlySpan<double> Losses => losses.AsSpan(0, IsBounded ? Count : 0);

    public override double FloorWithout => IsBounded ? Floor + losses[Count] : Floor;

    public void Append(int column, ReadOnlySpan<double> values)
    {
        free[Count] = column;
        Primal.Append(values);
    }

    public override int BestAddition(double bar)
    {
        int best = LargestGain(Primal.Norms, Primal.Products, Vectors.Dot(Primal.Target, Primal.Target) - bar);
        return best < 0 ? -1 : free[best];
    }

    public override int Choose(int toChoose, ref long work)
    {
        if (!IsBounded && toChoose >= FewestToBound && Count < Rows)
        {
            work += 4L * Count * (BranchAndBound.BranchCost + (Count * Rows));
            int dependent = TryBound();
            if (dependent >= 0)
            {
                return dependent;
            }
        }

        return IsBounded ? Vectors.IndexOfLargest(Losses)
            : toChoose < FewestToBound ? Count - 1
            : Math.Max(0, LargestGain(Primal.Norms, Primal.Products, 0));
    }

    public override int Branch(int position)
    {
        int column = Primal.Norms[position] > SpanTolerance ? free[position] : -1;
        int last = Count - 1;
        free[position] = free[last];
        Primal.Remove(position);
        if (IsBounded)
        {
            (losses[position], losses[last]) = (losses[last], losses[position]);
            Dual.Remove(position);
        }

        return column;
    }

    public override SubsetNode Include(bool leaf)
    {
        child ??= new ReflectedNode(rows - 1, columns - 1, dualRows);
        child.Primal.ProjectFrom(Primal);
        Free.CopyTo(child.free);
        child.Floor = Floor;
        child.IsBounded = IsBounded && !leaf;
        if (child.IsBounded)
        {
            child.Dual.CopyFrom(Dual);
            Losses.CopyTo(child.losses);
        }

        return child;
    }

    public override void Exclude()
    {
        Floor = FloorWithout;
        if (IsBounded)
        {
            Dual.ProjectFrom(Dual);
            UpdateLosses();
        }
    }

    /// <summary>
    /// Builds the dual basis, R′⁻¹. Returns −1, or the position of a dependent column that prevents it.
    /// </summary>
    private int TryBound()
    {
        var qr = new UpdatableQr(Primal.Target.ToArray());
        double[] column = new double[Primal.Rows];
        for (int j = 0; j < Primal.Count; j++)
        {
            Primal.Read(j, column);
            if (!qr.TryAdd(column, out double[] weights) || weights[^1] * weights[^1] <= SpanTolerance)
            {
                return j;
            }
        }

        qr.Residual(qr.Coordinates, column);
        Floor = Vectors.Dot(column, column);
        Dual.Reset(qr.Coordinates);
        Span<double> unit = column.AsSpan(0, qr.Count);
        for (int j = 0; j < qr.Count; j++)
        {
            unit.Clear();
            unit[j] = 1;
            qr.SolveTransposed(unit, j);
            Dual.Append(unit);
        }

        IsBounded = true;
        UpdateLosses();
        return -1;
    }

    private void UpdateLosses()
    {
        ReadOnlySpan<double> norms = Dual.Norms;
        ReadOnlySpan<double> products = Dual.Products;
        for (int j = 0; j < norms.Length; j++)
        {
            losses[j] = products[j] * products[j] / norms[j];
        }
    }
}
