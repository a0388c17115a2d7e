namespace Fspda.Reporting;

/// <summary>How a result is presented. No number changes, and a format ignores what it cannot show.</summary>
public sealed record RenderOptions
{
    /// <summary>The heading of the summary and the report, and the title of the main figure.</summary>
    public string? Title { get; init; }

    /// <summary>What the figures call the outcome. By default, its name in the file.</summary>
    public string? AxisLabel { get; init; }

    /// <summary>The command that reproduces the result, for the report.</summary>
    public string? Command { get; init; }

    /// <summary>The input file's name, for the report.</summary>
    public string? InputName { get; init; }

    /// <summary>The input file's SHA-256 checksum in hexadecimal, for the report.</summary>
    public string? InputSha256 { get; init; }

    /// <summary>The study as it was run, from <see cref="IO.Response.Study"/>, for the JSON's provenance.</summary>
    public IO.Study? Study { get; init; }

    /// <summary>Placebo checks to include in the report of a fit.</summary>
    public PlaceboResult? Placebos { get; init; }

    /// <summary>The command that runs the placebo checks, shown when <see cref="Placebos"/> is null.</summary>
    public string? PlaceboCommand { get; init; }

    /// <summary>How each plan's command begins. Its units, dates, method and exclusions are added.</summary>
    /// <remarks>A beginning that ends in a comma is that of a function's call, whose bracket is then closed.</remarks>
    public string? FitCommand { get; init; }

    /// <summary>
    /// The terminal's width in columns. When it is set, the summary fits that width and has a small chart.
    /// </summary>
    public int? TerminalWidth { get; init; }

    /// <summary>
    /// Whether the summary has longer lists, and the further tables that LaTeX and the report always have.
    /// </summary>
    public bool Details { get; init; }

    /// <summary>How advice writes an option. By default, as C# does.</summary>
    public OptionSpelling? Spelling { get; init; }

    /// <summary>Whether the summary may use ANSI colours.</summary>
    public bool Color { get; init; }
}
