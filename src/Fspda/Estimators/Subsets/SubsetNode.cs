using Fspda.Estimators.ActiveSets;
using Fspda.Numerics;

namespace Fspda.Estimators.Subsets;

/// <summary>
/// The subsets that hold some fixed columns and any of the free ones. Two views of the free columns are kept. With
/// the fixed ones projected out, they give the fall in RSS from adding each. Their dual basis gives the rise in RSS
/// from dropping each out of the model with them all, as (dual′y)²/‖dual‖², and a drop is a projection there too.
/// </summary>
internal sealed class SubsetNode(int rows, int columns, int dualRows)
{
    /// <summary>Columns start at length 1, and one with less than 1e-7 left is in the span of the others.</summary>
    public const double SpanTolerance = 1e-14;

    private readonly int[] free = new int[columns];
    private readonly double[] losses = new double[columns];
    private Tableau? dual;

    public Tableau Primal { get; } = new(rows, columns);

    /// <summary>Whether the dual basis is there. It does not exist while the free columns are dependent.</summary>
    public bool IsBounded { get; private set; }

    /// <summary>The RSS with every free column, which no subset here can beat.</summary>
    public double Floor { get; private set; }

    /// <summary>The panel's column at each position.</summary>
    public ReadOnlySpan<int> Free => free.AsSpan(0, Primal.Count);

    /// <summary>If bounded, how far the floor rises without each free column.</summary>
    public ReadOnlySpan<double> Losses => losses.AsSpan(0, Primal.Count);

    private Tableau Dual => dual ??= new Tableau(dualRows, Math.Min(dualRows, columns));

    public void Append(int column, ReadOnlySpan<double> values)
    {
        free[Primal.Count] = column;
        Primal.Append(values);
    }

    /// <summary>An empty node that can hold any child of this one.</summary>
    public SubsetNode MakeRoomForChild() => new(rows - 1, columns - 1, dualRows);

    /// <summary>
    /// Builds the dual basis, R′⁻¹. Returns −1, or the position of a dependent column that prevents it.
    /// </summary>
    public int TryBound()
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

    /// <summary>
    /// Takes a column from the free ones. <see cref="Include"/> may follow, and <see cref="Exclude"/> must.
    /// </summary>
    public void Branch(int position)
    {
        int last = Primal.Count - 1;
        free[position] = free[last];
        Primal.Remove(position);
        if (IsBounded)
        {
            (losses[position], losses[last]) = (losses[last], losses[position]);
            Dual.Remove(position);
        }
    }

    /// <summary>
    /// Becomes the parent with its branching column fixed. A leaf is only scanned, so it needs no bound.
    /// </summary>
    public void Include(SubsetNode parent, bool leaf)
    {
        Primal.ProjectFrom(parent.Primal);
        parent.Free.CopyTo(free);
        Floor = parent.Floor;
        IsBounded = parent.IsBounded && !leaf;
        if (IsBounded)
        {
            Dual.CopyFrom(parent.Dual);
            parent.Losses.CopyTo(losses);
        }
    }

    /// <summary>The floor once the branching column is left out for good.</summary>
    public double FloorWithout() => IsBounded ? Floor + losses[Primal.Count] : Floor;

    /// <summary>Leaves the branching column out for good.</summary>
    public void Exclude()
    {
        Floor = FloorWithout();
        if (IsBounded)
        {
            Dual.ProjectFrom(Dual);
            UpdateLosses();
        }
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
