using System.CommandLine;
using System.CommandLine.Parsing;
using System.Diagnostics.CodeAnalysis;

namespace Fspda.Cli.Parsing;

/// <summary>Turns a command line that does not parse into one error that says what to type.</summary>
internal static class UsageErrors
{
    public static void Check(string[] words, ParseResult parsed, [NotNull] Verb? verb)
    {
        if (verb is null)
        {
            string word = parsed.Tokens.Count > 0 ? parsed.Tokens[0].Value : "";
            throw Wrong(
                $"there is no command {Phrase.Quote(word)}.{Suggestion(word, Verbs.All.Select(one => one.Name))} "
                + "See `fspda --help`.");
        }

        if (Fault(words, parsed, verb) is string fault)
        {
            throw Wrong($"{fault} See `fspda {verb.Name} --help`.");
        }
    }

    /// <summary>A fault of the command line itself. The flag that it names first is the option at fault.</summary>
    public static OptionException Wrong(string message)
    {
        string? flag =
            Array.Find(message.Split(' ', ',', '.', ':', '`'), word => word is ['-', '-', _, ..] and not "--help");
        return new OptionException("usage", message, new Place { Option = flag?[2..] });
    }

    private static string? Fault(string[] words, ParseResult parsed, Verb verb)
    {
        // The parser hands an unknown option to whatever takes a value, where it would pass for a unit's name.
        // A value that was joined to its option, as in --treated=--json, is meant as one.
        for (int i = 1; i < parsed.Tokens.Count; i++)
        {
            Token token = parsed.Tokens[i];
            if (token is { Type: TokenType.Argument, Value: ['-', '-', >= 'a' and <= 'z', ..] }
                && !words.Contains($"{parsed.Tokens[i - 1].Value}={token.Value}"))
            {
                string name = token.Value.Split('=')[0];
                return verb.Find(name[2..]) is not null
                    ? $"{parsed.Tokens[i - 1].Value} needs a value before {name}."
                    : Unknown(name, verb);
            }
        }

        if (parsed.Errors.Count == 0)
        {
            return null;
        }

        return parsed.Errors[0].SymbolResult switch
        {
            OptionResult result => ValueFault(result),
            ArgumentResult { Parent: OptionResult result } => ValueFault(result),
            _ when parsed.UnmatchedTokens is [string extra, ..] =>
                $"did not expect {Phrase.Quote(extra)}. {Advice(extra)}",
            _ => $"`fspda {verb.Name}` needs {verb.Argument?.Name} as its first word.",
        };
    }

    private static string Unknown(string name, Verb verb)
    {
        string[] others =
            [.. Verbs.All.Where(other => other.Listed.Any(row => row.Name == name[2..])).Select(other => other.Name)];
        return $"`fspda {verb.Name}` has no option {name}." + (others.Length > 0
            ? $" It belongs to {Phrase.List(others)}."
            : Suggestion(name, verb.Options.Select(row => $"--{row.Name}")));
    }

    private static string Advice(string extra) => extra.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
        ? "--json prints to standard output, so put > before the file's name."
        : "Put quotes around a value that has spaces.";

    private static string ValueFault(OptionResult result) => result.Tokens.Count > 1
        ? $"{result.Option.Name} takes one value, but has {result.Tokens.Count}."
        : $"{result.Option.Name} needs a value: {result.Option.Name} {result.Option.HelpName}.";

    private static string Suggestion(string word, IEnumerable<string> known) =>
        Names.Nearest(word, [.. known]) is [string nearest, ..] ? $" Did you mean {nearest}?" : "";
}
