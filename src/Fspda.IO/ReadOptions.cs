namespace Fspda.IO;

/// <summary>What to tell the reader where a file does not settle it. Whatever is left null is detected.</summary>
public sealed record ReadOptions
{
    /// <summary>The column that names the units, in a long file or one with units in rows.</summary>
    public string? Unit { get; init; }

    /// <summary>Columns to join to <see cref="Unit"/>, as a county to its state: <c>North / Ash</c>.</summary>
    public IReadOnlyList<string> UnitParts { get; init; } = [];

    /// <summary>The column that holds the periods, in a long or wide file.</summary>
    public string? Time { get; init; }

    /// <summary>
    /// Columns to join to <see cref="Time"/> where that holds only the year: its month, quarter, half or week, or its
    /// month and day.
    /// </summary>
    public IReadOnlyList<string> TimeParts { get; init; } = [];

    /// <summary>The outcome's column in a long file. With units in rows, the series to keep out of several.</summary>
    public string? Outcome { get; init; }

    /// <summary>The rows to keep. Every column must match, and a column named twice matches either value.</summary>
    public IReadOnlyList<RowFilter> Where { get; init; } = [];

    /// <summary>Combines the rows of one unit and period. Without it, two such rows are an error.</summary>
    public Aggregate? Aggregate { get; init; }

    /// <summary>
    /// The period to combine rows by, from a day to a year. Weeks are ISO weeks. A part period at either end is left
    /// out with a warning.
    /// </summary>
    public Frequency? Per { get; init; }

    /// <summary>How the table holds the panel.</summary>
    public Layout? Layout { get; init; }

    /// <summary>A workbook's sheet, a zip archive's file or an R file's table, by name or by number from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>One punctuation mark, or the word comma, semicolon, tab, bar or space.</summary>
    public string? Separator { get; init; }

    /// <summary><c>.</c> or <c>,</c>, or the words <c>point</c> and <c>comma</c>.</summary>
    public string? DecimalMark { get; init; }

    /// <summary>Further spellings of a gap, such as <c>X</c>, <c>-</c> or <c>-99</c>. Case is ignored.</summary>
    public IReadOnlyList<string> GapMarks { get; init; } = [];

    /// <summary>The name or code page of the text's encoding, such as <c>windows-1251</c>.</summary>
    public string? Encoding { get; init; }

    /// <summary>The order of a date's parts: <c>dmy</c>, <c>mdy</c>, <c>ymd</c>, or like <c>%d/%m/%Y</c>.</summary>
    public string? DateFormat { get; init; }

    /// <summary>
    /// Further columns of a long file to read, such as a treatment flag or covariates. They hold numbers, true and
    /// false, or yes and no; a treatment column may instead hold each unit's first treated period.
    /// </summary>
    public IReadOnlyList<string> Variables { get; init; } = [];

    /// <summary>
    /// Further columns that hold amounts, such as a denominator. Where rows are combined, these are combined as the
    /// outcome is, and other columns are averaged. Unless the file has one, <c>count</c> is then the number of rows.
    /// </summary>
    public IReadOnlyList<string> Amounts { get; init; } = [];

    /// <summary>Further columns of a long file to read that hold any text, such as each unit's region.</summary>
    public IReadOnlyList<string> Labels { get; init; } = [];

    /// <summary>The most threads to use; 0 means one for each processor. The panel does not depend on it.</summary>
    public int Threads { get; init; }

    /// <summary>Stops the reading with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Several outcomes to read in one pass, with <see cref="Outcome"/> first; else empty.</summary>
    internal string[] Outcomes { get; init; } = [];

    /// <summary>The column by whose values the rows are dealt into panels, if they are.</summary>
    internal string? Each { get; init; }

    /// <summary>
    /// Those of <see cref="Variables"/> that a wide file may hold too, where they are read like units.
    /// </summary>
    internal IReadOnlyList<string> OwnCovariates { get; init; } = [];

    internal Limits Limits { get; init; } = new();
}
