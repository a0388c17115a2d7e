using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Fspda.Numerics;

/// <summary>
/// Arithmetic on short series. The width is fixed at four, whatever the processor has, so that sums are always
/// taken in the same order.
/// </summary>
internal static partial class Vectors
{
    /// <summary>Far above any real quantity, and low enough that a product of four cannot overflow.</summary>
    public const double Largest = 1e60;

    /// <summary>
    /// True only if no value is NaN or beyond <see cref="Largest"/>. One sum settles it, since both spread; it can also
    /// be false when many values are near the limit.
    /// </summary>
    public static bool AreAllOrdinary(ReadOnlySpan<double> x) => Dot(x, x) < Largest * Largest;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        ref double xs = ref MemoryMarshal.GetReference(x);
        ref double ys = ref MemoryMarshal.GetReference(y[..x.Length]);
        Vector256<double> even = default;
        Vector256<double> odd = default;
        nuint i = 0;
        for (; i + 8 <= (uint)x.Length; i += 8)
        {
            even += Vector256.LoadUnsafe(ref xs, i) * Vector256.LoadUnsafe(ref ys, i);
            odd += Vector256.LoadUnsafe(ref xs, i + 4) * Vector256.LoadUnsafe(ref ys, i + 4);
        }

        double sum = Vector256.Sum(even + odd);
        for (; i < (uint)x.Length; i++)
        {
            sum += Unsafe.Add(ref xs, i) * Unsafe.Add(ref ys, i);
        }

        return sum;
    }

    public static double Sum(ReadOnlySpan<double> x)
    {
        Vector256<double> sums = default;
        foreach (Vector256<double> four in Fours(x))
        {
            sums += four;
        }

        double sum = Vector256.Sum(sums);
        foreach (double value in x[(x.Length & ~3)..])
        {
            sum += value;
        }

        return sum;
    }

    public static double Mean(ReadOnlySpan<double> x) => Sum(x) / x.Length;

    public static double MeanSquare(ReadOnlySpan<double> x) => Dot(x, x) / x.Length;

    public static double RootMeanSquare(ReadOnlySpan<double> x) => Math.Sqrt(MeanSquare(x));

    public static int CountAtLeast(ReadOnlySpan<double> x, double bar)
    {
        Vector256<long> counts = default;
        foreach (Vector256<double> four in Fours(x))
        {
            counts -= Vector256.GreaterThanOrEqual(four, Vector256.Create(bar)).AsInt64();
        }

        int count = (int)Vector256.Sum(counts);
        foreach (double value in x[(x.Length & ~3)..])
        {
            count += value >= bar ? 1 : 0;
        }

        return count;
    }

    /// <summary>The first of the largest values, or 0 if none is above zero.</summary>
    public static int IndexOfLargest(ReadOnlySpan<double> x)
    {
        Vector256<double> most = default;
        foreach (Vector256<double> four in Fours(x))
        {
            most = Vector256.MaxNative(four, most);
        }

        double largest = double.MaxNative(double.MaxNative(most[0], most[1]), double.MaxNative(most[2], most[3]));
        foreach (double value in x[(x.Length & ~3)..])
        {
            largest = value > largest ? value : largest;
        }

        return Math.Max(0, MemoryMarshal.Cast<double, long>(x).IndexOf(BitConverter.DoubleToInt64Bits(largest)));
    }

    /// <summary>A copy of x less its mean.</summary>
    public static double[] Centred(ReadOnlySpan<double> x)
    {
        double[] centred = x.ToArray();
        Centre(centred);
        return centred;
    }

    /// <summary>Takes the mean off x and returns it.</summary>
    public static double Centre(Span<double> x)
    {
        // Taking off one of the values first is exact, so a large mean costs no digits.
        double first = x[0];
        Rescale(x, 1, -first);
        double rest = Mean(x);
        Rescale(x, 1, -rest);
        return first + rest;
    }

    /// <summary>y ← y + scale·x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<double> y, double scale, ReadOnlySpan<double> x)
    {
        ref double ys = ref MemoryMarshal.GetReference(y);
        ref double xs = ref MemoryMarshal.GetReference(x[..y.Length]);
        var scales = Vector256.Create(scale);
        nuint i = 0;
        for (; i + 4 <= (uint)y.Length; i += 4)
        {
            (Vector256.LoadUnsafe(ref ys, i) + (Vector256.LoadUnsafe(ref xs, i) * scales)).StoreUnsafe(ref ys, i);
        }

        for (; i < (uint)y.Length; i++)
        {
            Unsafe.Add(ref ys, i) += Unsafe.Add(ref xs, i) * scale;
        }
    }

    /// <summary>x ← scale·x + shift.</summary>
    public static void Rescale(Span<double> x, double scale, double shift = 0)
    {
        foreach (ref Vector256<double> four in MemoryMarshal.Cast<double, Vector256<double>>(x))
        {
            four = (four * scale) + Vector256.Create(shift);
        }

        foreach (ref double value in x[(x.Length & ~3)..])
        {
            value = (value * scale) + shift;
        }
    }

    /// <summary>y ← y·x, entry by entry.</summary>
    public static void Multiply(Span<double> y, ReadOnlySpan<double> x)
    {
        Span<Vector256<double>> ys = MemoryMarshal.Cast<double, Vector256<double>>(y);
        ReadOnlySpan<Vector256<double>> xs = Fours(x[..y.Length]);
        for (int i = 0; i < ys.Length; i++)
        {
            ys[i] *= xs[i];
        }

        for (int i = y.Length & ~3; i < y.Length; i++)
        {
            y[i] *= x[i];
        }
    }

    /// <summary>‖y − scale·x‖².</summary>
    public static double Distance(ReadOnlySpan<double> y, double scale, ReadOnlySpan<double> x)
    {
        ReadOnlySpan<Vector256<double>> ys = Fours(y);
        ReadOnlySpan<Vector256<double>> xs = Fours(x[..y.Length]);
        Vector256<double> sums = default;
        for (int i = 0; i < ys.Length; i++)
        {
            Vector256<double> gap = ys[i] - (xs[i] * scale);
            sums += gap * gap;
        }

        double sum = Vector256.Sum(sums);
        for (int i = y.Length & ~3; i < y.Length; i++)
        {
            double gap = y[i] - (x[i] * scale);
            sum += gap * gap;
        }

        return sum;
    }

    /// <summary>y − x, as long as y.</summary>
    public static double[] Less(ReadOnlySpan<double> y, ReadOnlySpan<double> x)
    {
        double[] difference = y.ToArray();
        AddScaled(difference, -1, x);
        return difference;
    }

    /// <summary>Each value but the first, less the one before it.</summary>
    public static double[] Changes(ReadOnlySpan<double> x) => Less(x[1..], x);

    /// <summary>The weighted sum of at least one series.</summary>
    public static double[] Combine(ReadOnlySpan<double[]> series, ReadOnlySpan<double> weights)
    {
        double[] sum = new double[series[0].Length];
        for (int k = 0; k < series.Length; k++)
        {
            AddScaled(sum, weights[k], series[k]);
        }

        return sum;
    }

    /// <summary>The mean of the values up to each one.</summary>
    public static double[] RunningMeans(ReadOnlySpan<double> x)
    {
        double[] means = new double[x.Length];
        double sum = 0;
        for (int t = 0; t < means.Length; t++)
        {
            sum += x[t];
            means[t] = sum / (t + 1);
        }

        return means;
    }

    /// <summary>Scales weights in place to a sum of 1, and returns them.</summary>
    public static double[] Normalise(double[] weights)
    {
        Rescale(weights, 1 / Sum(weights));
        return weights;
    }

    /// <summary>Weights that sum to 1, from their logarithms up to a constant.</summary>
    public static double[] Softmax(double[] logWeights)
    {
        double largest = logWeights.Max();
        return Normalise(Array.ConvertAll(logWeights, own => Math.Exp(own - largest)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<Vector256<double>> Fours(ReadOnlySpan<double> x) =>
        MemoryMarshal.Cast<double, Vector256<double>>(x);
}
