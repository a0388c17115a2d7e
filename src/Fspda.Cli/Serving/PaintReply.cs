using System.Text.Json.Nodes;
using Fspda.Reporting;

namespace Fspda.Cli.Serving;

/// <summary>An answer's figures in another format, drawn from their SVG so that nothing is fitted again.</summary>
internal static class PaintReply
{
    /// <summary>The posted file is a JSON object with each figure's SVG under its name.</summary>
    public static JsonObject To(Submission submission, RunOptions run)
    {
        FigureFormat format = submission.Call["figure-format"]?.Choice<FigureFormat>() ?? default;
        return Downloads.Zip(submission.Input.Name, Read(submission).Select(drawing =>
        {
            run.Cancellation.ThrowIfCancellationRequested();
            return ($"{drawing.Name}.{Phrase.Keyword(format)}", drawing.Figure.Draw(format));
        }));
    }

    private static (string Name, Figure Figure)[] Read(Submission submission)
    {
        try
        {
            using Stream posted = submission.Open();
            return [.. JsonNode.Parse(posted)!.AsObject().Select(one => (one.Key, Figure.FromSvg((string)one.Value!)))];
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            throw Submission.Malformed();
        }
    }
}
