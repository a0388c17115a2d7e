using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Fspda.Kernels;

internal readonly unsafe struct Lanes512 : ILanes<Vector512<double>>
{
    public static int Count => 8;

    public static Vector512<double> Repeat(double value) => Vector512.Create(value);

    public static Vector512<double> Load(double* from) => Vector512.Load(from);

    public static void Store(Vector512<double> value, double* to) => value.Store(to);

    public static Vector512<double> Add(Vector512<double> x, Vector512<double> y) => x + y;

    public static Vector512<double> Subtract(Vector512<double> x, Vector512<double> y) => x - y;

    public static Vector512<double> Multiply(Vector512<double> x, Vector512<double> y) => x * y;

    public static Vector512<double> Divide(Vector512<double> x, Vector512<double> y) => x / y;

    public static Vector512<double> MultiplyAdd(Vector512<double> x, Vector512<double> y, Vector512<double> z) =>
        Vector512.MultiplyAddEstimate(x, y, z);

    public static Vector512<double> Max(Vector512<double> x, Vector512<double> y) => Vector512.MaxNative(x, y);

    public static Vector512<double> Min(Vector512<double> x, Vector512<double> y) => Vector512.MinNative(x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Label(Vector512<double> x, long first, long mask) =>
        ((x.AsInt64() & Vector512.Create(~mask)) | Vector512.Create(first) | Vector512<long>.Indices).AsDouble();

    public static bool AnyLess(Vector512<double> x, Vector512<double> y) => Vector512.LessThanAny(x, y);

    public static double Sum(Vector512<double> x) => Vector512.Sum(x);
}

internal readonly unsafe struct Lanes256 : ILanes<Vector256<double>>
{
    public static int Count => 4;

    public static Vector256<double> Repeat(double value) => Vector256.Create(value);

    public static Vector256<double> Load(double* from) => Vector256.Load(from);

    public static void Store(Vector256<double> value, double* to) => value.Store(to);

    public static Vector256<double> Add(Vector256<double> x, Vector256<double> y) => x + y;

    public static Vector256<double> Subtract(Vector256<double> x, Vector256<double> y) => x - y;

    public static Vector256<double> Multiply(Vector256<double> x, Vector256<double> y) => x * y;

    public static Vector256<double> Divide(Vector256<double> x, Vector256<double> y) => x / y;

    public static Vector256<double> MultiplyAdd(Vector256<double> x, Vector256<double> y, Vector256<double> z) =>
        Vector256.MultiplyAddEstimate(x, y, z);

    public static Vector256<double> Max(Vector256<double> x, Vector256<double> y) => Vector256.MaxNative(x, y);

    public static Vector256<double> Min(Vector256<double> x, Vector256<double> y) => Vector256.MinNative(x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Label(Vector256<double> x, long first, long mask) =>
        ((x.AsInt64() & Vector256.Create(~mask)) | Vector256.Create(first) | Vector256<long>.Indices).AsDouble();

    public static bool AnyLess(Vector256<double> x, Vector256<double> y) => Vector256.LessThanAny(x, y);

    public static double Sum(Vector256<double> x) => Vector256.Sum(x);
}

internal readonly unsafe struct Lanes128 : ILanes<Vector128<double>>
{
    public static int Count => 2;

    public static Vector128<double> Repeat(double value) => Vector128.Create(value);

    public static Vector128<double> Load(double* from) => Vector128.Load(from);

    public static void Store(Vector128<double> value, double* to) => value.Store(to);

    public static Vector128<double> Add(Vector128<double> x, Vector128<double> y) => x + y;

    public static Vector128<double> Subtract(Vector128<double> x, Vector128<double> y) => x - y;

    public static Vector128<double> Multiply(Vector128<double> x, Vector128<double> y) => x * y;

    public static Vector128<double> Divide(Vector128<double> x, Vector128<double> y) => x / y;

    public static Vector128<double> MultiplyAdd(Vector128<double> x, Vector128<double> y, Vector128<double> z) =>
        Vector128.MultiplyAddEstimate(x, y, z);

    public static Vector128<double> Max(Vector128<double> x, Vector128<double> y) => Vector128.MaxNative(x, y);

    public static Vector128<double> Min(Vector128<double> x, Vector128<double> y) => Vector128.MinNative(x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> Label(Vector128<double> x, long first, long mask) =>
        ((x.AsInt64() & Vector128.Create(~mask)) | Vector128.Create(first) | Vector128<long>.Indices).AsDouble();

    public static bool AnyLess(Vector128<double> x, Vector128<double> y) => Vector128.LessThanAny(x, y);

    public static double Sum(Vector128<double> x) => Vector128.Sum(x);
}

internal readonly unsafe struct ScalarLanes : ILanes<double>
{
    public static int Count => 1;

    public static double Repeat(double value) => value;

    public static double Load(double* from) => *from;

    public static void Store(double value, double* to) => *to = value;

    public static double Add(double x, double y) => x + y;

    public static double Subtract(double x, double y) => x - y;

    public static double Multiply(double x, double y) => x * y;

    public static double Divide(double x, double y) => x / y;

    public static double MultiplyAdd(double x, double y, double z) => double.MultiplyAddEstimate(x, y, z);

    public static double Max(double x, double y) => double.MaxNative(x, y);

    public static double Min(double x, double y) => double.MinNative(x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Label(double x, long first, long mask) =>
        BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(x) & ~mask) | first);

    public static bool AnyLess(double x, double y) => x < y;

    public static double Sum(double x) => x;
}
