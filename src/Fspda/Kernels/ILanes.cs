namespace Fspda.Kernels;

/// <summary>The few operations that the kernels need, so that each kernel is written once for every width.</summary>
/// <typeparam name="T">A vector of doubles, or one double.</typeparam>
internal unsafe interface ILanes<T>
    where T : unmanaged
{
    static abstract int Count { get; }

    static abstract T Repeat(double value);

    static abstract T Load(double* from);

    static abstract void Store(T value, double* to);

    static abstract T Add(T x, T y);

    static abstract T Subtract(T x, T y);

    static abstract T Multiply(T x, T y);

    static abstract T Divide(T x, T y);

    /// <summary>x·y + z, fused where the processor can.</summary>
    static abstract T MultiplyAdd(T x, T y, T z);

    static abstract T Max(T x, T y);

    static abstract T Min(T x, T y);

    /// <summary>x with a mask's bits replaced by each lane's number, counted from a multiple of the width.</summary>
    static abstract T Label(T x, long first, long mask);

    static abstract bool AnyLess(T x, T y);

    static abstract double Sum(T x);
}
