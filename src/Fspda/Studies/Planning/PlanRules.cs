using Fspda.Studies.Experiments;

namespace Fspda.Studies.Planning;

/// <summary>What a search must satisfy, whatever the data.</summary>
internal static class PlanRules
{
    public static void Check(PlanSearch search, FitOptions options)
    {
        PowerStudy.Check(search.Horizons, search.Power, options);
        OptionRules.AtLeast(search.GroupSizes.DefaultIfEmpty(1).Min(), 1, "group-size");
        OptionRules.Positive(search.CostPerUnit, "cost-per-unit");
        if (search.MaxShare is double share and not (> 0 and <= 1))
        {
            throw new OptionException(
                "invalid-option",
                $"{Mention.Of("max-share")} must lie between 0 and 1, such as 0.1 for a tenth, but is "
                + $"{Phrase.Number(share)}.");
        }

        if (search.Cells is < 1 or > Cells.Most)
        {
            throw new OptionException(
                "invalid-option",
                $"{Mention.Of("cells")} must be from 1 to {Cells.Most}, but is {Phrase.Number(search.Cells)}.");
        }

        if (options.Controls is not null)
        {
            throw new OptionException(
                "conflicting-options",
                $"{Mention.Of("controls")} does not apply to a plan, whose controls are all the units that it does not "
                + $"treat. Keep units as controls with {Mention.Remedy("never-treat")}, or drop them with "
                + $"{Mention.Remedy("exclude")}.");
        }

        if (options.Weights is not null && search.GroupSizes.Contains(1))
        {
            throw new OptionException(
                "conflicting-options",
                $"{Mention.Of("weights")} weighs several treated units, so it needs a {Mention.Of("group-size")} of at "
                + "least 2.");
        }

        if (search.CostPerUnit is not null && WithoutTotal(options) is string setting)
        {
            throw new OptionException(
                "conflicting-options",
                $"{Mention.Of("cost-per-unit")} needs a lift that adds up to a total, which it does not with "
                + $"{setting}. Leave one of them out.");
        }
    }

    /// <summary>The option under which a steady effect is no amount of the outcome, if there is one.</summary>
    public static string? WithoutTotal(FitOptions options) => options.Transform is Transform.None or Transform.Log
        ? options.WithoutTotal
        : Mention.Of("transform", Phrase.Keyword(options.Transform));
}
