using System.Text;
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

    /// <summary>Whether standard output is for a person to read.</summary>
    public bool ShowsSummary => !Quiet && ToPrint.Count == 0;

    private Document[] Documents =>
    [
        new(Form.Json, Json ? StandardOutput : null),
        new(Form.Csv, Place(Csv)),
        new(Form.Latex, Place(Latex)),
        new(Form.Report, Place(Report)),
    ];

    private List<Document> ToPrint => [.. Documents.Where(document => document.Path == StandardOutput)];

    /// <summary>Refuses what could not be written, before any time is spent on the analysis.</summary>
    public void Check()
    {
        if (ToPrint.Count > 1)
        {
            throw new OptionException(
                "only one of --json, --csv -, --latex - and --report - can have standard output.");
        }

        _ = Files(_ => "");
    }

    public void Deliver(AnalysisResult result, Terminal terminal) => Deliver(
        form => form switch
        {
            Form.Json => Render.Json(result),
            Form.Csv => Render.Csv(result),
            Form.Latex => Render.Latex(result, Rendering),
            Form.Report => Render.Html(result, Rendering),
            _ => Render.Text(result, Rendering),
        },
        Figures is null ? [] : Render.Figures(result, Rendering),
        result.Warnings,
        terminal);

    /// <summary>Renders everything first, so that a failure leaves no file behind.</summary>
    public void Deliver(
        Func<Form, string> render, IReadOnlyList<Figure> figures, IReadOnlyList<Warning> warnings, Terminal terminal)
    {
        string printed = ToPrint is [Document asked] ? render(asked.Form) : Quiet ? "" : render(Form.Summary);
        OutputFiles files = Files(render);
        foreach (Figure figure in figures)
        {
            string name = $"{figure.Name}.{Phrase.Keyword(FigureFormat)}";
            files.Add("--figures", Path.Join(Figures, name), figure.Draw(FigureFormat));
        }

        terminal.Interrupt.ThrowIfCancellationRequested();
        files.Write();
        terminal.Output.Write(printed);
        if (Quiet)
        {
            return;
        }

        foreach (Warning warning in warnings.Concat(figures.SelectMany(figure => figure.Warnings).Distinct()))
        {
            terminal.Tell("warning", $"{warning.Message} [{warning.Code}]");
        }

        files.Announce(terminal);
    }

    private static string? Place(string? path) => path is "/dev/stdout" or "/dev/fd/1" ? StandardOutput : path;

    private OutputFiles Files(Func<Form, string> render)
    {
        var files = new OutputFiles(Input, Figures);
        foreach ((Form form, string? path) in Documents)
        {
            if (path is not (null or StandardOutput))
            {
                files.Add($"--{Phrase.Keyword(form)}", path, Encoding.UTF8.GetBytes(render(form)));
            }
        }

        return files;
    }

    /// <summary>A form, and where it goes if it was asked for.</summary>
    private sealed record Document(Form Form, string? Path);
}
