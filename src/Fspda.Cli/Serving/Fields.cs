using Fspda.IO;

namespace Fspda.Cli.Serving;

/// <summary>The options that the page may give, by the labels of their fields. Any other is refused.</summary>
internal static class Fields
{
    public static string? Label(string option) =>
        OptionTable.All.FirstOrDefault(row => row.Name == option && row.Label is not null)?.Label;

    /// <summary>An option in a sentence, as the page's reader sees it: “Gaps: zero”.</summary>
    public static string Spell(string option, IReadOnlyList<string> values) => $"“{Setting(option, values)}”";

    public static string Setting(string option, IReadOnlyList<string> values) =>
        (Label(option) ?? option) + (values.Count == 0 ? "" : $": {string.Join(", ", values)}");
}
