using Fspda.IO;

namespace Fspda.Cli.Clients;

/// <summary>Options and calls as they are written in Python or in R.</summary>
/// <param name="isR">Whether the language is R.</param>
/// <param name="verb">The command that was called, whose meaning of an option comes first.</param>
internal sealed class Dialect(bool isR, Verb? verb)
{
    public string Truth(bool value) => isR ? (value ? "TRUE" : "FALSE") : (value ? "True" : "False");

    public string Keyword(string option) =>
        !isR && option is ("from" or "lambda") ? $"{option}_" : option.Replace('-', '_');

    /// <summary>An <see cref="OptionSpelling"/>. A switch with no value is one that is on.</summary>
    public string Spell(string option, IReadOnlyList<string> values) =>
        values.Count == 0 && TypeOf(option) != Holds.Switch ? $"`{Keyword(option)}`" : Argument(option, values);

    /// <summary>A call of the command's function on a file, or for - on the data frame.</summary>
    public string Call(string command, string? file, IEnumerable<(string Name, IReadOnlyList<string> Values)> options)
    {
        string[] data = file is null ? [] : [file == "-" ? Client.FrameName : Quote(file)];
        IEnumerable<string> arguments = data.Concat(options.Select(option => Argument(option.Name, option.Values)));
        return $"{(isR ? "pda_" : "fspda.")}{command}({string.Join(", ", arguments)})";
    }

    private static string Quote(string text) => $"\"{text.Replace(@"\", @"\\").Replace("\"", "\\\"")}\"";

    private Holds? TypeOf(string option) =>
        (verb?.Find(option) ?? OptionTable.All.FirstOrDefault(row => row.Name == option))?.Holds;

    private string Argument(string name, IReadOnlyList<string> values)
    {
        Holds? type = TypeOf(name);
        string list = string.Join(", ", values.Select(one => type is Holds.Whole or Holds.Number ? one : Quote(one)));
        string written = type == Holds.Switch ? Truth(true)
            : (name, values) is ("data", ["-"]) ? Client.FrameName
            : values.Count == 1 ? list
            : isR ? $"c({list})" : $"[{list}]";
        return Keyword(name) + (isR ? " = " : "=") + written;
    }
}
