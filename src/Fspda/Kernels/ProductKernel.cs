using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Fspda.Kernels;

/// <summary>The hot loops of selection from shared cross-products. They too only rank candidates.</summary>
internal abstract unsafe class ProductKernel
{
    /// <summary>The rows of the product that are computed side by side.</summary>
    public const int Tile = 4;

    /// <summary>The columns in a panel: a whole number of tiles, and of three vectors.</summary>
    public abstract int PanelWidth { get; }

    /// <summary>The widest that the processor runs.</summary>
    public static ProductKernel Widest { get; } = OfWidth(
        Vector512.IsHardwareAccelerated ? 8
        : Vector256.IsHardwareAccelerated ? 4
        : Vector128.IsHardwareAccelerated ? 2
        : 1);

    public static ProductKernel OfWidth(int width) => width switch
    {
        8 => new ProductKernel<Lanes512, Vector512<double>>(),
        4 => new ProductKernel<Lanes256, Vector256<double>>(),
        2 => new ProductKernel<Lanes128, Vector128<double>>(),
        _ => new ProductKernel<ScalarLanes, double>(),
    };

    /// <summary>
    /// Adds A′B to a tile of rows, where A and B are laid out in panels: <see cref="PanelWidth"/> columns of one
    /// period, and then of the next.
    /// </summary>
    /// <param name="left">A's columns for the tile, inside their panel.</param>
    /// <param name="right">B's first panel.</param>
    /// <param name="periods">The rows of A and B.</param>
    /// <param name="panels">How many of B's panels to take.</param>
    /// <param name="into">The tile's first row, at that first panel.</param>
    /// <param name="stride">How far apart the tile's rows lie.</param>
    public abstract void Multiply(double* left, double* right, int periods, int panels, double* into, nint stride);

    /// <summary>
    /// Takes a new direction out of every candidate. Leaves the gains in <see cref="Scores.Latest"/> and returns the
    /// largest, or NaN if some norm fell below its floor.
    /// </summary>
    /// <param name="scores">The candidates; their number is a multiple of eight.</param>
    /// <param name="row">Their products with the column that was chosen.</param>
    /// <param name="alongs">Their products with each earlier direction in turn. The new one's are put behind.</param>
    /// <param name="weights">The chosen column along each earlier direction, and then along its own.</param>
    /// <param name="coordinate">The residual's product with the new direction, before the step.</param>
    public abstract double Advance(
        in Scores scores, double* row, double* alongs, ReadOnlySpan<double> weights, double coordinate);
}

internal sealed unsafe class ProductKernel<TLanes, T> : ProductKernel
    where TLanes : struct, ILanes<T>
    where T : unmanaged
{
    public override int PanelWidth => Width;

    private static int Width => Math.Max(12, 3 * TLanes.Count);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Multiply(double* left, double* right, int periods, int panels, double* into, nint stride)
    {
        for (int panel = 0; panel < panels; panel++, right += periods * Width, into += Width)
        {
            for (int column = 0; column < Width; column += 3 * TLanes.Count)
            {
                Block(left, right + column, periods, into + column, stride);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Advance(
        in Scores scores, double* row, double* alongs, ReadOnlySpan<double> weights, double coordinate)
    {
        Scores s = scores;
        ReadOnlySpan<double> earlier = weights[..^1];
        T inverse = TLanes.Repeat(1 / weights[^1]);
        T step = TLanes.Repeat(-coordinate);
        T best = default;
        T slack = default;
        for (nint j = 0; j < s.Count; j += TLanes.Count)
        {
            T known = default;
            double* at = alongs + j;
            foreach (double weight in earlier)
            {
                known = TLanes.MultiplyAdd(TLanes.Load(at), TLanes.Repeat(weight), known);
                at += s.Count;
            }

            T along = TLanes.Multiply(TLanes.Subtract(TLanes.Load(row + j), known), inverse);
            T norm = TLanes.Subtract(TLanes.Load(s.Norms + j), TLanes.Multiply(along, along));
            T product = TLanes.MultiplyAdd(along, step, TLanes.Load(s.Products + j));
            T gain = TLanes.Divide(TLanes.Multiply(product, product), norm);
            TLanes.Store(along, at);
            TLanes.Store(norm, s.Norms + j);
            TLanes.Store(product, s.Products + j);
            TLanes.Store(gain, s.Latest + j);
            slack = TLanes.Max(slack, TLanes.Subtract(TLanes.Load(s.Floors + j), norm));
            best = TLanes.Max(best, gain);
        }

        return TLanes.AnyLess(default, slack) ? double.NaN : Largest(best);
    }

    private static double Largest(T lanes)
    {
        double largest = 0;
        for (int lane = 0; lane < TLanes.Count; lane++)
        {
            largest = double.MaxNative(largest, ((double*)&lanes)[lane]);
        }

        return largest;
    }

    /// <summary>Twelve sums, three vectors of B and one value of A just fill the sixteen registers of AVX2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Block(double* left, double* right, int periods, double* into, nint stride)
    {
        T a0 = default, a1 = default, a2 = default;
        T b0 = default, b1 = default, b2 = default;
        T c0 = default, c1 = default, c2 = default;
        T d0 = default, d1 = default, d2 = default;
        for (double* end = left + (periods * Width); left < end; left += Width, right += Width)
        {
            T x0 = TLanes.Load(right);
            T x1 = TLanes.Load(right + TLanes.Count);
            T x2 = TLanes.Load(right + (2 * TLanes.Count));
            T y = TLanes.Repeat(left[0]);
            a0 = TLanes.MultiplyAdd(x0, y, a0);
            a1 = TLanes.MultiplyAdd(x1, y, a1);
            a2 = TLanes.MultiplyAdd(x2, y, a2);
            y = TLanes.Repeat(left[1]);
            b0 = TLanes.MultiplyAdd(x0, y, b0);
            b1 = TLanes.MultiplyAdd(x1, y, b1);
            b2 = TLanes.MultiplyAdd(x2, y, b2);
            y = TLanes.Repeat(left[2]);
            c0 = TLanes.MultiplyAdd(x0, y, c0);
            c1 = TLanes.MultiplyAdd(x1, y, c1);
            c2 = TLanes.MultiplyAdd(x2, y, c2);
            y = TLanes.Repeat(left[3]);
            d0 = TLanes.MultiplyAdd(x0, y, d0);
            d1 = TLanes.MultiplyAdd(x1, y, d1);
            d2 = TLanes.MultiplyAdd(x2, y, d2);
        }

        AddTo(into, a0, a1, a2);
        AddTo(into + stride, b0, b1, b2);
        AddTo(into + (2 * stride), c0, c1, c2);
        AddTo(into + (3 * stride), d0, d1, d2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddTo(double* row, T first, T second, T third)
    {
        TLanes.Store(TLanes.Add(TLanes.Load(row), first), row);
        TLanes.Store(TLanes.Add(TLanes.Load(row + TLanes.Count), second), row + TLanes.Count);
        TLanes.Store(TLanes.Add(TLanes.Load(row + (2 * TLanes.Count)), third), row + (2 * TLanes.Count));
    }
}
