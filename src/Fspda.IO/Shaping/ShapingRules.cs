namespace Fspda.IO;

/// <summary>Refuses the options for filtering and combining rows that are wrong for any file.</summary>
internal static class ShapingRules
{
    public static void Check(ReadOptions options)
    {
        string? problem = options switch
        {
            _ when options.UnitParts is null || options.UnitParts.Any(part => part is null) =>
                $"every column in {Mention.Of("unit")} must have a name.",
            { UnitParts.Count: > 0, Unit: null } => $"{Mention.Of("unit")} needs its first column too.",
            _ when options.TimeParts is null || options.TimeParts.Any(part => part is null) =>
                $"every column in {Mention.Of("time")} must have a name.",
            { TimeParts.Count: > 2 } or { TimeParts.Count: > 0, Time: null } =>
                $"{Mention.Of("time")} takes one column; or the year's and that of its month, quarter or week; "
                + "or those of the year, month and day.",
            _ when options.Where is null || options.Where.Any(one => one?.Column is null || one.Value is null) =>
                $"each filter in {Mention.Of("where")} needs a column and a value.",
            { Aggregate: < Aggregate.Sum or > Aggregate.Count } =>
                $"{Mention.Of("aggregate")} must be sum, mean or count.",
            { Per: < Frequency.Year or > Frequency.Day } =>
                $"{Mention.Of("per")} must be day, week, month, quarter or year.",
            _ => null,
        };
        if (problem is not null)
        {
            throw new OptionException("invalid-option", problem);
        }

        if (options is { Per: not null, Aggregate: null })
        {
            throw new OptionException(
                "conflicting-options",
                $"{Mention.Of("per")} needs a way to combine a period's rows. Give "
                + $"{Mention.Remedy("aggregate", "sum")} for amounts, or {Mention.Remedy("aggregate", "mean")} for "
                + "prices and rates.");
        }
    }
}
