using System.Text.RegularExpressions;

namespace Fspda.Cli.Tests;

/// <summary>
/// Runs what the README and the docs tell a reader to type. Their C# is built against the packages by .ci/packages.
/// </summary>
public sealed partial class ManualTests : IDisposable
{
    private readonly Shell shell = new();

    public static TheoryData<string> PagesWithCommands => [.. Pages.Where(page => Commands(page).Length > 0)];

    private static IEnumerable<string> Pages =>
        Directory.GetFiles(Path.Combine(TestFiles.Root, "docs"), "*.md")
            .Select(page => $"docs/{Path.GetFileName(page)}")
            .Append("README.md");

    public void Dispose() => shell.Dispose();

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void Every_command_on_a_page_runs(string page)
    {
        // Simulations run in full when their figures are measured; here a few replications show that they run.
        string script = Replications().Replace(string.Join('\n', Commands(page)), "--replications 5");
        if (script.Contains(" data/", StringComparison.Ordinal))
        {
            Directory.CreateSymbolicLink(shell.Folder["data"], TestFiles.Real(""));
        }

        Directory.CreateSymbolicLink(shell.Folder["docs"], Path.Combine(TestFiles.Root, "docs"));
        Outcome outcome = shell.Run("bash", "-exc", $"fspda demo --quiet\n{script}");

        Assert.True(outcome.Code == 0, outcome.Errors);
    }

    [Theory]
    [InlineData("docs/tutorial.md")]
    [InlineData("docs/tutorial-experiment.md")]
    public void A_tutorial_shows_what_its_commands_print(string page)
    {
        Directory.CreateSymbolicLink(shell.Folder["docs"], Path.Combine(TestFiles.Root, "docs"));

        string printed = shell.Print("bash", "-ec", string.Join('\n', Commands(page)));

        Assert.All(
            Blocks(page, "text").Skip(1).SelectMany(block => block.Split('…')),
            excerpt => Assert.Contains(excerpt.Trim(), printed));
    }

    [Fact]
    public void Every_link_between_pages_leads_to_a_file() => Assert.All(
        Pages.SelectMany(
            page => Link()
                .Matches(Read(page))
                .Select(link => Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value))),
        target => Assert.True(Path.Exists(Path.Combine(TestFiles.Root, target)), target));

    [Fact]
    public void Every_warning_code_is_explained()
    {
        string manual = string.Concat(Pages.Select(Read));
        string[] codes =
        [
            .. Directory.GetFiles(Path.Combine(TestFiles.Root, "src"), "*.cs", SearchOption.AllDirectories)
                .SelectMany(
                    file => WarningCode().Matches(File.ReadAllText(file)).Select(match => match.Groups[1].Value)),
        ];

        Assert.Contains("overfit", codes);
        Assert.Empty(codes.Where(code => !manual.Contains($"`{code}`", StringComparison.Ordinal)).ToArray());
    }

    private static string Read(string page) => File.ReadAllText(Path.Combine(TestFiles.Root, page));

    private static IEnumerable<string> Blocks(string page, string language) =>
        Read(page)
            .Split("```")
            .Where(block => block.StartsWith($"{language}\n", StringComparison.Ordinal))
            .Select(block => block[language.Length..]);

    /// <summary>The lines that start with fspda, but for those that change the reader's shell or never end.</summary>
    private static string[] Commands(string page) =>
    [
        .. Blocks(page, "sh").SelectMany(block => block.Replace("\\\n", " ").Split('\n'))
            .Where(line => line.StartsWith("fspda ", StringComparison.Ordinal) && !line.Contains('~'))
            .Where(line => !line.StartsWith("fspda serve", StringComparison.Ordinal)),
    ];

    [GeneratedRegex(@"--replications \d+")]
    private static partial Regex Replications();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)[^)]*\)")]
    private static partial Regex Link();

    [GeneratedRegex("""new Warning\(\s*"([a-z-]+)",""")]
    private static partial Regex WarningCode();
}
