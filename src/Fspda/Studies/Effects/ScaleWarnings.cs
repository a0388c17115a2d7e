using System.Text.RegularExpressions;
using Fspda.Designs;

namespace Fspda.Studies.Effects;

/// <summary>Whether the outcome's name says that it is a logarithm already.</summary>
internal static partial class ScaleWarnings
{
    public static IEnumerable<Warning> Of(Design design, FitOptions options) =>
        Of(design.Outcome, design.Treated, options);

    public static IEnumerable<Warning> Of(string? outcome, string[] treated, FitOptions options)
    {
        // A wide file has no outcome's name, so its columns may bear the mark. "LN" alone is a unit's code.
        string name = outcome ?? (treated is [{ Length: > 3 } first, ..] ? first : "");
        if (options.Scale is not null || !LooksLogged(name))
        {
            return [];
        }

        string reading = options.Transform is Transform.None or Transform.Diff
            ? "If so, a gap is a change in per cent, and its share of the counterfactual means nothing. "
            : $"If so, leave out {Mention.Of("transform", Phrase.Keyword(options.Transform))}, which is for amounts. ";
        return
        [
            new Warning(
                "looks-logged",
                $"The name {Phrase.Quote(name)} suggests that the outcome is a logarithm. {reading}"
                + $"Say which it is with {Mention.Remedy("scale", "log")} or {Mention.Remedy("scale", "level")}.",
                outcome is null ? new Place { Unit = name } : new Place { Column = name }),
        ];
    }

    /// <summary>
    /// log or ln as a word anywhere (log_price, Log GDP, price.ln, log(gdp), logGdp), l_ in front, or either run into
    /// what economists usually log. Names such as Logan, logins, logistics and log_ins do not count.
    /// </summary>
    public static bool LooksLogged(string name) => Logged().IsMatch(WordBreak().Replace(name, " "));

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex WordBreak();

    [GeneratedRegex(
        @"(?<!\p{L})(log(?![ _-]?(in|on|out|off)s?(?!\p{L}))|ln|logged|logarithm)(?!\p{L})|^l_\p{L}"
        + @"|^(l|ln|log)(r?gdp|wage|price|sales|revenue|income|earn|homicide)|^(ln|log)(inc|emp|pop|cons|rev|y$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Logged();
}
