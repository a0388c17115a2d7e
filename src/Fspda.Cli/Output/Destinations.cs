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

    public string? Tables { get; init; }

    public FigureFormat FigureFormat { get; init; }

    public bool Quiet { get; init; }

    public required RenderOptions Rendering { get; init; }

    public string? Save { get; init; }

    /// <summary>The files that are read, which no output may replace.</summary>
    public IReadOnlyList<string?> Inputs { get; init; } = [];

    /// <summary>The file of the study that is run, which only a newer study may replace.</summary>
    public string? SavedStudy { get; init; }

    public bool ShowsProvenance => Json || Report is not null || Save is not null;

    /// <summary>Whether standard output is for a person to read.</summary>
    public bool ShowsSummary => !Quiet && ToPrint.Count == 0;

    private Document[] Documents =>
    [
        new("json", Json ? StandardOutput : null, result => Render.Json(result, Rendering)),
        new("csv", Place(Csv), Render.Csv),
        new("latex", Place(Latex), result => Render.Latex(result, Rendering)),
        new("report", Place(Report), result => Render.Html(result, Rendering)),
        new("save", Place(Save), _ => Rendering.Study!.ToJson(Path.GetDirectoryName(Save) ?? "")),
    ];

    private List<Document> ToPrint => [.. Documents.Where(document => document.Path == StandardOutput)];

    public static Destinations Of(Call call) => call.Has("figure-format") && !call.Has("figures")
        ? throw Wrong(
            $"{Mention.Of("figure-format")} needs {Mention.Shown("figures", "DIR")}, the folder to write the figures "
            + "into.")
        : new Destinations
        {
            Json = call.Has("json"),
            Csv = FileFor("csv", ".csv", call),
            Latex = FileFor("latex", ".tex", call),
            Report = FileFor("report", ".html", call),
            Save = FileFor("save", ".json", call),
            Figures = call["figures"]?.Text,
            Tables = call["tables"]?.Text,
            FigureFormat = call["figure-format"]?.Choice<FigureFormat>() ?? default,
            Quiet = call.Has("quiet") || call.Terminal.Client is not null,
            Rendering = call.Rendering,
        };

    /// <summary>Refuses what could not be written, before any time is spent on the analysis.</summary>
    public void Check()
    {
        if (ToPrint.Count > 1)
        {
            throw Wrong(
                $"only one of {Phrase.List(ToPrint.Select(one => Mention.Of(one.Option)))} can have standard output.");
        }

        _ = Files(_ => "");
    }

    /// <summary>Renders everything first, so that a failure leaves no file behind.</summary>
    public void Deliver(AnalysisResult result, Terminal terminal)
    {
        OutputFiles files = Files(document => document.Write(result));
        IReadOnlyList<Figure> figures = Figures is null ? [] : Render.Figures(result, Rendering);
        foreach (Figure figure in figures)
        {
            string name = $"{figure.Name}.{Phrase.Keyword(FigureFormat)}";
            files.Add("figures", Path.Join(Figures, name), figure.Draw(FigureFormat));
        }

        if (Tables is not null)
        {
            foreach ((string name, string csv) in Render.Tables(result, Rendering))
            {
                files.Add("tables", Path.Join(Tables, $"{name}.csv"), Encoding.UTF8.GetBytes(csv));
            }
        }

        Warning[] drawn = [.. figures.SelectMany(figure => figure.Warnings).Distinct()];
        string[] reply = terminal.Client is null ? [] : Reply.Of(result, Rendering, result.Warnings.Concat(drawn));
        string printed = ToPrint is [Document asked] ? asked.Write(result)
            : Quiet ? ""
            : Render.Text(result, Rendering);
        files.Write(terminal, printed);
        Reply.Send(reply, terminal.Output);
        if (Quiet)
        {
            return;
        }

        foreach (Warning warning in Render.Warnings(result, Rendering).Concat(drawn))
        {
            terminal.Warn(warning);
        }

        files.Announce(terminal);
    }

    private static OptionException Wrong(string message) => new("usage", message);

    private static string? Place(string? path) => path is "/dev/stdout" or "/dev/fd/1" ? StandardOutput : path;

    /// <summary>The path given, unless its ending promises a format that would not be in it.</summary>
    private static string? FileFor(string option, string ending, Call call)
    {
        string? path = call[option]?.Text;
        string given = Path.GetExtension(path ?? "").ToLowerInvariant();
        return given is not (".pdf" or ".docx" or ".xlsx" or ".xls" or ".dta" or ".parquet" or ".png" or ".svg")
            ? path
            : throw Wrong($"{Mention.Of(option)} cannot write a {given} file. Give a name that ends in {ending}.");
    }

    private OutputFiles Files(Func<Document, string> render)
    {
        // A redirected file shows as /dev/stdin, where the system has that.
        bool isUpdate = SavedStudy is not null && Save is not null && RealPath.Same(Save, SavedStudy);
        IEnumerable<string?> inputs = isUpdate ? Inputs : Inputs.Append(SavedStudy);
        var files = new OutputFiles([.. inputs.Select(path => path == "-" ? "/dev/stdin" : path)], Figures);
        files.AddFolder("tables", Tables);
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
