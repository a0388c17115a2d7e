using System.Text;
using Fspda.Cli.Output;
using Fspda.Reporting;

namespace Fspda.Cli.Clients;

/// <summary>What a package is sent: names and texts in turn, each ending in NUL, which no rendering holds.</summary>
internal static class Reply
{
    /// <summary>Every form of a result, so that a package can show or save it without another run.</summary>
    public static string[] Of(AnalysisResult result, RenderOptions rendering, IEnumerable<Warning> warnings)
    {
        // The report takes as long as all the rest. A thread of its own starts sooner than the pool's.
        Task<string> report = Task.Factory.StartNew(
            () => Render.Html(result, rendering), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return
        [
            "json", Render.Json(result, rendering),
            "summary", Render.Text(result, rendering),
            "latex", Render.Latex(result, rendering),
            .. Render.Figures(result, rendering).SelectMany(Forms),
            .. Warnings(warnings, rendering.Spelling),
            "report", report.GetAwaiter().GetResult(),
        ];
    }

    /// <summary>Saves a figure of an earlier reply, in the format that the path's ending names.</summary>
    public static string[] OfPainting(Stream svg, string path, Terminal terminal)
    {
        using var reader = new StreamReader(svg);
        var figure = Figure.FromSvg(reader.ReadToEnd());
        var files = new OutputFiles([], newFolder: null);
        files.Add("path", path, figure.Draw(Enum.Parse<FigureFormat>(path[^3..], ignoreCase: true)));
        files.Write(terminal);
        return Warnings(figure.Warnings, terminal.Spelling);
    }

    public static void Send(string[] reply, TextWriter output)
    {
        foreach (string field in reply)
        {
            output.Write(field);
            output.Write('\0');
        }
    }

    private static string[] Forms(Figure figure) =>
    [
        $"{figure.Name}.svg", Encoding.UTF8.GetString(figure.Draw(FigureFormat.Svg)),
        $"{figure.Name}.chart", figure.ToJson(),
    ];

    private static string[] Warnings(IEnumerable<Warning> warnings, OptionSpelling? spelling) =>
        [.. warnings.SelectMany<Warning, string>(warning => ["warning", Render.Failure(warning, spelling)])];
}
