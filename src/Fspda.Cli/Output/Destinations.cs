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
    public bool ShowsSummary => !Json && !Quiet && !Documents.Exists(document => document.Path == StandardOutput);

    private List<Document> Documents
    {
        get
        {
            var documents = new List<Document>();
            Add("--csv", Csv, Render.Csv);
            Add("--latex", Latex, result => Render.Latex(result, Rendering));
            Add("--report", Report, result => Render.Html(result, Rendering));
            return documents;

            void Add(string option, string? path, Func<AnalysisResult, string> render)
            {
                if (path is not null)
                {
                    documents.Add(new Document(option, path, render));
                }
            }
        }
    }

    /// <summary>Refuses what could not be written, before any time is spent on the analysis.</summary>
    public void Check()
    {
        if (Documents.FindAll(document => document.Path == StandardOutput).Count + (Json ? 1 : 0) > 1)
        {
            throw new OptionException(
                "only one of --json, --csv -, --latex - and --report - can have standard output.");
        }

        var files = new OutputFiles(Input, Figures);
        Documents.FindAll(document => document.Path != StandardOutput)
            .ForEach(document => files.Add(document.Option, document.Path, []));
    }

    /// <summary>Renders everything first, so that a failure leaves no file behind.</summary>
    public void Deliver(AnalysisResult result, Terminal terminal)
    {
        var files = new OutputFiles(Input, Figures);
        string printed = Json ? Render.Json(result) : ShowsSummary ? Render.Text(result, Rendering) : "";
        foreach (Document document in Documents)
        {
            if (document.Path == StandardOutput)
            {
                printed = document.Render(result);
            }
            else
            {
                files.Add(document.Option, document.Path, System.Text.Encoding.UTF8.GetBytes(document.Render(result)));
            }
        }

        List<Warning> warnings = [.. result.Warnings, .. Figures is null ? [] : Draw(result, Figures, files)];
        terminal.Interrupt.ThrowIfCancellationRequested();
        files.Write();
        terminal.Output.Write(printed);
        if (!Quiet)
        {
            warnings.ForEach(warning => terminal.Tell("warning", $"{warning.Message} [{warning.Code}]"));
            files.Announce(terminal);
        }
    }

    private IEnumerable<Warning> Draw(AnalysisResult result, string folder, OutputFiles files)
    {
        IReadOnlyList<Figure> figures = Render.Figures(result, Rendering);
        foreach (Figure figure in figures)
        {
            files.Add(
                "--figures",
                Path.Join(folder, $"{figure.Name}.{Phrase.Keyword(FigureFormat)}"),
                figure.Draw(FigureFormat));
        }

        return figures.SelectMany(figure => figure.Warnings).Distinct();
    }

    private sealed record Document(string Option, string Path, Func<AnalysisResult, string> Render);
}
