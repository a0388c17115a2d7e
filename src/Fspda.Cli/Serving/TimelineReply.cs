using System.Text.Json.Nodes;
using Fspda.IO;

namespace Fspda.Cli.Serving;

/// <summary>Where typed periods fall and whom a column marks, as an analysis would take them. Else null.</summary>
internal static class TimelineReply
{
    public static JsonObject To(Submission submission, RunOptions run)
    {
        ILookup<string, string> sought = submission.Sought;
        ReadOptions reading = submission.Study.ToRequest(submission.Input).Reading with
        {
            Variables = [.. sought["columns"]],
            Cancellation = run.Cancellation,
        };
        using Stream bytes = submission.Open();
        Panel? panel = Attempt.OrNull(() => PanelReader.Read(bytes, submission.Input.Name, reading));
        return new JsonObject
        {
            ["starts"] = Each("starts", text => Timeline.Start(panel!, text)),
            ["ends"] = Each("ends", text => Timeline.End(panel!, text)),
            ["columns"] = Each("columns", column => Nodes.Array(
                Timeline.Marked(panel!, column), one => new JsonObject { ["unit"] = one.Unit, ["start"] = one.Start })),
        };

        JsonArray Each(string kind, Func<string, JsonNode> find) =>
            Nodes.Array(sought[kind], text => panel is null ? null : Attempt.OrNull(() => find(text)));
    }
}
