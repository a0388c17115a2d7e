using System.Collections;
using System.Globalization;
using static System.Globalization.CultureInfo;

namespace Fspda.IO;

/// <summary>An option's values, checked against its type and in their one spelling, whatever the locale.</summary>
internal sealed class Given
{
    /// <exception cref="OptionException">There are too few or too many values, or one is of the wrong type.</exception>
    public Given(Setting setting, IReadOnlyList<string> values)
    {
        Setting = setting;
        if (setting is { Name: "outcome", TakesSeveral: false } && values.Count > 1)
        {
            throw new OptionException(
                "conflicting-options",
                $"only fit takes more than one {Mention.Of("outcome")}, but found {Phrase.QuotedList(values)}. Run "
                + "this for each in turn, or put a name with spaces in quotes.");
        }

        string? fault = (setting.Holds == Holds.Switch, values.Count) switch
        {
            (true, > 0) => $"takes no value, but found {Phrase.QuotedList(values)}",
            (false, 0) => "is empty. Give at least one value, or leave it out",
            (false, > 1) when !setting.TakesSeveral =>
                $"takes one value, but found {Phrase.QuotedList(values)}. Put a name with spaces in quotes",
            _ => null,
        };
        Texts = fault is null ? [.. values.Select(Plain)] : throw Wrong(fault);
    }

    public Setting Setting { get; }

    public string[] Texts { get; }

    public string Text => Texts[0];

    /// <summary>The content that was given for a path, which is then only a name.</summary>
    public Input? Content { get; init; }

    /// <summary>What a row that holds a path reads. It must never open <see cref="Text"/> itself.</summary>
    public Input File => Content ?? Input.FromPath(Text);

    public long Large => long.Parse(Text, InvariantCulture);

    public int Whole => Wholes[0];

    public int[] Wholes => Array.ConvertAll(Texts, text =>
        int.TryParse(text, InvariantCulture, out int number) ? number : throw Found("a smaller whole number", text));

    public double Number => double.Parse(Text, InvariantCulture);

    /// <summary>A value of the library's records as an option's values. Null stands for an absent option.</summary>
    public static string[]? Write(object? value) => value switch
    {
        null or false => null,
        true => [],
        string text => [text],
        Enum member => [Phrase.Hyphenate(member.ToString())],
        IFormattable number => [number.ToString(null, InvariantCulture)],
        _ => ((IEnumerable)value).Cast<object?>().SelectMany(one => Write(one) ?? []).ToArray() is [_, ..] all
            ? all
            : null,
    };

    public T Choice<T>()
        where T : struct, Enum => Choices<T>()[0];

    public T[] Choices<T>()
        where T : struct, Enum => Array.ConvertAll(Texts, word => Enum.Parse<T>(word.Replace("-", ""), true));

    /// <summary>Each value split at its first equals sign, or its last.</summary>
    public (string, string)[] Pairs(string example, bool atLast = false) => Array.ConvertAll(Texts, pair =>
        (atLast ? pair.LastIndexOf('=') : pair.IndexOf('=')) is > 0 and int at && !(atLast && at == pair.Length - 1)
            ? (pair[..at], pair[(at + 1)..])
            : throw Found($"{Setting.Placeholder.TrimEnd('.')}, such as {example}", pair));

    private string Plain(string text) => Setting.Holds switch
    {
        Holds.Whole => long.TryParse(text, InvariantCulture, out long whole)
            ? whole.ToString(InvariantCulture)
            : throw Found("a whole number", text),
        Holds.Number => double.TryParse(text, NumberStyles.Float, InvariantCulture, out double number)
            ? number.ToString(InvariantCulture)
            : throw Found("a number with a decimal point", text),
        Holds.Choice => Setting.Choices.FirstOrDefault(word => word.Equals(text, StringComparison.OrdinalIgnoreCase))
            ?? throw Found(Phrase.List(Setting.Choices, Setting.Choices.Count, "or"), text),
        _ => text,
    };

    private OptionException Found(string wanted, string text) =>
        Wrong($"takes {wanted}, but found {Phrase.Quote(text)}");

    private OptionException Wrong(string fault) => new("usage", $"{Mention.Of(Setting.Name)} {fault}.");
}
