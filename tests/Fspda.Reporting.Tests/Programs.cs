namespace Fspda.Testing;

/// <summary>Other programs that some tests need.</summary>
internal static class Programs
{
    /// <summary>The path of the first of these programs that is on the PATH. Skips the test if none is.</summary>
    public static string Require(params string[] names)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string ending = OperatingSystem.IsWindows() ? ".exe" : "";
        string found = names
            .SelectMany(name => folders.Select(folder => Path.Combine(folder, name + ending)))
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(found is null, $"{names[0]} is not on the PATH.");
        return found;
    }
}
