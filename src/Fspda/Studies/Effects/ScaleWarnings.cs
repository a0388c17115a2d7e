using Fspda.Designs;

namespace Fspda.Studies.Effects;

/// <summary>Whether the outcome's name says that it is a logarithm already.</summary>
internal static class ScaleWarnings
{
    public static IEnumerable<Warning> Of(Design design, FitOptions options) =>
        Of(design.Outcome, design.Treated, options);

    public static IEnumerable<Warning> Of(string? outcome, string[] treated, FitOptions options)
    {
        if (options.Scale is not null || OutcomeScale.LoggedName(outcome, treated) is not string name)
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
}
