using System.Runtime.InteropServices;

namespace Fspda.Kernels;

/// <summary>
/// Uninitialised doubles that start on a cache line and never move, so the kernels can hold pointers.
/// </summary>
internal sealed unsafe partial class AlignedBuffer : IDisposable
{
    private const int Line = 64;
    private const int HugePage = 2 << 20;

    /// <summary>Linux's MADV_HUGEPAGE.</summary>
    private const int UseHugePages = 14;

    private readonly int length;

    public AlignedBuffer(int length)
    {
        this.length = length;
        nuint bytes = (nuint)length * sizeof(double);

        // A large buffer in small pages spends longer being mapped than being filled. The advice may be ignored.
        bool isHuge = bytes >= 4 * HugePage && OperatingSystem.IsLinux();
        Start = (double*)NativeMemory.AlignedAlloc(bytes, isHuge ? (nuint)HugePage : Line);
        _ = isHuge ? Advise(Start, bytes, UseHugePages) : 0;
    }

    public double* Start { get; private set; }

    public Span<double> Span => new(Start, length);

    /// <summary>The count rounded up to whole cache lines, which are also whole vectors of any width.</summary>
    public static int Padded(int count) => (count + 7) & ~7;

    public void Dispose()
    {
        NativeMemory.AlignedFree(Start);
        Start = null;
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static partial int Advise(void* start, nuint bytes, int advice);
}
