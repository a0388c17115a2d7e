using System.Text.RegularExpressions;

namespace Fspda.Cli.Tests;

/// <summary>
/// Holds the manual's list of errors and warnings to the source. A code reaches its error by many routes, so every
/// hyphenated string counts as one unless it is known to be something else.
/// </summary>
public sealed partial class CodeListTests
{
    /// <summary>Beside these, the names of options and figures are no codes.</summary>
    private static readonly string[] OtherWords =
    [
        "callaway-santanna", "gls-ridge", "gls-ridge-rescaled", "ensemble-in-changes", "pooled-ridge",
        "synthetic-control", "synthetic-did", "not-yet", "units-in-rows", "day-first", "month-first", "year-first",
        "euc-kr", "cross-fitted", "half-year", "pre-period", "time-of-year", "fspda-demo", "no-store", "same-origin",
        "font-size", "font-weight", "sans-serif", "stroke-dasharray", "stroke-width", "text-anchor",
    ];

    private static readonly string Source = string.Concat(
        Directory.GetFiles(Path.Combine(TestFiles.Root, "src"), "*.cs", SearchOption.AllDirectories)
            .Where(file => Path.GetFileName(file) != "FigureNames.cs")
            .Select(File.ReadAllText));

    [Fact]
    public void Every_code_is_explained() => Assert.Empty(Codes().Except(Explained()).ToArray());

    [Fact]
    public void Every_explained_code_is_found_in_the_source() => Assert.Empty(Explained().Except(Codes()).ToArray());

    private static IEnumerable<string> Codes() =>
        Found(Hyphenated(), Source)
            .Except(OtherWords)
            .Except(Found(Option(), Reference("options.md")))
            .Union(Found(FirstArgument(), Source))
            .Union(Found(IndexedNoun(), Source).Select(noun => $"unknown-{noun.Replace(' ', '-')}"));

    private static IEnumerable<string> Explained() => Found(ListedCode(), Reference("errors.md"));

    private static string Reference(string page) =>
        File.ReadAllText(Path.Combine(TestFiles.Root, "docs", "reference", page));

    private static IEnumerable<string> Found(Regex pattern, string text) =>
        pattern.Matches(text).Select(match => match.Groups[1].Value);

    [GeneratedRegex("\"([a-z]+(?:-[a-z]+)+)\"")]
    private static partial Regex Hyphenated();

    /// <summary>A code of one word, or one that is spelt like an option, is known by where it stands.</summary>
    [GeneratedRegex("""(?:Warning|Exception|Warn|Error|Refusal)(?:\(|\b[^;{]*=>\s*new\()\s*"([a-z-]+)",""")]
    private static partial Regex FirstArgument();

    /// <summary>A <c>NameIndex</c> makes its code from the noun for its names.</summary>
    [GeneratedRegex("""Index\([^;"]*, "([a-z ]+)"\)""")]
    private static partial Regex IndexedNoun();

    [GeneratedRegex("`--([a-z-]+)")]
    private static partial Regex Option();

    /// <summary>One of the codes with which an item of a list begins.</summary>
    [GeneratedRegex(@"(?<=^- (?:`[a-z-]+`,\s+)*)`([a-z-]+)`", RegexOptions.Multiline)]
    private static partial Regex ListedCode();
}
