namespace Fspda;

/// <summary>Command lines to show to a user, quoted for the shell that they use.</summary>
internal static class ShellWords
{
    /// <summary>On Windows, Git Bash sets MSYSTEM, and the Command Prompt sets PROMPT.</summary>
    private static readonly Func<string, string> Quote =
        !OperatingSystem.IsWindows() || Environment.GetEnvironmentVariable("MSYSTEM") is not null ? ForPosix
        : Environment.GetEnvironmentVariable("PROMPT") is not null ? ForCommandPrompt
        : ForPowerShell;

    /// <summary>The command as it would be typed.</summary>
    public static string Command(IEnumerable<string> words) => string.Join(' ', words.Select(Quote).Prepend("fspda"));

    /// <summary>An option and its values as typed, joined to it if any looks like an option.</summary>
    public static string Flag(string name, IReadOnlyList<string> values) => string.Join(
        ' ',
        values.Any(value => value is ['-', not (>= '0' and <= '9'), ..])
            ? values.Select(value => Quote($"--{name}={value}"))
            : values.Select(Quote).Prepend($"--{name}"));

    public static string ForPosix(string word) =>
        IsBare(word, "-_./:=+,@%") ? word : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>
    /// Double quotes where they will do, so that the line serves the Command Prompt too. PowerShell takes curly quotes
    /// for straight ones, and splits a word such as -a.b in two.
    /// </summary>
    public static string ForPowerShell(string word) =>
        IsBare(word, word is ['-', not ('-' or (>= '0' and <= '9')), ..] ? "-" : @"-_./:=+\") ? word
        : !word.Any("$`\"“”„".Contains) ? $"\"{word}\""
        : $"'{string.Concat(word.Select(letter => new string(letter, "'‘’‚‛".Contains(letter) ? 2 : 1)))}'";

    /// <summary>Even within quotes %NAME% is a variable, but none has quotes in its name, as %"NAME"% would.</summary>
    public static string ForCommandPrompt(string word) =>
        IsBare(word, @"-_./:=+\") ? word
        : word.Count('%') > 1 ? string.Join('%', word.Split('%').Select(InDoubleQuotes))
        : InDoubleQuotes(word);

    private static bool IsBare(string word, string signs) =>
        word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || signs.Contains(letter));

    /// <summary>A Windows program halves the backslashes that come before a quote, and no others.</summary>
    private static string InDoubleQuotes(string text) =>
        $"\"{string.Join("\"\"", text.Split('"').Select(part => part + part[part.TrimEnd('\\').Length..]))}\"";
}
