using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Fspda.Kernels;

/// <summary>The hot loops of selection from shared cross-products. They too only rank candidates.</summary>
internal abstract unsafe class ProductKernel
{
    /// <summary>The rows of the product that are computed side by side.</summary>
    public const int Tile = 4;

    /// <summary>A power of two. The products of so many columns take half a gigabyte.</summary>
    public const int MostColumns = 8192;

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

    /// <summary>Copies the products with the target into the state, and ranks the candidates.</summary>
    public abstract Leaders Rank(double* state, nint count, double* products);

    /// <summary>Takes a new direction out of every candidate, and finds the two largest gains.</summary>
    /// <param name="state">The candidates' norms, their products with the residual, and then those with each earlier
    /// direction, one row after another. The new direction's are put behind.</param>
    /// <param name="count">The length of a row: whole panels, up to <see cref="MostColumns"/>.</param>
    /// <param name="row">Their products with the column that was chosen.</param>
    /// <param name="weights">The new direction as a sum of each earlier one, and then of that column.</param>
    /// <param name="coordinate">The residual's product with the new direction, before the step.</param>
    public abstract Leaders Advance(
        double* state, nint count, double* row, ReadOnlySpan<double> weights, double coordinate);
}

/// <summary>The candidate with the largest gain, the next largest gain, and the least norm of any.</summary>
internal readonly record struct Leaders(int Best, double Gain, double NextGain, double LeastNorm);

internal sealed unsafe class ProductKernel<TLanes, T> : ProductKernel
    where TLanes : struct, ILanes<T>
    where T : unmanaged
{
    public override int PanelWidth => Width;

    /// <summary>A call in the innermost loop would push every sum out of its register.</summary>
    private static int Width
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TLanes.Count == 8 ? 24 : 12;
    }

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
    public override Leaders Rank(double* state, nint count, double* products)
    {
        (T best, T next, T least) = (default, default, TLanes.Repeat(double.PositiveInfinity));
        for (nint j = 0; j < count; j += TLanes.Count)
        {
            T product = TLanes.Load(products + j);
            TLanes.Store(product, state + count + j);
            Compare(TLanes.Load(state + j), product, j, ref best, ref next, ref least);
        }

        return Gather(best, next, least);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Leaders Advance(
        double* state, nint count, double* row, ReadOnlySpan<double> weights, double coordinate)
    {
        ReadOnlySpan<double> earlier = weights[..^1];
        (T scale, T step) = (TLanes.Repeat(weights[^1]), TLanes.Repeat(-coordinate));
        (T best, T next, T least) = (default, default, TLanes.Repeat(double.PositiveInfinity));
        nint one = TLanes.Count, two = 2 * TLanes.Count;
        for (nint j = 0; j < count; j += 3 * one)
        {
            T a = TLanes.Multiply(TLanes.Load(row + j), scale);
            T b = TLanes.Multiply(TLanes.Load(row + j + one), scale);
            T c = TLanes.Multiply(TLanes.Load(row + j + two), scale);
            double* at = state + (2 * count) + j;
            foreach (double weight in earlier)
            {
                T times = TLanes.Repeat(weight);
                a = TLanes.MultiplyAdd(TLanes.Load(at), times, a);
                b = TLanes.MultiplyAdd(TLanes.Load(at + one), times, b);
                c = TLanes.MultiplyAdd(TLanes.Load(at + two), times, c);
                at += count;
            }

            Store(at, a, b, c);
            TakeOut(a, step, state, count, j, ref best, ref next, ref least);
            TakeOut(b, step, state, count, j + one, ref best, ref next, ref least);
            TakeOut(c, step, state, count, j + two, ref best, ref next, ref least);
        }

        return Gather(best, next, least);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void TakeOut(T along, T step, double* state, nint count, nint j, ref T best, ref T next, ref T least)
    {
        T norm = TLanes.Subtract(TLanes.Load(state + j), TLanes.Multiply(along, along));
        T product = TLanes.MultiplyAdd(along, step, TLanes.Load(state + count + j));
        TLanes.Store(norm, state + j);
        TLanes.Store(product, state + count + j);
        Compare(norm, product, j, ref best, ref next, ref least);
    }

    /// <summary>A gain carries its column's number in its last bits, which costs it no more than 2e-12.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Compare(T norm, T product, nint j, ref T best, ref T next, ref T least)
    {
        T gain = TLanes.Label(TLanes.Divide(TLanes.Multiply(product, product), norm), j, MostColumns - 1);
        next = TLanes.Max(next, TLanes.Min(best, gain));
        best = TLanes.Max(best, gain);
        least = TLanes.Min(least, norm);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Leaders Gather(T bests, T nexts, T leasts)
    {
        (double best, double next, double least) = (0, 0, double.PositiveInfinity);
        for (int lane = 0; lane < TLanes.Count; lane++)
        {
            double own = ((double*)&bests)[lane];
            next = double.MaxNative(double.MaxNative(next, ((double*)&nexts)[lane]), double.MinNative(best, own));
            best = double.MaxNative(best, own);
            least = double.MinNative(least, ((double*)&leasts)[lane]);
        }

        return new((int)(BitConverter.DoubleToInt64Bits(best) & (MostColumns - 1)), best, next, least);
    }

    /// <summary>Twelve sums, three vectors of B and one value of A just fill the sixteen registers of AVX2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Block(double* left, double* right, int periods, double* into, nint stride)
    {
        nint one = TLanes.Count, two = 2 * TLanes.Count, width = Width;
        double* second = into + stride, third = second + stride, fourth = third + stride;
        T a0 = TLanes.Load(into), a1 = TLanes.Load(into + one), a2 = TLanes.Load(into + two);
        T b0 = TLanes.Load(second), b1 = TLanes.Load(second + one), b2 = TLanes.Load(second + two);
        T c0 = TLanes.Load(third), c1 = TLanes.Load(third + one), c2 = TLanes.Load(third + two);
        T d0 = TLanes.Load(fourth), d1 = TLanes.Load(fourth + one), d2 = TLanes.Load(fourth + two);
        Prefetch.Tile(into + (4 * one), stride);
        Prefetch.Tile(into + (6 * one), stride);
        do
        {
            T x0 = TLanes.Load(right), x1 = TLanes.Load(right + one), x2 = TLanes.Load(right + two);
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
            left += width;
            right += width;
        }
        while (--periods > 0);

        Store(into, a0, a1, a2);
        Store(second, b0, b1, b2);
        Store(third, c0, c1, c2);
        Store(fourth, d0, d1, d2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(double* row, T first, T second, T third)
    {
        TLanes.Store(first, row);
        TLanes.Store(second, row + TLanes.Count);
        TLanes.Store(third, row + (2 * TLanes.Count));
    }
}
