using System.Runtime.Intrinsics;
using Fspda.Numerics;

namespace Fspda.Kernels;

/// <summary>
/// Every column's product with every other, about their means over some training rows. It moves from one set of rows to
/// the next in place, by one matrix product over the rows that enter or leave. Each column is scaled to a length of 1
/// over all periods, so every product has about the same rounding error.
/// </summary>
internal sealed unsafe class CrossProducts : IDisposable
{
    /// <summary>Each move adds a rounding error, so after this many the products are formed afresh.</summary>
    private const int MostMoves = 32;

    /// <summary>The periods and columns that are multiplied at a time, which stay in the second cache.</summary>
    private const int BlockPeriods = 128;

    private const int BlockColumns = 240;

    /// <summary>Below about this many products a block is over before another thread has woken.</summary>
    private const long ProductsWorthThreads = 2_000_000;

    private readonly PanelMatrix matrix;
    private readonly ProductKernel kernel;
    private readonly AlignedBuffer products;
    private readonly AlignedBuffer panels;

    /// <summary>By period, every column less its mean over all periods, so that a large mean costs no digits.</summary>
    private readonly double[][] periods;

    /// <summary>The columns' sums, over the root of the number of rows. Centring takes off its square.</summary>
    private double[] centre;

    private int moves;

    /// <param name="matrix">The panel.</param>
    /// <param name="end">No set of rows goes beyond this.</param>
    /// <param name="kernel">The loops to use.</param>
    public CrossProducts(PanelMatrix matrix, int end, ProductKernel kernel)
    {
        this.matrix = matrix;
        this.kernel = kernel;
        Stride = (matrix.Columns + kernel.PanelWidth - 1) / kernel.PanelWidth * kernel.PanelWidth;
        periods = [.. Enumerable.Range(0, end).Select(_ => new double[Stride])];
        centre = new double[Stride];
        Lengths = new double[matrix.Columns];
        double[] column = new double[end];
        for (int j = 0; j < matrix.Columns; j++)
        {
            matrix[j][..end].CopyTo(column);
            Vectors.Centre(column);
            Lengths[j] = Math.Sqrt(Vectors.Dot(column, column));
            Vectors.Rescale(column, Lengths[j] > 0 ? 1 / Lengths[j] : 0);
            for (int t = 0; t < end; t++)
            {
                periods[t][j] = column[t];
            }
        }

        Norms = new double[Stride];
        products = new AlignedBuffer(Stride * Stride);
        panels = new AlignedBuffer(2 * Math.Min(BlockPeriods, end + 2) * Stride);
    }

    /// <summary>The length of a row, padded with zeros to whole panels.</summary>
    public int Stride { get; }

    public TrainingRows Rows { get; private set; }

    /// <summary>What each column was divided by.</summary>
    public double[] Lengths { get; }

    /// <summary>Each column's product with itself. Infinite for a constant column and for the padding.</summary>
    public double[] Norms { get; }

    public double* this[int column] => products.Start + ((nint)column * Stride);

    /// <summary>How many rows are in one set and not in the other.</summary>
    public static int Difference(TrainingRows one, TrainingRows other)
    {
        int end = Math.Min(one.End, other.End);
        int both = end - Within(one.HoleStart, one.HoleEnd) - Within(other.HoleStart, other.HoleEnd)
            + Within(Math.Max(one.HoleStart, other.HoleStart), Math.Min(one.HoleEnd, other.HoleEnd));
        return one.Count + other.Count - (2 * both);

        int Within(int first, int last) => Math.Max(0, Math.Min(last, end) - first);
    }

    public void MoveTo(TrainingRows rows, RunOptions run)
    {
        bool afresh = ++moves > MostMoves || Difference(Rows, rows) >= rows.Count;
        if (afresh)
        {
            (Rows, moves) = (default, 0);
        }

        List<(double[] Values, double Sign)> terms = afresh ? [] : [(centre, 1)];
        centre = new double[Stride];
        for (int t = 0; t < periods.Length; t++)
        {
            if (rows.Contains(t))
            {
                Vectors.AddScaled(centre, 1, periods[t]);
            }

            if (rows.Contains(t) != Rows.Contains(t))
            {
                terms.Add((periods[t], rows.Contains(t) ? 1 : -1));
            }
        }

        Vectors.Rescale(centre, 1 / Math.Sqrt(rows.Count));
        terms.Add((centre, -1));
        foreach ((int block, (double[], double)[] some) in terms.Chunk(BlockPeriods).Index())
        {
            Add(some, clear: afresh && block == 0, run);
        }

        Rows = rows;
        for (int j = 0; j < Stride; j++)
        {
            Norms[j] = j >= matrix.Columns || (this[j][j] <= 1e-9 && IsConstant(j))
                ? double.PositiveInfinity
                : this[j][j];
        }
    }

    /// <summary>Every column's product with a series that sums to zero and holds the training rows only.</summary>
    public void Multiply(ReadOnlySpan<double> series, Span<double> into)
    {
        into.Clear();
        for (int t = 0, i = 0; t < Rows.End; t++)
        {
            if (Rows.Contains(t))
            {
                Vectors.AddScaled(into, series[i++], periods[t]);
            }
        }
    }

    public void Dispose()
    {
        products.Dispose();
        panels.Dispose();
    }

    private bool IsConstant(int column)
    {
        double[] values = Rows.Gather(matrix[column]);
        return !values.AsSpan().ContainsAnyExcept(values[0]);
    }

    /// <summary>Adds each term's product with itself, times its sign.</summary>
    private void Add((double[] Values, double Sign)[] terms, bool clear, RunOptions run)
    {
        int width = kernel.PanelWidth;
        int size = terms.Length * Stride;
        double* plain = panels.Start;
        double* signed = plain + size;
        for (int first = 0, at = 0; first < Stride; first += width)
        {
            foreach ((double[] values, double sign) in terms)
            {
                for (int j = first; j < first + width; j += 4, at += 4)
                {
                    Vector256<double> four = Vector256.Create(values, j);
                    four.Store(plain + at);
                    (sign * four).Store(signed + at);
                }
            }
        }

        int bands = (Stride + BlockColumns - 1) / BlockColumns;
        Workers.For(bands, (long)size * Stride < ProductsWorthThreads ? run.Serial() : run.Silent(), band =>
        {
            (int top, int bottom) = (band * BlockColumns, Math.Min(Stride, (band + 1) * BlockColumns));
            if (clear)
            {
                new Span<double>(this[top], (bottom - top) * Stride).Clear();
            }

            for (int first = 0; first < Stride; first += BlockColumns)
            {
                int count = Math.Min(BlockColumns, Stride - first) / width;
                for (int i = top; i < bottom; i += ProductKernel.Tile)
                {
                    double* left = signed + ((i - (i % width)) * terms.Length) + (i % width);
                    kernel.Multiply(left, plain + (first * terms.Length), terms.Length, count, this[i] + first, Stride);
                }
            }
        });
    }
}
