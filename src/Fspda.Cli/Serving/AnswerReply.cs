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
        Call call = submission.Call;
        string stem = call.Verb.Name == "fit" ? "report" : call.Verb.Name;
        Study study = submission.Study;
        Response response = study.Run(submission.Input, run, forReport: true);
        AnalysisResult result = response.Result;

        // The output is only shown, as part of the command that would write the same report.
        Dictionary<string, string[]?> shown = new(call.Options) { ["report"] = [$"{stem}.html"] };
        RenderOptions rendering = (call with { Options = shown }).Present(study, submission.Input, response);

        // The report shows the placebo checks, so its tables and figures include theirs.
        (AnalysisResult Result, RenderOptions Rendering)[] parts = response.Placebos is PlaceboResult placebos
            ? [(result, rendering), (placebos, rendering with { Title = null })]
            : [(result, rendering)];
        string latex = string.Join('\n', parts.Select(part => Render.Latex(part.Result, part.Rendering)));
        return new JsonObject
        {
            ["body"] = ReportParts.Body(result, rendering with { Spelling = Fields.Spell }),
            ["warnings"] = Nodes.Array(result.Warnings, Notices.Of),
            ["command"] = rendering.Command,
            ["files"] = new JsonObject
            {
                ["report"] = Downloads.Text($"{stem}.html", Render.Html(result, rendering)),
                ["csv"] = Downloads.Text($"{stem}.csv", Render.Csv(result)),
                ["latex"] = Downloads.Text($"{stem}.tex", latex),
                ["json"] = Downloads.Text($"{stem}.json", Render.Json(result, rendering)),
                ["study"] = Downloads.Text("study.json", response.Study!.ToJson()),
            },
            ["figures"] = Nodes.Object(
                parts.SelectMany(part => Render.Figures(part.Result, part.Rendering)).DistinctBy(figure => figure.Name),
                figure => figure.Name,
                figure => Encoding.UTF8.GetString(figure.Draw(FigureFormat.Svg))),
        };
    }
}
