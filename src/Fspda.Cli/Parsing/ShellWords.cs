namespace Fspda.Cli.Parsing;

/// <summary>Command lines to show to a user.</summary>
internal static class ShellWords
{
    /// <summary>The command as it would be typed into a POSIX shell.</summary>
    public static string Command(IEnumerable<string> words) => string.Join(' ', words.Select(Quote).Prepend("fspda"));

    /// <summary>An option and its values as typed, joined to it if any looks like an option.</summary>
    public static string Flag(string name, IReadOnlyList<string> values) => string.Join(
        ' ',
        values.Any(value => value is ['-', not (>= '0' and <= '9'), ..])
            ? values.Select(value => Quote($"--{name}={value}"))
            : values.Select(Quote).Prepend($"--{name}"));

    private static string Quote(string word) =>
        word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || "-_./:=+,@%".Contains(letter))
            ? word
            : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
