using System.CommandLine;
using Fspda.Cli.Parsing;

namespace Fspda.Cli.Clients;

/// <summary>Every command and option, for the packages' help and for their tests of what is missing.</summary>
internal static class Catalog
{
    /// <summary>A line for each option, with its command, its keyword and its help between tabs.</summary>
    public static string[] Of(IReadOnlyList<Verb> verbs, Dialect dialect)
    {
        return ["catalog", string.Concat(verbs.SelectMany(Lines))];

        // The first line has no keyword, and describes the command.
        IEnumerable<string> Lines(Verb verb) =>
            verb.Options.Select(option => Line(verb, dialect.Keyword(option.Name[2..]), Help(option)))
                .Prepend(Line(verb, "", verb.Description ?? ""));

        string Line(Verb verb, string keyword, string help) => $"{verb.Name}\t{keyword}\t{dialect.Reword(help)}\n";
    }

    /// <summary>The help calls a value by a letter, which a function's signature does not show.</summary>
    private static string Help(Option option) =>
        HelpPage.Meaning(option)
            .Replace($" {option.HelpName} ", " this many ", StringComparison.Ordinal)
            .Replace(" - is standard output.", "", StringComparison.Ordinal);
}
