using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Fspda.Numerics;

/// <summary>
/// Arithmetic on short series. The width is fixed at four, whatever the processor has, so that sums are always
/// taken in the same order.
/// </summary>
internal static class Vectors
{
    /// <summary>Far above any real quantity, and low enough that a product of four cannot overflow.</summary>
    public const double Largest = 1e60;

    /// <summary>
    /// True only if no value is NaN or beyond <see cref="Largest"/>. One sum settles it, since both spread; it can also
    /// be false when many values are near the limit.
    /// </summary>
    public static bool AreAllOrdinary(ReadOnlySpan<double> x) => Dot(x, x) < Largest * Largest;

    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        ReadOnlySpan<Vector256<double>> xs = Fours(x);
        ReadOnlySpan<Vector256<double>> ys = Fours(y[..x.Length]);
        Vector256<double> even = default;
        Vector256<double> odd = default;
        for (int i = 0; i + 1 < xs.Length; i += 2)
        {
            even += xs[i] * ys[i];
            odd += xs[i + 1] * ys[i + 1];
        }

        double sum = Vector256.Sum(even + odd);
        for (int i = x.Length & ~7; i < x.Length; i++)
        {
            sum += x[i] * y[i];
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
    public static void AddScaled(Span<double> y, double scale, ReadOnlySpan<double> x)
    {
        Span<Vector256<double>> ys = MemoryMarshal.Cast<double, Vector256<double>>(y);
        ReadOnlySpan<Vector256<double>> xs = Fours(x[..y.Length]);
        for (int i = 0; i < ys.Length; i++)
        {
            ys[i] += xs[i] * scale;
        }

        for (int i = y.Length & ~3; i < y.Length; i++)
        {
            y[i] += x[i] * scale;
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<Vector256<double>> Fours(ReadOnlySpan<double> x) =>
        MemoryMarshal.Cast<double, Vector256<double>>(x);
}
