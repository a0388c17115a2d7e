using System.Runtime.InteropServices;

namespace Fspda.Kernels;

/// <summary>
/// Uninitialised doubles that start on a cache line and never move, so the kernels can hold pointers.
/// </summary>
internal sealed unsafe class AlignedBuffer(int length) : IDisposable
{
    private const int Line = 64;

    public double* Start { get; private set; } =
        (double*)NativeMemory.AlignedAlloc((nuint)length * sizeof(double), Line);

    public Span<double> Span => new(Start, length);

    /// <summary>The count rounded up to whole cache lines, which are also whole vectors of any width.</summary>
    public static int Padded(int count) => (count + 7) & ~7;

    public void Dispose()
    {
        NativeMemory.AlignedFree(Start);
        Start = null;
    }
}
