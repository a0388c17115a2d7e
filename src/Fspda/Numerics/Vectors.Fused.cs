using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Fspda.Numerics;

// Several operations in one pass, for the hot loops. Each gives the very numbers of the plain ones that it replaces.
internal static partial class Vectors
{
    /// <summary>x's product with each of some series, as <see cref="Dot"/> gives it, four at a time.</summary>
    public static void Dots(ReadOnlySpan<double> x, ReadOnlySpan<double[]> series, Span<double> into)
    {
        int k = 0;
        for (; k + 4 <= series.Length; k += 4)
        {
            ReadOnlySpan<Vector256<double>> xs = Fours(x[..(x.Length & ~7)]);
            ref Vector256<double> a = ref First(series[k], x.Length), b = ref First(series[k + 1], x.Length);
            ref Vector256<double> c = ref First(series[k + 2], x.Length), d = ref First(series[k + 3], x.Length);
            Vector256<double> a0 = default, b0 = default, c0 = default, d0 = default;
            Vector256<double> a1 = default, b1 = default, c1 = default, d1 = default;
            for (int i = 0; i < xs.Length; i += 2)
            {
                (Vector256<double> even, Vector256<double> odd) = (xs[i], xs[i + 1]);
                (a0, a1) = (a0 + (even * Unsafe.Add(ref a, i)), a1 + (odd * Unsafe.Add(ref a, i + 1)));
                (b0, b1) = (b0 + (even * Unsafe.Add(ref b, i)), b1 + (odd * Unsafe.Add(ref b, i + 1)));
                (c0, c1) = (c0 + (even * Unsafe.Add(ref c, i)), c1 + (odd * Unsafe.Add(ref c, i + 1)));
                (d0, d1) = (d0 + (even * Unsafe.Add(ref d, i)), d1 + (odd * Unsafe.Add(ref d, i + 1)));
            }

            (into[k], into[k + 1]) = (Vector256.Sum(a0 + a1), Vector256.Sum(b0 + b1));
            (into[k + 2], into[k + 3]) = (Vector256.Sum(c0 + c1), Vector256.Sum(d0 + d1));
            for (int j = k; j < k + 4; j++)
            {
                for (int i = x.Length & ~7; i < x.Length; i++)
                {
                    into[j] += x[i] * series[j][i];
                }
            }
        }

        for (; k < series.Length; k++)
        {
            into[k] = Dot(x, series[k]);
        }

        static ref Vector256<double> First(double[] own, int length) =>
            ref MemoryMarshal.GetReference(Fours(own.AsSpan(0, length)));
    }

    /// <summary><see cref="AddScaled"/>, and then y's <see cref="Dot"/> with z, which may be y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AddScaledAndDot(Span<double> y, double scale, ReadOnlySpan<double> x, ReadOnlySpan<double> z)
    {
        ref double ys = ref MemoryMarshal.GetReference(y);
        ref double xs = ref MemoryMarshal.GetReference(x[..y.Length]);
        ref double zs = ref MemoryMarshal.GetReference(z[..y.Length]);
        var scales = Vector256.Create(scale);
        Vector256<double> even = default;
        Vector256<double> odd = default;
        nuint i = 0;
        for (; i + 8 <= (uint)y.Length; i += 8)
        {
            Vector256<double> a = Vector256.LoadUnsafe(ref ys, i) + (Vector256.LoadUnsafe(ref xs, i) * scales);
            Vector256<double> b = Vector256.LoadUnsafe(ref ys, i + 4) + (Vector256.LoadUnsafe(ref xs, i + 4) * scales);
            a.StoreUnsafe(ref ys, i);
            b.StoreUnsafe(ref ys, i + 4);
            even += a * Vector256.LoadUnsafe(ref zs, i);
            odd += b * Vector256.LoadUnsafe(ref zs, i + 4);
        }

        double sum = Vector256.Sum(even + odd);
        for (; i < (uint)y.Length; i++)
        {
            Unsafe.Add(ref ys, i) += Unsafe.Add(ref xs, i) * scale;
            sum += Unsafe.Add(ref ys, i) * Unsafe.Add(ref zs, i);
        }

        return sum;
    }
}
