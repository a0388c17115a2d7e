using System.Text.RegularExpressions;

namespace Fspda.Designs;

/// <summary>The one place that decides what an outcome's numbers are.</summary>
internal static partial class OutcomeScale
{
    /// <summary>
    /// The scale that was given, else the logarithm that the name suggests, else null. A transform that is for amounts
    /// says that the outcome is one, whatever its name.
    /// </summary>
    public static Scale? Of(Design design, FitOptions options) => Of(design.Outcome, design.Treated, options);

    public static Scale? Of(RolloutDesign design) => Of(design.Outcome, design.Names[..1], design.Options);

    /// <summary>The outcome's name, if it is that of a logarithm.</summary>
    public static string? LoggedName(string? outcome, string[] treated)
    {
        // A wide file has no outcome's name, so its columns may bear the mark. "LN" alone is a unit's code.
        string name = outcome ?? (treated is [{ Length: > 3 } first, ..] ? first : "");
        return Logged().IsMatch(WordBreak().Replace(name, " ")) ? name : null;
    }

    /// <summary>Refuses an option that prices the effect, for an outcome that its name makes a logarithm.</summary>
    public static void RequireAmounts(string option, Design design, FitOptions options) =>
        RequireAmounts(option, design.Outcome, design.Treated, options);

    public static void RequireAmounts(string option, RolloutDesign design) =>
        RequireAmounts(option, design.Outcome, design.Names[..1], design.Options);

    private static void RequireAmounts(string option, string? outcome, string[] treated, FitOptions options)
    {
        if (options.Scale is null && Of(outcome, treated, options) == Scale.Log)
        {
            throw new OptionException(
                "conflicting-options",
                $"{Mention.Of(option)} needs an effect that adds up to a total, but the name "
                + $"{Phrase.Quote(LoggedName(outcome, treated)!)} suggests a logarithm. Give the outcome "
                + $"as an amount, or if it is one, say so with {Mention.Remedy("scale", "level")}.");
        }
    }

    private static Scale? Of(string? outcome, string[] treated, FitOptions options) => options.Scale
        ?? (options.Transform is Transform.None or Transform.Diff && LoggedName(outcome, treated) is not null
            ? Scale.Log
            : null);

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex WordBreak();

    /// <summary>
    /// log or ln as a word anywhere (log_price, Log GDP, price.ln, log(gdp), logGdp), l_ in front, or either run into
    /// what economists usually log. Names such as Logan, logins, logistics and log_ins do not count.
    /// </summary>
    [GeneratedRegex(
        @"(?<!\p{L})(log(?![ _-]?(in|on|out|off)s?(?!\p{L}))|ln|logged|logarithm)(?!\p{L})|^l_\p{L}"
        + @"|^(l|ln|log)(r?gdp|wage|price|sales|revenue|income|earn|homicide)|^(ln|log)(inc|emp|pop|cons|rev|y$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Logged();
}
