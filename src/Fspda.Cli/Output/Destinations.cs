using System.Text;
using Fspda.Cli.Clients;
using Fspda.Reporting;

namespace Fspda.Cli.Output;

/// <summary>The outputs that a command was asked for, and the writing of them.</summary>
internal sealed record Destinations
{
    private const string StandardOutput = "-";

    public bool Json { get; init; }

    public string? Csv { get; init; }

    public string? Latex { get; init; }

    public string? Report { get; init; }

    public string? Figures { get; init; }

    public FigureFormat FigureFormat { get; init; }

    public bool Quiet { get; init; }

    public required RenderOptions Rendering { get; init; }

    /// <summary>The file that was read, which no output may replace.</summary>
    public string? Input { get; init; }

    /// <summary>A second such file.</summary>
    public string? OtherInput { get; init; }

    /// <summary>Whether standard output is for a person to read.</summary>
    public bool ShowsSummary => !Quiet && ToPrint.Count == 0;

    private Document[] Documents =>
    [
        new("json", Json ? StandardOutput : null, result => Render.Json(result, Rendering)),
        new("csv", Place(Csv), Render.Csv),
        new("latex", Place(Latex), result => Render.Latex(result, Rendering)),
        new("report", Place(Report), result => Render.Html(result, Rendering)),
    ];

    private List<Document> ToPrint => [.. Documents.Where(document => document.Path == StandardOutput)];

    /// <summary>Refuses what could not be written, before any time is spent on the analysis.</summary>
    public void Check()
    {
        if (ToPrint.Count > 1)
        {
            throw new OptionException(
                "usage",
                "only one of --json, --csv -, --latex - and --report - can have standard output.");
        }

        _ = Files(_ => "");
    }

    /// <summary>Renders everything first, so that a failure leaves no file behind.</summary>
    public void Deliver(AnalysisResult result, Terminal terminal) =>
        (this with { Rendering = terminal.Client?.Adapt(Rendering) ?? Rendering }).Write(result, terminal);

    private static string? Place(string? path) => path is "/dev/stdout" or "/dev/fd/1" ? StandardOutput : path;

    private void Write(AnalysisResult result, Terminal terminal)
    {
        OutputFiles files = Files(document => document.Write(result));
        IReadOnlyList<Figure> figures = Figures is null ? [] : Render.Figures(result, Rendering);
        foreach (Figure figure in figures)
        {
            string name = $"{figure.Name}.{Phrase.Keyword(FigureFormat)}";
            files.Add("figures", Path.Join(Figures, name), figure.Draw(FigureFormat));
        }

        IEnumerable<Warning> warnings =
            result.Warnings.Concat(figures.SelectMany(figure => figure.Warnings).Distinct());
        string[] reply = terminal.Client is null ? [] : Reply.Of(result, Rendering, warnings);
        string printed = ToPrint is [Document asked] ? asked.Write(result)
            : Quiet ? ""
            : Render.Text(result, Rendering);
        files.Write(terminal, printed);
        Reply.Send(reply, terminal.Output);
        if (Quiet)
        {
            return;
        }

        foreach (Warning warning in warnings)
        {
            terminal.Warn(warning);
        }

        files.Announce(terminal);
    }

    private OutputFiles Files(Func<Document, string> render)
    {
        var files = new OutputFiles([Input, OtherInput], Figures);
        foreach (Document document in Documents)
        {
            if (document.Path is not (null or StandardOutput))
            {
                files.Add(document.Option, document.Path, Encoding.UTF8.GetBytes(render(document)));
            }
        }

        return files;
    }

    /// <summary>A kind of text, by its option, and where it goes if it was asked for.</summary>
    private sealed record Document(string Option, string? Path, Func<AnalysisResult, string> Write);
}
