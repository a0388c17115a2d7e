using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace Fspda.Tests;

public partial class FolderTests
{
    /// <summary>A folder may use only those before it. The last is the top of the project, which holds Pda.</summary>
    private static readonly string[] Order =
    [
        "Tuning", "Errors", "Options", "Numerics", "Kernels", "Panels", "Predictors/Results", "Results", "Designs",
        "Estimators", "Calibrating", "Uncertainty", "Predictors", "Intervals", "Studies",
        "Studies/Effects", "Studies/Placebos",
        "Studies/Comparisons", "Studies/Rollouts", "Studies/Experiments", "Studies/Planning", "Studies/Simulation", ".",
    ];

    private static readonly string Source = Path.Combine(TestFiles.Root, "src", "Fspda");

    /// <summary>Read from the source, since the public types of several folders share one namespace.</summary>
    private static readonly Dictionary<string, string> Folders = (
        from file in Directory.EnumerateFiles(Source, "*.cs", SearchOption.AllDirectories)
        let text = File.ReadAllText(file)
        let folder = Path.GetRelativePath(Source, Path.GetDirectoryName(file)).Replace('\\', '/')
        let layer = folder.StartsWith("Estimators/", StringComparison.Ordinal) ? "Estimators" : folder
        from Match type in Declaration().Matches(text)
        select ($"{Namespace().Match(text).Groups[1]}.{type.Groups[1]}", layer))
        .Distinct().ToDictionary();

    [Fact]
    public void Every_folder_has_a_place_in_the_order()
    {
        Assert.Equal(Order.Order(), Folders.Values.Distinct().Order());
    }

    [Fact]
    public void Dependencies_run_one_way()
    {
        Architecture library = new ArchLoader().LoadAssembly(typeof(Pda).Assembly).Build();
        (IType From, IType To)[] uses =
        [
            .. from type in library.Types
               from use in type.Dependencies
               where Place(type) >= 0 && Place(use.Target) >= 0
               select (type, use.Target),
        ];

        // A use inside a method's body and one inside a lambda, which show that both are seen.
        Assert.Contains(uses, use => (use.From.Name, use.To.Name) == ("Pda", "FitStudy"));
        Assert.Contains(uses, use => (use.From.Name, use.To.Name) == ("Methods", "Blend"));
        string[] backwards =
            [.. from use in uses where Place(use.To) > Place(use.From) select $"{use.From} uses {use.To}"];
        Assert.True(backwards.Length == 0, string.Join('\n', backwards.Distinct()));
    }

    /// <summary>A nested type goes with its owner. Negative for a type from outside the project's folders.</summary>
    private static int Place(IType type) =>
        Array.IndexOf(Order, Folders.GetValueOrDefault(type.FullName.Split('+', '`')[0]));

    [GeneratedRegex(@"(?m)^(?:public|internal)[a-z ]* (?:class|record|struct|enum|interface) ([A-Z]\w*)")]
    private static partial Regex Declaration();

    [GeneratedRegex(@"(?m)^namespace ([\w.]+);")]
    private static partial Regex Namespace();
}
