using System.Runtime.Intrinsics;

namespace Fspda.Kernels;

/// <summary>
/// The hot loops of forward selection at one vector width. They only rank candidates: every number in a result
/// comes from <see cref="Numerics.GrowingRegression"/>, so the width does not change it.
/// </summary>
internal abstract unsafe class Kernel
{
    /// <summary>The number of columns that the loops read side by side.</summary>
    public const int Tile = 4;

    /// <summary>8 MB of doubles.</summary>
    private const int CachedValues = 1 << 20;

    /// <summary>The number of doubles in a vector.</summary>
    public abstract int Width { get; }

    /// <summary>
    /// The widest kernel that the processor runs on columns of this length. Beyond the caches, 512-bit vectors measured
    /// slower than 256-bit ones.
    /// </summary>
    public static Kernel For(int rows, int columns) => rows switch
    {
        >= 8 when Vector512.IsHardwareAccelerated && (long)rows * columns <= CachedValues => OfWidth(8),
        >= 4 when Vector256.IsHardwareAccelerated => OfWidth(4),
        >= 2 when Vector128.IsHardwareAccelerated => OfWidth(2),
        _ => OfWidth(1),
    };

    /// <summary>A kernel of width 8, 4, 2 or 1. The runtime emulates a width that the processor lacks.</summary>
    public static Kernel OfWidth(int width) => width switch
    {
        8 => new VectorKernel<Lanes512, Vector512<double>>(),
        4 => new VectorKernel<Lanes256, Vector256<double>>(),
        2 => new VectorKernel<Lanes128, Vector128<double>>(),
        _ => new VectorKernel<ScalarLanes, double>(),
    };

    /// <summary>
    /// Does a pass's work for the columns from <paramref name="first"/> up to <paramref name="end"/>.
    /// </summary>
    public abstract void Sweep(in Pass pass, int first, int end);

    /// <summary>
    /// Takes a new direction out of every candidate, and puts each one's gain where its product with that direction
    /// was. Returns the largest gain, or NaN if some norm fell below its floor.
    /// </summary>
    /// <param name="scores">The candidates; their number is a multiple of eight.</param>
    /// <param name="coordinate">The residual's product with the direction, before the step.</param>
    public abstract double Downdate(in Scores scores, double coordinate);
}
