using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using Fspda.IO;
using Fspda.Reporting;

namespace Fspda.Cli.Serving;

/// <summary>A result to show, the command that gives it, and the files that the command would write.</summary>
internal static class AnswerReply
{
    public static JsonObject To(Submission submission, RunOptions run)
    {
        string stem = submission.Command == "fit" ? "report" : submission.Command;
        var call = new PageCall(submission, "--report", $"{stem}.html");
        Response response = call.Request.Run(run);
        AnalysisResult result = response.Result;
        RenderOptions rendering = call.Rendering(response);
        return new JsonObject
        {
            ["body"] = ReportParts.Body(result, rendering with { Spelling = Fields.Spell }),
            ["warnings"] = Nodes.Array(result.Warnings, Notices.Of),
            ["command"] = rendering.Command,
            ["files"] = new JsonObject
            {
                ["report"] = File($"{stem}.html", Render.Html(result, rendering)),
                ["csv"] = File($"{stem}.csv", Render.Csv(result)),
                ["latex"] = File($"{stem}.tex", Render.Latex(result, rendering)),
                ["json"] = File($"{stem}.json", Render.Json(result, rendering)),
                ["figures"] = File($"{stem}-figures.zip", Zip(Render.Figures(result, rendering), submission.Figures)),
            },
        };
    }

    private static JsonObject File(string name, string text) => File(name, Encoding.UTF8.GetBytes(text));

    private static JsonObject File(string name, byte[] content) =>
        new() { ["name"] = name, ["content"] = Convert.ToBase64String(content) };

    private static byte[] Zip(IEnumerable<Figure> figures, FigureFormat format)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (Figure figure in figures)
            {
                using Stream entry = archive.CreateEntry($"{figure.Name}.{Phrase.Keyword(format)}").Open();
                entry.Write(figure.Draw(format));
            }
        }

        return bytes.ToArray();
    }
}
