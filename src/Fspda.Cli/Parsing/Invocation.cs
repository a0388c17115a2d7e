using System.CommandLine;
using System.Globalization;
using static System.Globalization.CultureInfo;

namespace Fspda.Cli.Parsing;

/// <summary>
/// One run of a command: its words, their values, and where it writes. An absent option is null or empty.
/// </summary>
internal sealed class Invocation(string[] words, ParseResult parsed, Terminal terminal)
{
    public IReadOnlyList<string> Words => words;

    public Terminal Terminal => terminal;

    public bool Has(Option? option) => option is not null && parsed.GetResult(option) is { Implicit: false };

    public string Text(Argument<string> argument) => parsed.GetRequiredValue(argument);

    public string? Text(Option? option) => Texts(option) is [string text] ? text : null;

    public string[] Texts(Option? option) =>
        option is not null && parsed.GetResult(option) is { } result
            ? [.. result.Tokens.Select(token => token.Value)]
            : [];

    public int? Whole(Option? option) => Text(option) is string text ? ToWhole(text, option!) : null;

    public int[]? Wholes(Option option) =>
        Has(option) ? Array.ConvertAll(Texts(option), text => ToWhole(text, option)) : null;

    public long? Large(Option? option) => Text(option) switch
    {
        null => null,
        string text when long.TryParse(text, InvariantCulture, out long number) => number,
        string text => throw Expected("a whole number", text, option!),
    };

    public double? Number(Option? option) => Text(option) switch
    {
        null => null,
        string text when double.TryParse(text, NumberStyles.Float, InvariantCulture, out double number) => number,
        string text => throw Expected("a number with a decimal point", text, option!),
    };

    public T? Choice<T>(Option? option)
        where T : struct, Enum => Text(option) is string word ? Keywords.Parse<T>(word, option!.Name) : null;

    private static int ToWhole(string text, Option option) =>
        int.TryParse(text, InvariantCulture, out int number)
            ? number
            : throw Expected("a whole number", text, option);

    private static OptionException Expected(string kind, string text, Option option) =>
        UsageErrors.Wrong($"{option.Name} takes {kind}, but found {Phrase.Quote(text)}.");
}
