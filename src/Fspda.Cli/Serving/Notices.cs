using System.Text.Json.Nodes;

namespace Fspda.Cli.Serving;

/// <summary>An error or a warning for the page: its sentence, the field that it is about, and its buttons.</summary>
internal static class Notices
{
    public static JsonObject Of(IDiagnostic notice) => new()
    {
        ["code"] = notice.Code,
        ["message"] = SafeText.Line(notice.Describe(Fields.Spell)),
        ["option"] = notice.Place.Option,
        ["column"] = notice.Place.Column,
        ["remedies"] = Nodes.Array(Alternatives(notice), together => new JsonObject
        {
            ["label"] = string.Join(" · ", together.Select(remedy => Fields.Setting(remedy.Option, remedy.Values))),
            ["options"] = Nodes.Object(together, remedy => remedy.Option, remedy => Nodes.Texts(remedy.Values)),
        }),
    };

    /// <summary>The remedies that the page has fields for. Those that stand side by side are given together.</summary>
    private static List<List<Remedy>> Alternatives(IDiagnostic notice)
    {
        string sentence = notice.Describe(ShellWords.Flag);
        List<List<Remedy>> alternatives = [];
        foreach (Remedy remedy in notice.Remedies.Where(remedy => Fields.Label(remedy.Option) is not null))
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
}
