using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Fspda.Kernels;
using Fspda.Numerics;

namespace Fspda.Benchmarks.Selection;

/// <summary>
/// The limit on a step's speed: adding up the pre-period data, at the kernel's width and on its threads.
/// </summary>
internal static unsafe class ReadPass
{
    private static double sink;

    public static void Run(PanelMatrix matrix, int rows, RunOptions run) =>
        PanelSweep.Share(matrix.Columns, (long)rows * matrix.Columns, run, (first, end) => Volatile.Write(
            ref sink,
            Kernel.For(rows, matrix.Columns).Width switch
            {
                8 => Sum<Lanes512, Vector512<double>>(matrix, rows, first, end),
                4 => Sum<Lanes256, Vector256<double>>(matrix, rows, first, end),
                _ => Sum<Lanes128, Vector128<double>>(matrix, rows, first, end),
            }));

    /// <summary>
    /// Reads four columns side by side and fetches ahead, the fastest way found. Rows and columns past the last whole
    /// vector and the last four are not read, which only flatters the limit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Sum<TLanes, T>(PanelMatrix matrix, int rows, int first, int end)
        where TLanes : struct, ILanes<T>
        where T : unmanaged
    {
        T left = default;
        T right = default;
        fixed (double* values = matrix.Values)
        {
            for (int j = first; j + 4 <= end; j += 4)
            {
                double* a = values + matrix.Offsets[j];
                double* b = values + matrix.Offsets[j + 1];
                double* c = values + matrix.Offsets[j + 2];
                double* d = values + matrix.Offsets[j + 3];
                for (nint t = 0; t + TLanes.Count <= rows; t += TLanes.Count)
                {
                    Prefetch.Tile(a + (4 * (b - a)) + t, (nint)(b - a));
                    left = TLanes.Add(left, TLanes.Add(TLanes.Load(a + t), TLanes.Load(b + t)));
                    right = TLanes.Add(right, TLanes.Add(TLanes.Load(c + t), TLanes.Load(d + t)));
                }
            }
        }

        return TLanes.Sum(TLanes.Add(left, right));
    }
}
