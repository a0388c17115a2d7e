using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Fspda.Kernels;

/// <summary>Fetches the next tile early, since columns are too short for the processor to foresee it.</summary>
internal static unsafe class Prefetch
{
    /// <summary>One cache line of each of four evenly spaced columns. A wrong address does no harm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Tile(double* first, nint apart)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(first);
            Sse.Prefetch0(first + apart);
            Sse.Prefetch0(first + (2 * apart));
            Sse.Prefetch0(first + (3 * apart));
        }
    }
}
