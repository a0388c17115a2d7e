using System.CommandLine;
using System.Text.RegularExpressions;

namespace Fspda.Cli.Clients;

/// <summary>Options and calls as they are written in Python or in R.</summary>
/// <param name="isR">Whether the language is R.</param>
/// <param name="find">The command line's option of a name, which says what kind of value it takes.</param>
internal sealed partial class Dialect(bool isR, Func<string, Option?> find)
{
    public static string Quote(string text) => $"\"{text.Replace(@"\", @"\\").Replace("\"", "\\\"")}\"";

    public string Truth(bool value) => isR ? (value ? "TRUE" : "FALSE") : (value ? "True" : "False");

    public string Keyword(string option) =>
        !isR && option is ("from" or "lambda") ? $"{option}_" : option.Replace('-', '_');

    /// <summary>An <see cref="OptionSpelling"/>. A switch with no value is one that is on.</summary>
    public string Spell(string option, IReadOnlyList<string> values) =>
        values.Count == 0 && find(option) is not Option<bool> ? $"`{Keyword(option)}`" : Argument(option, values);

    public string Call(string command, string? data, IEnumerable<(string Name, string[] Values)> options)
    {
        IEnumerable<string> arguments = options.Select(option => Argument(option.Name, option.Values));
        return $"{Function(command)}({string.Join(", ", data is null ? arguments : arguments.Prepend(data))})";
    }

    /// <summary>The command's errors and help name flags and commands outright. Quoted text is a user's.</summary>
    public string Reword(string text) => CommandLineWord().Replace(text, found => found.Groups switch
    {
        var group when group["help"].Success =>
            isR ? $"`?{Function(group["verb"].Value)}`" : $"`help({Function(group["verb"].Value)})`",
        var group when group["verb"].Success => $"`{Function(group["verb"].Value)}()`",
        var group when group["flag"].Success => $"`{Keyword(group["flag"].Value)}`",
        _ => found.Value,
    });

    public IDiagnostic Reword(IDiagnostic error) => new Reworded(error, this);

    [GeneratedRegex(
        """
        "[^"]*"
        | `fspda\ (?<verb>[a-z]+) (?<help>\ --help)? `
        | (?<!\S) --(?<flag>[a-z][a-z-]*) (\ [A-Z]+\b(?!=)(\.\.\.)?)?
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex CommandLineWord();

    private string Function(string command) => (isR ? "pda_" : "fspda.") + command;

    private string Argument(string name, IReadOnlyList<string> values)
    {
        Option? option = find(name);
        bool isNumber = option?.HelpName?.TrimEnd('.') is "N" or "R" or "X" or "H";
        string list = string.Join(", ", values.Select(value => isNumber ? value : Quote(value)));
        string written = option is Option<bool> ? Truth(values is not ["false"])
            : values.Count == 1 ? list
            : isR ? $"c({list})" : $"[{list}]";
        return Keyword(name) + (isR ? " = " : "=") + written;
    }

    private sealed class Reworded(IDiagnostic error, Dialect dialect) : IDiagnostic
    {
        public string Code => error.Code;

        public Place Place => error.Place;

        public IReadOnlyList<Remedy> Remedies => error.Remedies;

        public string Describe(OptionSpelling? spelling) => dialect.Reword(error.Describe(spelling));
    }
}
