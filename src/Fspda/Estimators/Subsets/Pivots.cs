using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Fspda.Numerics;

namespace Fspda.Estimators.Subsets;

/// <summary>
/// Some columns and a target, known by their cross-products, with a stack of columns projected out. Each level adds one
/// column of a Cholesky factor, so going back to an earlier level costs nothing. No sum crosses the lanes of a vector,
/// and so the width does not change a result.
/// </summary>
internal sealed class Pivots
{
    /// <summary>Four vectors are summed side by side.</summary>
    private static readonly int Group = 4 * Vector<double>.Count;

    private readonly double[][] cross;

    /// <summary>By level. A column that is projected out, or is padding, has an infinite norm.</summary>
    private readonly double[][] norms;

    private readonly double[][] products;
    private readonly double[] rss;

    /// <summary>The factor's columns, one after another.</summary>
    private readonly double[] factor;

    private readonly double[] weights;

    public Pivots(Tableau source)
    {
        int count = source.Count;
        Width = (count + Group - 1) / Group * Group;
        double[][] columns = Rows(count, source.Rows);
        for (int j = 0; j < count; j++)
        {
            source.Read(j, columns[j]);
        }

        cross = Rows(count, Width);
        for (int j = 0; j < count; j++)
        {
            Array.ConvertAll(columns, other => Vectors.Dot(columns[j], other)).CopyTo(cross[j], 0);
        }

        (norms, products, rss) = (Rows(count + 1, Width), Rows(count + 1, Width), new double[count + 1]);
        (factor, weights) = (new double[count * Width], new double[count]);
        Array.Fill(norms[0], double.PositiveInfinity);
        source.Norms.CopyTo(norms[0]);
        source.Products.CopyTo(products[0]);
        rss[0] = Vectors.Dot(source.Target, source.Target);

        static double[][] Rows(int count, int length) =>
            [.. Enumerable.Range(0, count).Select(_ => new double[length])];
    }

    /// <summary>The number of columns with their padding.</summary>
    public int Width { get; }

    public double[] Norms(int level) => norms[level];

    public double[] Products(int level) => products[level];

    /// <summary>The target's squared length at a level.</summary>
    public double Rss(int level) => rss[level];

    /// <summary>Makes the next level from this one, by projecting out a column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Push(int level, int column)
    {
        Span<double> own = weights.AsSpan(0, level);
        for (int k = 0; k < own.Length; k++)
        {
            own[k] = factor[(k * Width) + column];
        }

        double inverse = 1 / Math.Sqrt(norms[level][column]);
        double coordinate = products[level][column] * inverse;
        Span<Vector<double>> all = Lanes(factor);
        Span<Vector<double>> start = Lanes(cross[column]);
        Span<Vector<double>> next = all.Slice(level * start.Length, start.Length);
        for (int j = 0; j < start.Length; j += 4)
        {
            (Vector<double> a, Vector<double> b, Vector<double> c, Vector<double> d) =
                (start[j], start[j + 1], start[j + 2], start[j + 3]);
            int at = j;
            foreach (double weight in own)
            {
                ReadOnlySpan<Vector<double>> earlier = all.Slice(at, 4);
                var times = new Vector<double>(weight);
                a -= earlier[0] * times;
                b -= earlier[1] * times;
                c -= earlier[2] * times;
                d -= earlier[3] * times;
                at += start.Length;
            }

            (next[j], next[j + 1], next[j + 2], next[j + 3]) = (a * inverse, b * inverse, c * inverse, d * inverse);
        }

        Span<Vector<double>> normsBefore = Lanes(norms[level]), normsAfter = Lanes(norms[level + 1]);
        Span<Vector<double>> productsBefore = Lanes(products[level]), productsAfter = Lanes(products[level + 1]);
        for (int j = 0; j < next.Length; j++)
        {
            normsAfter[j] = normsBefore[j] - (next[j] * next[j]);
            productsAfter[j] = productsBefore[j] - (next[j] * coordinate);
        }

        norms[level + 1][column] = double.PositiveInfinity;
        rss[level + 1] = rss[level] - (coordinate * coordinate);
    }

    public static Span<Vector<double>> Lanes(double[] values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values.AsSpan());
}
