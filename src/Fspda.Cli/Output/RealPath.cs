namespace Fspda.Cli.Output;

/// <summary>Paths with every symbolic link followed, so that two names for one file compare equal.</summary>
internal static class RealPath
{
    /// <summary>The system's own limit; a longer chain is a loop.</summary>
    private const int MostLinks = 40;

    private static StringComparison Comparison =>
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    public static string Of(string path) =>
        IsWindowsDevice(path) ? Path.GetFullPath(path) : Follow(Path.GetFullPath(path), MostLinks);

    public static bool Same(string first, string second) => Of(first).Equals(Of(second), Comparison);

    /// <summary>Whether a path lies in a folder, at any depth.</summary>
    public static bool Holds(string folder, string path) =>
        Of(path).StartsWith(Of(folder) + Path.DirectorySeparatorChar, Comparison);

    /// <summary>Whether a path is such as NUL or a named pipe, which lie in no folder.</summary>
    public static bool IsWindowsDevice(string path) =>
        Path.GetFullPath(path) is ['\\', '\\', '.', '\\', .. string name] && !name.Contains(':');

    private static string Follow(string path, int links)
    {
        if (Path.GetDirectoryName(path) is not string parent)
        {
            return path;
        }

        string folder = Follow(parent, links);
        string here = Path.Join(folder, Path.GetFileName(path));
        return links > 0 && new FileInfo(here).LinkTarget is string target
            ? Follow(Path.GetFullPath(target, folder), links - 1)
            : here;
    }
}
