using System.CommandLine;
using System.CommandLine.Parsing;

namespace Fspda.Cli.Parsing;

/// <summary>In <c>fit --time year data.csv</c>, an option that takes several words must not take the file.</summary>
internal static class LateFile
{
    private static readonly string[] Takers = ["--time", "--outcome", "--where", "--unit", "--method", "--na"];

    /// <summary>The words with the file moved to the front, or null if it was not taken.</summary>
    public static string[]? Recover(string[] words, ParseResult parsed)
    {
        if (parsed.CommandResult.Command is not { Arguments: [{ Name: "FILE" or "STUDY" } file] }
            || parsed.GetResult(file) is { Tokens.Count: > 0 })
        {
            return null;
        }

        string[] lasts =
        [
            .. parsed.CommandResult.Children.OfType<OptionResult>()
                .Where(given => Takers.Contains(given.Option.Name) && given.Tokens.Count > 1)
                .Select(given => given.Tokens[^1].Value),
        ];
        string? taken = Array.Find(lasts, word => word == "-" || Path.Exists(word)) ?? lasts.LastOrDefault();
        int at = Array.LastIndexOf(words, taken);
        return at < 2 ? null : [words[0], words[at], .. words[1..at], .. words[(at + 1)..]];
    }
}
