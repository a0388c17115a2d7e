using Fspda.IO;

namespace Fspda.Reporting;

/// <summary>Says which of a file's rows were kept and how they were combined, since that is what is measured.</summary>
internal static class RowsUsed
{
    /// <summary>Null where every row was taken as it stands.</summary>
    public static string? Of(Study? study)
    {
        IReadOnlyList<string> Values(string option) => study?.Options.GetValueOrDefault(option) ?? [];
        string[] filters =
        [
            .. from pair in Values("where")
               let parts = pair.Split('=', 2)
               group Phrase.Quote(parts[^1]) by parts[0] into column
               select $"{Mention.Harmless(column.Key)} is {Phrase.List(column, int.MaxValue, "or")}",
        ];
        string kept = filters.Length == 0
            ? "All rows were kept."
            : $"Only the rows where {Phrase.List(filters, int.MaxValue)} were kept.";
        if (Values("aggregate") is not [string how])
        {
            return filters.Length == 0 ? null : kept;
        }

        string combined = how switch
        {
            "sum" => "added up",
            "mean" => "averaged",
            "count" => "counted",
            _ => $"combined by their {how}",
        };
        string period = Values("per") is [string per] ? per : "period";
        string[] apart = [.. Values("each").Select(Mention.Harmless), "unit", period];
        return $"{kept} Those of each {Phrase.List(apart, apart.Length)} were {combined}.";
    }
}
