using System.Runtime.InteropServices;

namespace Fspda.IO;

/// <summary>Memory for a panel's numbers.</summary>
internal static class LargeArray
{
    private const int HugePageBytes = 2 << 20;
    private const int AdviseHugePages = 14;

    /// <summary>
    /// An array that is not cleared. On Linux a large one asks for huge pages, since touching it in pages of 4 KB
    /// takes longer than filling it does.
    /// </summary>
    public static double[] Allocate(int length)
    {
        long bytes = (long)length * sizeof(double);
        if (bytes < 4 * HugePageBytes)
        {
            return new double[length];
        }

        double[] array = GC.AllocateUninitializedArray<double>(length, pinned: true);
        if (OperatingSystem.IsLinux())
        {
            nint start = Marshal.UnsafeAddrOfPinnedArrayElement(array, 0);
            nint aligned = (start + HugePageBytes - 1) & -HugePageBytes;

            // It is only advice, so a refusal changes nothing.
            _ = Advise(aligned, (nint)(bytes - (aligned - start)) & -HugePageBytes, AdviseHugePages);
        }

        return array;
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nint length, int advice);
}
