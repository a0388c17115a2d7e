using System.Text.RegularExpressions;

namespace Fspda.Cli.Tests;

/// <summary>
/// Runs what the README and the docs tell a reader to type. Their C# is built against the packages by .ci/libraries.
/// </summary>
public sealed partial class ManualTests : IDisposable
{
    private readonly Shell shell = new();

    public static TheoryData<string> PagesWithCommands => [.. Pages.Where(page => Commands(page).Length > 0)];

    private static IEnumerable<string> Pages =>
        Directory.GetFiles(Path.Combine(TestFiles.Root, "docs"), "*.md", SearchOption.AllDirectories)
            .Select(page => Path.GetRelativePath(TestFiles.Root, page).Replace('\\', '/'))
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
    [InlineData("docs/guides/tutorial.md")]
    [InlineData("docs/guides/tutorial-experiment.md")]
    public void A_tutorial_shows_what_its_commands_print(string page)
    {
        Directory.CreateSymbolicLink(shell.Folder["docs"], Path.Combine(TestFiles.Root, "docs"));

        string printed = shell.Print("bash", "-ec", string.Join('\n', Commands(page)));

        Assert.All(
            Blocks(page, "text").Skip(1).SelectMany(block => block.Split('…')),
            excerpt => Assert.Contains(excerpt.Trim(), printed));
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_to_its_heading() => Assert.All(
        Pages.SelectMany(Links),
        link =>
        {
            Assert.True(Path.Exists(Path.Combine(TestFiles.Root, link.Target)), link.Target);
            if (link.Anchor != "")
            {
                Assert.Contains(link.Anchor, Anchors(link.Target));
            }
        });

    [Fact]
    public void The_index_leads_to_every_page() => Assert.Empty(
        Pages.Except(["README.md", "docs/README.md", .. Links("docs/README.md").Select(link => link.Target)]));

    [Fact]
    public void Every_page_that_the_source_names_exists() => Assert.All(
        Directory.GetFiles(Path.Combine(TestFiles.Root, "src"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => NamedPage().Matches(File.ReadAllText(file))),
        page => Assert.Contains(page.Value, Pages));

    private static IEnumerable<(string Page, string Target, string Anchor)> Links(string page) =>
        from link in Link().Matches(Prose(page))
        let file = link.Groups["file"].Value
        let target = Path.Combine(TestFiles.Root, file == "" ? page : Path.Combine(page, "..", file))
        select (page, Path.GetRelativePath(TestFiles.Root, target).Replace('\\', '/'), link.Groups["anchor"].Value);

    /// <summary>As GitHub makes them: a heading in lower case, less its punctuation, with hyphens for spaces.</summary>
    private static IEnumerable<string> Anchors(string page) =>
        from line in Prose(page).Split('\n')
        where line.StartsWith('#')
        select Punctuation().Replace(line, "").Trim().Replace(' ', '-').ToLowerInvariant();

    private static string Prose(string page) => string.Concat(Read(page).Split("```").Where((_, i) => i % 2 == 0));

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

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#]*)(#(?<anchor>[^)]*))?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"docs/[\w/-]+\.md")]
    private static partial Regex NamedPage();
}
