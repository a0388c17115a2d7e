using System.Numerics;
using System.Runtime.CompilerServices;
using Fspda.Kernels;
using Fspda.Numerics;

namespace Fspda.Estimators.Subsets;

/// <summary>
/// Some columns and a target, known by their cross-products, with a stack of columns projected out. Each level adds one
/// column of a Cholesky factor, so going back to an earlier level costs nothing. No sum crosses the lanes of a vector,
/// and so the width does not change a result.
/// </summary>
internal sealed unsafe class Pivots
{
    /// <summary>The levels between stages. One pass takes out that many columns of the factor.</summary>
    private const int Stage = 4;

    private readonly int count;

    /// <summary>
    /// By stage and column, its products with what is left of all columns there. Each is worked out when it is first
    /// needed, and is needed often, since the nodes below a stage branch on much the same columns.
    /// </summary>
    private readonly PinnedRows cross;

    /// <summary>For each of those, the visit to its stage in which it was worked out.</summary>
    private readonly long[] workedOutIn;

    private readonly long[] visits;

    /// <summary>By level: the norms, the products with the target, and the factor's column.</summary>
    private readonly PinnedRows levels;

    private readonly double[] rss;

    public Pivots(Tableau source)
    {
        count = source.Count;
        Width = AlignedBuffer.Padded(count);
        visits = new long[(count / Stage) + 1];
        workedOutIn = new long[visits.Length * count];
        cross = new PinnedRows(workedOutIn.Length, Width);
        levels = new PinnedRows(3 * (count + Stage), Width);
        double[][] columns = [.. Enumerable.Range(0, count).Select(_ => new double[source.Rows])];
        for (int j = 0; j < count; j++)
        {
            source.Read(j, columns[j]);
            for (int k = 0; k <= j; k++)
            {
                cross[j][k] = cross[k][j] = Vectors.Dot(columns[j], columns[k]);
            }
        }

        var norms = new Span<double>(Norms(0), Width);
        norms.Fill(double.PositiveInfinity);
        source.Norms.CopyTo(norms);
        source.Products.CopyTo(new Span<double>(Products(0), Width));
        rss = new double[count + 1];
        rss[0] = Vectors.Dot(source.Target, source.Target);
    }

    /// <summary>The number of columns with their padding.</summary>
    public int Width { get; }

    /// <summary>A column that is projected out, or is padding, has an infinite norm.</summary>
    public double* Norms(int level) => levels[3 * level];

    public double* Products(int level) => levels[(3 * level) + 1];

    /// <summary>The target's squared length at a level.</summary>
    public double Rss(int level) => rss[level];

    /// <summary>Makes the next level from this one, by projecting out a column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Push(int level, int column)
    {
        int stage = level / Stage;
        int since = level % Stage;
        double* norms = Norms(level);
        double* products = Products(level);
        double inverse = 1 / Math.Sqrt(norms[column]);
        double coordinate = products[column] * inverse;
        double* left = Cross(stage, column);
        double* next = Factor(level);

        // The factor's columns since the stage. Any beyond those get no weight.
        nint width = Width;
        double* a = Factor(level - since);
        double* b = a + (3 * width);
        double* c = b + (3 * width);
        Vector<double> wa = new(since > 0 ? a[column] : 0);
        Vector<double> wb = new(since > 1 ? b[column] : 0);
        Vector<double> wc = new(since > 2 ? c[column] : 0);
        (Vector<double> scale, Vector<double> step) = (new(inverse), new(coordinate));
        double* normsAfter = Norms(level + 1);
        double* productsAfter = Products(level + 1);
        for (nint j = 0; j < width; j += Vector<double>.Count)
        {
            Vector<double> along = scale * (Vector.Load(left + j) - (Vector.Load(a + j) * wa)
                - ((Vector.Load(b + j) * wb) + (Vector.Load(c + j) * wc)));
            along.Store(next + j);
            (Vector.Load(norms + j) - (along * along)).Store(normsAfter + j);
            (Vector.Load(products + j) - (along * step)).Store(productsAfter + j);
        }

        normsAfter[column] = double.PositiveInfinity;
        rss[level + 1] = rss[level] - (coordinate * coordinate);
        if (since == Stage - 1)
        {
            visits[stage + 1]++;
        }
    }

    private double* Factor(int level) => levels[(3 * level) + 2];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double* Cross(int stage, int column)
    {
        int row = (stage * count) + column;
        if (workedOutIn[row] != visits[stage])
        {
            WorkOut(stage, column, cross[row]);
            workedOutIn[row] = visits[stage];
        }

        return cross[row];
    }

    /// <summary>A column's products at the stage before, less their parts along the factor's columns since.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WorkOut(int stage, int column, double* into)
    {
        nint width = Width;
        double* before = Cross(stage - 1, column);
        double* a = Factor((stage - 1) * Stage);
        double* b = a + (3 * width);
        double* c = b + (3 * width);
        double* d = c + (3 * width);
        (Vector<double> wa, Vector<double> wb) = (new(a[column]), new(b[column]));
        (Vector<double> wc, Vector<double> wd) = (new(c[column]), new(d[column]));
        for (nint j = 0; j < width; j += Vector<double>.Count)
        {
            (Vector.Load(before + j) - ((Vector.Load(a + j) * wa) + (Vector.Load(b + j) * wb))
                - ((Vector.Load(c + j) * wc) + (Vector.Load(d + j) * wd))).Store(into + j);
        }
    }
}
