using System.CommandLine;
using System.Text.Json.Nodes;
using Fspda.Cli.Commands;
using Fspda.Cli.Demo;
using Fspda.Cli.Parsing;

namespace Fspda.Cli.Serving;

/// <summary>What the page builds its forms from: the commands' own options, with their help and choices.</summary>
internal static class Catalogue
{
    public static JsonObject Of(PageLimits limits) => new()
    {
        ["commands"] = Nodes.Object(PageCall.Commands(), command => command.Name, Describe),
        ["fileBytes"] = limits.FileBytes,
        ["fileTooLarge"] = Notices.Of(limits.FileTooLarge()),
        ["example"] = new JsonObject
        {
            ["treated"] = DemoPanel.Treated,
            ["start"] = DemoPanel.Start,
            ["lift"] = DemoPanel.Lift,
        },
    };

    private static JsonObject Describe(FileCommand command) => new()
    {
        ["job"] = command.Description,
        ["options"] = Nodes.Object(
            command.Options.Where(option => Fields.Labels.ContainsKey(NameOf(option))), NameOf, Describe),
    };

    private static JsonObject Describe(Option option) => new()
    {
        ["label"] = Fields.Labels[NameOf(option)],
        ["help"] = option.Description,
        ["takes"] = option.Arity.MaximumNumberOfValues switch
        {
            0 => "nothing",
            1 => "one",
            _ => "several",
        },
        ["choices"] = Nodes.Texts(Keywords.Of(option)),
    };

    private static string NameOf(Option option) => option.Name[2..];
}
