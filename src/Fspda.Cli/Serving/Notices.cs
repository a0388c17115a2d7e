using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Fspda.Cli.Parsing;

namespace Fspda.Cli.Serving;

/// <summary>An error or a warning for the page: its sentence, the field that it is about, and its buttons.</summary>
internal static partial class Notices
{
    public static JsonObject Of(IDiagnostic notice) => new()
    {
        ["code"] = notice.Code,
        ["message"] = SafeText.Line(Message(notice)),
        ["option"] = notice.Place.Option,
        ["column"] = notice.Place.Column,
        ["remedies"] = Nodes.Array(Alternatives(notice), together => new JsonObject
        {
            ["label"] = string.Join(" · ", together.Select(remedy => Fields.Setting(remedy.Option, remedy.Values))),
            ["options"] = Nodes.Object(together, remedy => remedy.Option, remedy => Nodes.Texts(remedy.Values)),
        }),
    };

    /// <summary>The command line's own errors write their flags out, where the library's mark them.</summary>
    private static string Message(IDiagnostic notice) => notice.Code == "usage"
        ? Flag().Replace(notice.Describe(null), AsField)
        : notice.Describe(Fields.Spell);

    private static string AsField(Match flag) =>
        Fields.Labels.ContainsKey(flag.Value[2..]) ? Fields.Spell(flag.Value[2..], []) : flag.Value;

    /// <summary>The remedies that the page has fields for. Those that stand side by side are given together.</summary>
    private static List<List<Remedy>> Alternatives(IDiagnostic notice)
    {
        string sentence = notice.Describe(ShellWords.Flag);
        List<List<Remedy>> alternatives = [];
        foreach (Remedy remedy in notice.Remedies.Where(remedy => Fields.Labels.ContainsKey(remedy.Option)))
        {
            if (alternatives is [.., List<Remedy> last]
                && last.TrueForAll(earlier => earlier.Option != remedy.Option)
                && sentence.Contains($"{Typed(last[^1])} {Typed(remedy)}", StringComparison.Ordinal))
            {
                last.Add(remedy);
            }
            else
            {
                alternatives.Add([remedy]);
            }
        }

        return alternatives;

        static string Typed(Remedy remedy) => ShellWords.Flag(remedy.Option, remedy.Values);
    }

    [GeneratedRegex("(?<=^| )--[a-z-]+")]
    private static partial Regex Flag();
}
