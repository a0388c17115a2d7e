using System.CommandLine;
using System.CommandLine.Completions;

namespace Fspda.Cli.Parsing;

/// <summary>The words that stand for an enum's members on the command line.</summary>
internal static class Keywords
{
    public static string[] Of(Type choices) => Array.ConvertAll(Enum.GetNames(choices), Phrase.Hyphenate);

    /// <summary>The words that an option chooses among; none if it takes any value, or no value.</summary>
    public static string[] Of(Option option) => option is Option<bool>
        ? []
        : [.. option.CompletionSources.SelectMany(source => source(CompletionContext.Empty)).Select(one => one.Label)];

    public static T Parse<T>(string word, string option)
        where T : struct, Enum
    {
        string[] keywords = Of(typeof(T));
        int index = Array.FindIndex(keywords, keyword => keyword.Equals(word, StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? Enum.GetValues<T>()[index] : throw UsageErrors.Wrong(
            $"{option} takes {Phrase.List(keywords, keywords.Length, "or")}, but found {Phrase.Quote(word)}.");
    }
}
