namespace Fspda.Testing;

/// <summary>Where the tests find their files.</summary>
internal static class TestFiles
{
    public static string Root { get; } = FindRoot();

    /// <summary>A made-up panel that the repository holds.</summary>
    public static string Sample(string name) => Path.Combine(Root, "tests", "samples", name);

    public static string Reference(string name) => Path.Combine(Root, "tests", "reference", name);

    /// <summary>Someone else's real panel, which the repository may not hold. Skips the test without it.</summary>
    public static string Real(string name)
    {
        string folder = Path.GetFullPath(Path.Combine(Root, "..", "shared", "data"));
        Assert.SkipUnless(Directory.Exists(folder), "The real panels are not in ../shared/data.");
        return Path.Combine(folder, name);
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Fspda.slnx")))
        {
            folder = folder.Parent;
        }

        return folder.FullName;
    }
}
