using System.CommandLine;

namespace Fspda.Cli.Parsing;

/// <summary>Command lines to show to a user.</summary>
internal static class ShellWords
{
    /// <summary>The command as it would be typed into a POSIX shell.</summary>
    public static string Command(IEnumerable<string> words) => string.Join(' ', words.Select(Quote).Prepend("fspda"));

    /// <summary>An option and its values, as they would be typed.</summary>
    public static string Flag(string name, IReadOnlyList<string> values) =>
        string.Join(' ', values.Select(Quote).Prepend($"--{name}"));

    /// <summary>The words without some options that take at most one value.</summary>
    public static IEnumerable<string> Without(IReadOnlyList<string> words, IReadOnlyList<Option> options)
    {
        for (int i = 0; i < words.Count; i++)
        {
            string name = words[i].Split('=', ':')[0];
            Option? option = options.FirstOrDefault(one => one.Name == name);
            if (option is null)
            {
                yield return words[i];
            }
            else if (name == words[i] && option.Arity.MaximumNumberOfValues > 0)
            {
                i++;
            }
        }
    }

    private static string Quote(string word) =>
        word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || "-_./:=+,@%".Contains(letter))
            ? word
            : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
