namespace Fspda.Reporting;

/// <summary>
/// What there is to say about a result, in no particular format. The terminal, LaTeX and the report all write this.
/// Its text is raw, so each of them escapes all of it.
/// </summary>
internal sealed record Summary
{
    /// <summary>The question that the result answers.</summary>
    public required string Title { get; init; }

    /// <summary>A few words that say what was studied, for the caption of a table that stands alone.</summary>
    public required string Subject { get; init; }

    /// <summary>What was run, on what sample.</summary>
    public required string Design { get; init; }

    /// <summary>Short paragraphs: how large, how sure, and what to be wary of.</summary>
    public required IReadOnlyList<string> Answer { get; init; }

    /// <summary>How far to trust the answer.</summary>
    public Verdict? Verdict { get; init; }

    /// <summary>The few numbers that the report sets large.</summary>
    public IReadOnlyList<Highlight> Highlights { get; init; } = [];

    /// <summary>The names of the figures that follow the answer.</summary>
    public IReadOnlyList<string> Figures { get; init; } = [];

    /// <summary>The fit that a terminal draws after the answer.</summary>
    public FitResult? Sketch { get; init; }

    public required IReadOnlyList<Section> Sections { get; init; }

    /// <summary>Help in reading the result.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>A number with a label above it and a few words below.</summary>
internal sealed record Highlight(string Label, string Value, string Detail);

/// <summary>A heading, then any of a sentence, a table, remarks on it and figures.</summary>
internal sealed record Section(string Title)
{
    public string? Lead { get; init; }

    public Table? Table { get; init; }

    public IReadOnlyList<string> Remarks { get; init; } = [];

    /// <summary>Figures by name, so that text can be written without making any. Absent ones are passed over.</summary>
    public IReadOnlyList<string> Figures { get; init; } = [];

    /// <summary>A command that the reader can run.</summary>
    public string? Command { get; init; }

    /// <summary>Whether only the report has this section, after the warnings.</summary>
    public bool IsDetail { get; init; }

    /// <summary>Whether a terminal shows it only when asked for the details.</summary>
    public bool IsExtra { get; init; }

    /// <summary>A sentence that the terminal shows in place of an extra section.</summary>
    public string? Gist { get; init; }

    /// <summary>Whether it has more than figures.</summary>
    public bool HasText => Lead is not null || Table is not null;
}
