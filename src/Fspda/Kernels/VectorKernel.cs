using System.Runtime.CompilerServices;

namespace Fspda.Kernels;

/// <summary>
/// The loops, unrolled by hand so that every sum stays in a register. A column's product with a direction is summed
/// in the same order in each loop, so it does not depend on what else shares the pass.
/// </summary>
internal sealed unsafe class VectorKernel<TLanes, T> : Kernel
    where TLanes : struct, ILanes<T>
    where T : unmanaged
{
    public override int Width => TLanes.Count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Sweep(in Pass pass, int first, int end)
    {
        // Columns that are used more than once are first copied, a tile at a time, into a form that loads faster.
        int stride = pass.InputStride;
        bool shared = pass.Masks > 0 || pass.Directions >= 3;
        using var packed = new AlignedBuffer(shared ? Tile * stride : 0);
        double* directions = pass.Inputs + (pass.Masks * stride);
        double** products = pass.Outputs + (2 * pass.Masks);
        for (int j = first; j < end; j += Tile)
        {
            var tile = new Columns(pass, j, end);
            if (shared)
            {
                Pack(tile, pass.Rows, packed.Start);
            }

            for (int m = 0; m < pass.Masks; m++)
            {
                Moments(packed.Start, pass.Rows, pass.Inputs + (m * stride), pass.Outputs + (2 * m), j);
            }

            int d = 0;
            for (; d + 3 <= pass.Directions; d += 3)
            {
                ThreeProducts(tile, packed.Start, pass, directions + (d * stride), products + d, j);
            }

            for (; d < pass.Directions; d++)
            {
                OneProduct(tile, pass.Rows, directions + (d * stride), products[d] + j);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Downdate(in Scores scores, double coordinate)
    {
        T step = TLanes.Repeat(-coordinate);
        T best = default;
        bool lost = false;
        Scores s = scores;
        for (nint j = 0; j < s.Count; j += TLanes.Count)
        {
            T along = TLanes.Load(s.Latest + j);
            T norm = TLanes.Subtract(TLanes.Load(s.Norms + j), TLanes.Multiply(along, along));
            T product = TLanes.MultiplyAdd(along, step, TLanes.Load(s.Products + j));
            T gain = TLanes.Divide(TLanes.Multiply(product, product), norm);
            TLanes.Store(norm, s.Norms + j);
            TLanes.Store(product, s.Products + j);
            TLanes.Store(gain, s.Latest + j);
            lost |= TLanes.AnyLess(norm, TLanes.Load(s.Floors + j));
            best = TLanes.Max(best, gain);
        }

        double largest = 0;
        T lanes = best;
        for (int lane = 0; lane < TLanes.Count; lane++)
        {
            largest = Math.Max(largest, ((double*)&lanes)[lane]);
        }

        return lost ? double.NaN : largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void OneProduct(in Columns tile, nint rows, double* direction, double* products)
    {
        double* x0 = tile.X0;
        double* x1 = tile.X1;
        double* x2 = tile.X2;
        double* x3 = tile.X3;
        T shift0 = TLanes.Repeat(*x0);
        T shift1 = TLanes.Repeat(*x1);
        T shift2 = TLanes.Repeat(*x2);
        T shift3 = TLanes.Repeat(*x3);
        nint last = rows - TLanes.Count;
        double* next = tile.Next;
        nint apart = tile.Apart;
        T a0 = default, a1 = default, a2 = default, a3 = default;
        for (nint t = 0; t < rows; t += TLanes.Count)
        {
            nint at = Math.Min(t, last);
            Prefetch.Tile(next + t, apart);
            T q = TLanes.Load(direction + t);
            a0 = TLanes.MultiplyAdd(TLanes.Subtract(TLanes.Load(x0 + at), shift0), q, a0);
            a1 = TLanes.MultiplyAdd(TLanes.Subtract(TLanes.Load(x1 + at), shift1), q, a1);
            a2 = TLanes.MultiplyAdd(TLanes.Subtract(TLanes.Load(x2 + at), shift2), q, a2);
            a3 = TLanes.MultiplyAdd(TLanes.Subtract(TLanes.Load(x3 + at), shift3), q, a3);
        }

        StoreSums(a0, a1, a2, a3, products);
    }

    /// <summary>Lays the columns, less their first values, side by side: a vector of each, then the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Pack(in Columns tile, nint rows, double* packed)
    {
        double* x0 = tile.X0;
        double* x1 = tile.X1;
        double* x2 = tile.X2;
        double* x3 = tile.X3;
        T shift0 = TLanes.Repeat(*x0);
        T shift1 = TLanes.Repeat(*x1);
        T shift2 = TLanes.Repeat(*x2);
        T shift3 = TLanes.Repeat(*x3);
        nint last = rows - TLanes.Count;
        for (nint t = 0; t < rows; t += TLanes.Count, packed += Tile * TLanes.Count)
        {
            nint at = Math.Min(t, last);
            TLanes.Store(TLanes.Subtract(TLanes.Load(x0 + at), shift0), packed);
            TLanes.Store(TLanes.Subtract(TLanes.Load(x1 + at), shift1), packed + TLanes.Count);
            TLanes.Store(TLanes.Subtract(TLanes.Load(x2 + at), shift2), packed + (2 * TLanes.Count));
            TLanes.Store(TLanes.Subtract(TLanes.Load(x3 + at), shift3), packed + (3 * TLanes.Count));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Moments(double* packed, nint rows, double* mask, double** to, int j)
    {
        T a0 = default, a1 = default, a2 = default, a3 = default;
        T b0 = default, b1 = default, b2 = default, b3 = default;
        for (nint t = 0; t < rows; t += TLanes.Count, packed += Tile * TLanes.Count)
        {
            T keep = TLanes.Load(mask + t);
            T x = TLanes.Multiply(TLanes.Load(packed), keep);
            a0 = TLanes.Add(a0, x);
            b0 = TLanes.MultiplyAdd(x, x, b0);
            x = TLanes.Multiply(TLanes.Load(packed + TLanes.Count), keep);
            a1 = TLanes.Add(a1, x);
            b1 = TLanes.MultiplyAdd(x, x, b1);
            x = TLanes.Multiply(TLanes.Load(packed + (2 * TLanes.Count)), keep);
            a2 = TLanes.Add(a2, x);
            b2 = TLanes.MultiplyAdd(x, x, b2);
            x = TLanes.Multiply(TLanes.Load(packed + (3 * TLanes.Count)), keep);
            a3 = TLanes.Add(a3, x);
            b3 = TLanes.MultiplyAdd(x, x, b3);
        }

        StoreSums(a0, a1, a2, a3, to[0] + j);
        StoreSums(b0, b1, b2, b3, to[1] + j);
    }

    /// <summary>Twelve sums, three directions and one column just fill the sixteen registers of AVX2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ThreeProducts(
        in Columns tile, double* packed, in Pass pass, double* directions, double** to, int j)
    {
        double* next = tile.Next;
        nint apart = tile.Apart;
        nint rows = pass.Rows;
        double* second = directions + pass.InputStride;
        double* third = second + pass.InputStride;
        T a0 = default, a1 = default, a2 = default, a3 = default;
        T b0 = default, b1 = default, b2 = default, b3 = default;
        T c0 = default, c1 = default, c2 = default, c3 = default;
        for (nint t = 0; t < rows; t += TLanes.Count, packed += Tile * TLanes.Count)
        {
            Prefetch.Tile(next + t, apart);
            T qa = TLanes.Load(directions + t);
            T qb = TLanes.Load(second + t);
            T qc = TLanes.Load(third + t);
            T x = TLanes.Load(packed);
            a0 = TLanes.MultiplyAdd(x, qa, a0);
            b0 = TLanes.MultiplyAdd(x, qb, b0);
            c0 = TLanes.MultiplyAdd(x, qc, c0);
            x = TLanes.Load(packed + TLanes.Count);
            a1 = TLanes.MultiplyAdd(x, qa, a1);
            b1 = TLanes.MultiplyAdd(x, qb, b1);
            c1 = TLanes.MultiplyAdd(x, qc, c1);
            x = TLanes.Load(packed + (2 * TLanes.Count));
            a2 = TLanes.MultiplyAdd(x, qa, a2);
            b2 = TLanes.MultiplyAdd(x, qb, b2);
            c2 = TLanes.MultiplyAdd(x, qc, c2);
            x = TLanes.Load(packed + (3 * TLanes.Count));
            a3 = TLanes.MultiplyAdd(x, qa, a3);
            b3 = TLanes.MultiplyAdd(x, qb, b3);
            c3 = TLanes.MultiplyAdd(x, qc, c3);
        }

        StoreSums(a0, a1, a2, a3, to[0] + j);
        StoreSums(b0, b1, b2, b3, to[1] + j);
        StoreSums(c0, c1, c2, c3, to[2] + j);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreSums(T first, T second, T third, T fourth, double* to)
    {
        to[0] = TLanes.Sum(first);
        to[1] = TLanes.Sum(second);
        to[2] = TLanes.Sum(third);
        to[3] = TLanes.Sum(fourth);
    }

    /// <summary>Four columns from <paramref name="j"/> on. Past the end, the last column stands in.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Columns(in Pass pass, int j, int end)
    {
        public readonly double* X0 = pass.Values + pass.Offsets[j];
        public readonly double* X1 = pass.Values + pass.Offsets[Math.Min(j + 1, end - 1)];
        public readonly double* X2 = pass.Values + pass.Offsets[Math.Min(j + 2, end - 1)];
        public readonly double* X3 = pass.Values + pass.Offsets[Math.Min(j + 3, end - 1)];

        /// <summary>The next tile's first column, and how far apart its columns probably lie.</summary>
        public readonly double* Next = pass.Values + pass.Offsets[Math.Min(j + Tile, end - 1)];
        public readonly nint Apart = pass.Offsets[Math.Min(j + 1, end - 1)] - pass.Offsets[j];
    }
}
