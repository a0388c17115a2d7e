namespace Fspda.Reporting;

internal enum ColumnKind
{
    Text,

    Number,

    /// <summary>A number that a terminal writes after its heading, as in <c>t = 2.1</c>.</summary>
    Statistic,
}

internal sealed record Column(string Heading, ColumnKind Kind);

/// <summary>A row's cells, the heading of the group that it opens, if any, and how it is set.</summary>
internal sealed record Row(string[] Cells, string? Group, RowStyle Style);

internal enum RowStyle
{
    Plain,

    /// <summary>The row to look at first.</summary>
    Marked,

    /// <summary>A second line of the row above, such as its standard errors.</summary>
    Minor,
}

/// <summary>The part of a table that one format shows, and a sentence on the rest if there is any.</summary>
internal sealed record Grid(IReadOnlyList<Column> Columns, IReadOnlyList<Row> Rows, string? Omitted)
{
    public bool HasHeadings => Columns.Any(column => column.Heading.Length > 0);
}

/// <summary>A table whose cells are formatted only when a format asks for them.</summary>
internal abstract class Table
{
    /// <summary>Whether the table is the point of its report, and so is never folded away.</summary>
    public bool IsMain { get; init; }

    /// <summary>The first rows and any marked one, without the columns that are empty in all of them.</summary>
    public abstract Grid Take(int mostRows);

    /// <summary>Labels and their values, without headings. A null value leaves its row out.</summary>
    public static Table Facts(params (string Label, string? Value)[] facts) =>
        new Table<(string Label, string? Value)>([.. facts.Where(fact => fact.Value is not null)])
            .Text("", fact => fact.Label)
            .Number("", fact => fact.Value);
}

/// <summary>A table with one row for each item.</summary>
internal sealed class Table<T>(IReadOnlyList<T> items) : Table
{
    private readonly List<Column> columns = [];
    private readonly List<Func<T, string?>> cells = [];

    public Func<T, RowStyle> Style { get; init; } = _ => RowStyle.Plain;

    /// <summary>The heading that an item stands under.</summary>
    public Func<T, string?> Group { get; init; } = _ => null;

    /// <summary>Whether every format shows every row, however many there are.</summary>
    public bool IsWhole { get; init; }

    public Table<T> Text(string heading, Func<T, string?> cell) => Add(heading, ColumnKind.Text, cell);

    public Table<T> Number(string heading, Func<T, string?> cell) => Add(heading, ColumnKind.Number, cell);

    public Table<T> Statistic(string heading, Func<T, string?> cell) => Add(heading, ColumnKind.Statistic, cell);

    public override Grid Take(int mostRows)
    {
        List<T> shown = [.. items.Where((item, i) => IsWhole || i < mostRows || Style(item) == RowStyle.Marked)];
        List<Column> filled = [];
        List<Func<T, string?>> filledCells = [];
        for (int c = 0; c < columns.Count; c++)
        {
            if (shown.Exists(item => !string.IsNullOrEmpty(cells[c](item))))
            {
                filled.Add(columns[c]);
                filledCells.Add(cells[c]);
            }
        }

        List<Row> rows = [];
        string? lastGroup = null;
        foreach (T item in shown)
        {
            string? group = Group(item);
            string[] texts = [.. filledCells.Select(cell => cell(item) ?? "")];
            rows.Add(new Row(texts, group == lastGroup ? null : group, Style(item)));
            lastGroup = group;
        }

        string? omitted = shown.Count == items.Count
            ? null
            : $"Showing {Phrase.Count(shown.Count)} of {Phrase.Count(items.Count)} rows; the JSON output has them all.";
        return new Grid(filled, rows, omitted);
    }

    private Table<T> Add(string heading, ColumnKind kind, Func<T, string?> cell)
    {
        columns.Add(new Column(heading, kind));
        cells.Add(cell);
        return this;
    }
}
