using System.Runtime.CompilerServices;

namespace Fspda.Kernels;

/// <summary>
/// Rows of zeros that start on cache lines and never move. Unlike an <see cref="AlignedBuffer"/> they are collected, so
/// a pointer is good only while they are referred to.
/// </summary>
internal readonly unsafe struct PinnedRows
{
    private const int Line = 64;

    private readonly double[] values;
    private readonly nint skipped;
    private readonly nint width;

    /// <summary>The width must be whole cache lines.</summary>
    public PinnedRows(int rows, int width)
    {
        values = GC.AllocateArray<double>((rows * width) + (Line / sizeof(double)), pinned: true);
        skipped = -(nint)Unsafe.AsPointer(ref values[0]) & (Line - 1);
        this.width = width;
    }

    public double* this[int row] => (double*)((byte*)Unsafe.AsPointer(ref values[0]) + skipped) + (row * width);
}
