using System.Text.Json.Nodes;
using Fspda.Cli.Demo;
using Fspda.IO;

namespace Fspda.Cli.Serving;

/// <summary>What the page builds its forms from: the commands' own options, with their help and choices.</summary>
internal static class Catalogue
{
    public static JsonObject Of(PageLimits limits) => new()
    {
        ["commands"] = Nodes.Object(Submission.Offered, verb => verb.Name, Describe),
        ["fileBytes"] = limits.FileBytes,
        ["fileTooLarge"] = Notices.Of(limits.FileTooLarge()),
        ["example"] = new JsonObject
        {
            ["treated"] = DemoPanel.Treated,
            ["start"] = DemoPanel.Start,
            ["lift"] = DemoPanel.Lift,
        },
    };

    private static JsonObject Describe(Verb verb) => new()
    {
        ["options"] = Nodes.Object(
            verb.Options.Where(row => row.Label is not null), row => row.Name, row => Describe(row, verb)),
    };

    private static JsonObject Describe(Setting row, Verb verb) => new()
    {
        ["label"] = row.Label,
        ["help"] = Mention.Spell(row.HelpFor(verb.Kind), Fields.Spell),
        ["type"] = Phrase.Keyword(row.Holds),
        ["takes"] = row.Holds == Holds.Switch ? "nothing" : row.TakesSeveral ? "several" : "one",
        ["placeholder"] = row.Placeholder.TrimEnd('.'),
        ["usual"] = row.ValuesIn(new Draft(verb.Kind)) is [string usual] ? usual : null,
        ["choices"] = Nodes.Texts(row.Choices),
    };
}
