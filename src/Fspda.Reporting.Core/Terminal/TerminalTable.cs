namespace Fspda.Reporting;

/// <summary>
/// Lays a table out in a given width. Headings wrap first, then long text, then the gutters close up; if that is not
/// enough, the last columns continue in a second table. A number is never cut.
/// </summary>
internal sealed class TerminalTable
{
    private const int EasyWidth = 78;
    private const int NarrowestText = 14;

    private readonly IReadOnlyList<Column> columns;
    private readonly string[] headings;
    private readonly List<Row> rows;
    private readonly int[] widths;
    private string gutter = "  ";

    private TerminalTable(Grid grid)
    {
        columns = grid.Columns;
        headings = [.. columns.Select(c => c.Kind == ColumnKind.Statistic ? "" : TerminalStyle.Plain(c.Heading))];
        rows = [.. grid.Rows.Select(row => row with { Cells = [.. row.Cells.Select(Cell)] })];
        widths = new int[columns.Count];
        for (int c = 0; c < widths.Length; c++)
        {
            widths[c] = Math.Max(TerminalText.Width(headings[c]), WidestCell(c));
        }
    }

    private int TotalWidth => widths.Sum() + (gutter.Length * (widths.Length - 1));

    public static List<string> Write(Grid grid, int width, TerminalStyle style)
    {
        var table = new TerminalTable(grid);
        table.Narrow(Math.Min(width, EasyWidth), c => Math.Max(table.WidestCell(c), table.WidestWord(c)));
        table.Narrow(width, c => table.columns[c].Kind == ColumnKind.Text ? NarrowestText : int.MaxValue);
        if (table.TotalWidth > width && table.TotalWidth - (table.widths.Length - 1) <= width)
        {
            table.gutter = " ";
        }

        List<string> lines = [];
        foreach (List<int> part in table.Parts(width))
        {
            if (lines.Count > 0)
            {
                lines.Add("");
            }

            table.WritePart(part, width, lines, style);
        }

        return lines;
    }

    private string Cell(string text, int column) => TerminalStyle.Plain(
        columns[column].Kind == ColumnKind.Statistic && text.Length > 0
            ? Digits.Equation(columns[column].Heading, text)
            : text);

    private int WidestCell(int column) => rows.Max(row => TerminalText.Width(row.Cells[column]));

    private int WidestWord(int column) => headings[column].Split(' ').Max(TerminalText.Width);

    /// <summary>Takes from the columns with the most to spare until the table fits, or none has any.</summary>
    private void Narrow(int width, Func<int, int> least)
    {
        if (TotalWidth <= width)
        {
            return;
        }

        int[] floors = [.. Enumerable.Range(0, widths.Length).Select(least)];
        while (TotalWidth > width)
        {
            int roomiest = Enumerable.Range(0, widths.Length).MaxBy(c => widths[c] - floors[c]);
            if (widths[roomiest] <= floors[roomiest])
            {
                return;
            }

            widths[roomiest]--;
        }
    }

    /// <summary>Groups the columns into tables that fit, each starting with the columns that name the row.</summary>
    private List<List<int>> Parts(int width)
    {
        int keys = Math.Min(1, columns.Count);
        while (keys < columns.Count && columns[keys].Kind == ColumnKind.Text)
        {
            keys++;
        }

        List<List<int>> parts = [[.. Enumerable.Range(0, keys)]];
        for (int c = keys; c < columns.Count; c++)
        {
            if (parts[^1].Count > keys && parts[^1].Sum(k => widths[k] + gutter.Length) + widths[c] > width)
            {
                parts.Add([.. Enumerable.Range(0, keys)]);
            }

            parts[^1].Add(c);
        }

        return parts;
    }

    private void WritePart(List<int> part, int width, List<string> lines, TerminalStyle style)
    {
        if (part.Exists(c => headings[c].Length > 0))
        {
            lines.AddRange(Lines(headings, part, sitOnBottom: true).Select(style.Faint));
        }

        foreach (Row row in rows)
        {
            if (row.Group is not null)
            {
                lines.AddRange(TerminalText.Wrap(TerminalStyle.Plain(row.Group), width).Select(style.Accent));
            }

            lines.AddRange(Lines(row.Cells, part, sitOnBottom: false).Select(line => row.Style switch
            {
                RowStyle.Marked => style.Accent(line),
                RowStyle.Minor => style.Faint(line),
                _ => line,
            }));
        }
    }

    private List<string> Lines(string[] cells, List<int> part, bool sitOnBottom)
    {
        List<List<string>> wrapped = part.ConvertAll(c => TerminalText.Wrap(cells[c], widths[c]));
        string[] lines = new string[wrapped.Max(cell => cell.Count)];
        for (int p = 0; p < part.Count; p++)
        {
            int top = sitOnBottom ? lines.Length - wrapped[p].Count : 0;
            for (int i = 0; i < lines.Length; i++)
            {
                string text = wrapped[p].ElementAtOrDefault(i - top) ?? "";
                string padding = new(' ', Math.Max(0, widths[part[p]] - TerminalText.Width(text)));
                lines[i] += (columns[part[p]].Kind == ColumnKind.Text ? text + padding : padding + text) + gutter;
            }
        }

        return [.. lines.Select(line => line.TrimEnd(' '))];
    }
}
