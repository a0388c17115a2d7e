using System.CommandLine;
using Fspda.Cli.Output;
using Fspda.Cli.Parsing;
using Fspda.Reporting;

namespace Fspda.Cli.Options;

/// <summary>Where results go.</summary>
internal sealed class OutputOptions : OptionGroup
{
    private readonly Option json;
    private readonly Option csv;
    private readonly Option latex;
    private readonly Option report;
    private readonly Option figures;
    private readonly Option figureFormat;
    private readonly Option title;
    private readonly Option axisLabel;
    private readonly Option quiet;

    public OutputOptions()
        : base("Output")
    {
        json = Switch("--json", "Print the result as JSON in place of the summary.");
        csv = One("--csv", "FILE", "Write the result's main table as CSV. - is standard output.");
        latex = One("--latex", "FILE", "Write the tables as LaTeX.");
        report = One("--report", "FILE", "Write a report as one self-contained HTML file.");
        figures = One("--figures", "DIR", "Write the figures into this folder.");
        figureFormat = Choice("--figure-format", typeof(FigureFormat), "The figures' format; by default svg.");
        title = One("--title", "TEXT", "The title of the report and of the main figure.");
        axisLabel = One("--axis-label", "TEXT", "The outcome's name on the figures' axes.");
        quiet = Switch("--quiet", "Print no summary, warnings or progress; only errors, and JSON if asked for.");
    }

    public Destinations Read(Invocation call)
    {
        if (call.Has(figureFormat) && !call.Has(figures))
        {
            throw UsageErrors.Wrong("--figure-format needs --figures DIR, the folder to write the figures into.");
        }

        return new Destinations
        {
            Json = call.Has(json),
            Csv = FileFor(csv, ".csv", call),
            Latex = FileFor(latex, ".tex", call),
            Report = FileFor(report, ".html", call),
            Figures = call.Text(figures),
            FigureFormat = call.Choice<FigureFormat>(figureFormat) ?? default,
            Quiet = call.Has(quiet),
            Rendering = call.Terminal.Rendering with
            {
                Title = call.Text(title),
                AxisLabel = call.Text(axisLabel),
                Command = ShellWords.Command(call.Words),
            },
        };
    }

    /// <summary>The path given, unless its ending promises a format that would not be in it.</summary>
    private static string? FileFor(Option option, string ending, Invocation call)
    {
        string? path = call.Text(option);
        string given = Path.GetExtension(path ?? "").ToLowerInvariant();
        return given is not (".pdf" or ".docx" or ".xlsx" or ".xls" or ".dta" or ".parquet" or ".png" or ".svg")
            ? path
            : throw UsageErrors.Wrong(
                $"{option.Name} cannot write a {given} file. Give a name that ends in {ending}.");
    }
}
