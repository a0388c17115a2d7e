namespace Fspda;

/// <summary>What the options of a real experiment do not go with: its spend, its planned end and its groups.</summary>
internal static class ExperimentRules
{
    public static void Check(FitOptions options)
    {
        if (options.Spend is double spend && (spend == 0 || !double.IsFinite(spend)))
        {
            throw new OptionException(
                "invalid-option",
                $"{Mention.Of("spend")} must be a number above 0, or below 0 for money withheld, but is "
                + $"{Phrase.Number(spend)}.");
        }

        if (options is { Spend: not null, SpendColumn: not null })
        {
            throw Conflict($"{Mention.Of("spend")} and {Mention.Of("spend-column")} both give the spend.");
        }

        if (options is { SpendOption: string option, WithoutTotal: string setting })
        {
            throw Conflict(
                $"{Mention.Of(option)} needs an effect that adds up to a total, which it does not with {setting}.");
        }

        if (options is { PlannedEnd: not null, Conformal: true })
        {
            throw Conflict(
                $"{Mention.Of("conformal")} holds for one look only, but {Mention.Of("planned-end")} is for many.");
        }
    }

    /// <summary>For a study that is no fit, and has no use for an option that was given.</summary>
    public static void Refuse(string? option)
    {
        if (option is not null)
        {
            throw new OptionException(
                "conflicting-options", $"{Mention.Of(option)} applies only to a fit. Leave it out.");
        }
    }

    public static void RefusePlannedEnd(FitOptions options) =>
        Refuse(options.PlannedEnd is null ? null : "planned-end");

    /// <summary>For a study that neither prices, watches nor splits a treatment.</summary>
    public static void RefuseAll(FitOptions options)
    {
        Refuse(options.SpendOption ?? (options.Groups.Count > 0 ? "groups" : null));
        RefusePlannedEnd(options);
    }

    private static OptionException Conflict(string reason) =>
        new("conflicting-options", $"{reason} Leave one of them out.");
}
