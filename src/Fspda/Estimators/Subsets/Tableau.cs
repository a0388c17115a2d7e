using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Fspda.Numerics;

namespace Fspda.Estimators.Subsets;

/// <summary>
/// Some columns and a target, from which one column at a time is projected out by a Householder reflection. Columns
/// lie side by side in the lanes of a vector, so no sum crosses lanes and the width does not change a result.
/// </summary>
internal sealed class Tableau
{
    private readonly int height;
    private readonly double[] cells;
    private readonly double[] target;
    private readonly double[] reflector;
    private readonly double[] norms;
    private readonly double[] products;

    /// <summary>An empty tableau with room for this many rows and columns.</summary>
    public Tableau(int rows, int columns)
    {
        int padded = Blocks(columns) * Lanes;
        height = rows;
        cells = new double[rows * padded];
        target = new double[rows];
        reflector = new double[rows];
        norms = new double[padded];
        products = new double[padded];
    }

    public int Rows { get; private set; }

    public int Count { get; private set; }

    public ReadOnlySpan<double> Target => target.AsSpan(0, Rows);

    /// <summary>Each column's squared length.</summary>
    public ReadOnlySpan<double> Norms => norms.AsSpan(0, Count);

    /// <summary>Each column's product with the target.</summary>
    public ReadOnlySpan<double> Products => products.AsSpan(0, Count);

    private static int Lanes => Vector<double>.Count;

    /// <summary>Starts afresh with a target and no columns.</summary>
    public void Reset(ReadOnlySpan<double> values)
    {
        values.CopyTo(target);
        Rows = values.Length;
        Count = 0;
    }

    public void Append(ReadOnlySpan<double> column)
    {
        for (int row = 0, at = Start(Count); row < Rows; row++, at += Lanes)
        {
            cells[at] = column[row];
        }

        norms[Count] = Vectors.Dot(column, column);
        products[Count] = Vectors.Dot(column, Target);
        Count++;
    }

    public void Read(int column, Span<double> into)
    {
        for (int row = 0, at = Start(column); row < Rows; row++, at += Lanes)
        {
            into[row] = cells[at];
        }
    }

    public void CopyFrom(Tableau source)
    {
        Reset(source.Target);
        Count = source.Count;
        source.Norms.CopyTo(norms);
        source.Products.CopyTo(products);
        for (int block = 0; block < Blocks(Count); block++)
        {
            source.Block(block, Rows).CopyTo(Block(block, Rows));
        }
    }

    /// <summary>Takes a column out and puts the last in its place. It is kept for <see cref="ProjectFrom"/>.</summary>
    public void Remove(int column)
    {
        Count--;
        for (int row = 0, at = Start(column), last = Start(Count); row < Rows; row++, at += Lanes, last += Lanes)
        {
            reflector[row] = cells[at];
            cells[at] = cells[last];
        }

        norms[column] = norms[Count];
        products[column] = products[Count];
    }

    /// <summary>
    /// Becomes what is left of the source, which may be itself, beside the column last removed from it. The
    /// reflection turns that column onto the last axis, so dropping the last row projects it out.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ProjectFrom(Tableau source)
    {
        int rows = source.Rows;
        Span<double> v = source.reflector.AsSpan(0, rows);
        double length = Math.CopySign(Math.Sqrt(Vectors.Dot(v, v)), v[^1]);
        v[^1] += length;
        double scale = -1 / (length * v[^1]);
        double along = scale * Vectors.Dot(v, source.Target);
        source.Target[..^1].CopyTo(target);
        (Rows, Count) = (rows - 1, source.Count);
        Vectors.AddScaled(target.AsSpan(0, Rows), along, v);
        for (int block = 0; block < Blocks(Count); block++)
        {
            ReadOnlySpan<Vector<double>> from = source.Block(block, rows);
            Reflect(from, v, scale * Dot(from, v), block);
        }
    }

    private static int Blocks(int columns) => (columns + Lanes - 1) / Lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Dot(ReadOnlySpan<Vector<double>> columns, ReadOnlySpan<double> v)
    {
        Vector<double> even = default;
        Vector<double> odd = default;
        int row = 0;
        for (; row + 1 < columns.Length; row += 2)
        {
            even += columns[row] * v[row];
            odd += columns[row + 1] * v[row + 1];
        }

        return row < columns.Length ? even + odd + (columns[row] * v[row]) : even + odd;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reflect(ReadOnlySpan<Vector<double>> from, ReadOnlySpan<double> v, Vector<double> along, int block)
    {
        Span<Vector<double>> to = Block(block, Rows);
        ReadOnlySpan<double> y = target.AsSpan(0, to.Length);
        from = from[..to.Length];
        v = v[..to.Length];
        Vector<double> norm = default;
        Vector<double> product = default;
        for (int row = 0; row < to.Length; row++)
        {
            Vector<double> x = from[row] + (along * v[row]);
            to[row] = x;
            norm += x * x;
            product += x * y[row];
        }

        norm.CopyTo(norms, block * Lanes);
        product.CopyTo(products, block * Lanes);
    }

    private int Start(int column) => (column / Lanes * height * Lanes) + (column % Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Vector<double>> Block(int block, int rows) =>
        MemoryMarshal.Cast<double, Vector<double>>(cells.AsSpan(block * height * Lanes, rows * Lanes));
}
