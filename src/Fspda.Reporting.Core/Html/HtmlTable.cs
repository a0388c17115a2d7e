namespace Fspda.Reporting;

/// <summary>A table in the report. A long one is folded away, which needs no script.</summary>
internal static class HtmlTable
{
    private const int MostRows = 500;
    private const int MostUnfolded = 15;

    public static void Write(HtmlBuilder html, Table table)
    {
        Grid grid = WithLabelsFirst(table.Take(MostRows));
        if (grid.Rows.Count <= MostUnfolded || table.IsMain)
        {
            Write(html, grid);
            return;
        }

        html.Within("details", "", () =>
        {
            html.Element("summary", $"Table of {Phrase.Count(grid.Rows.Count, "row")}");
            Write(html, grid);
        });
    }

    /// <summary>Moves a last column of labels, such as "best", into the first, where a phone shows it.</summary>
    private static Grid WithLabelsFirst(Grid grid)
    {
        if (!grid.HasHeadings || grid.Columns[^1] is not { Heading: "", Kind: ColumnKind.Text })
        {
            return grid;
        }

        IEnumerable<Row> rows = grid.Rows.Select(row =>
        {
            string first = row.Cells[^1].Length == 0 ? row.Cells[0] : $"{row.Cells[0]} ({row.Cells[^1]})";
            return row with { Cells = [first, .. row.Cells[1..^1]] };
        });
        return grid with { Columns = [.. grid.Columns.SkipLast(1)], Rows = [.. rows] };
    }

    private static void Write(HtmlBuilder html, Grid grid)
    {
        // A table wider than a phone scrolls inside this box, and the page does not.
        html.Within("div", "scroll", () => html.Within("table", grid.HasHeadings ? "" : "facts", () =>
        {
            if (grid.HasHeadings)
            {
                html.Within("thead", "", () =>
                    html.Within("tr", "", grid.Columns, column => html.Element("th", column.Heading, Class(column))));
            }

            html.Within("tbody", "", grid.Rows, row => Write(html, grid.Columns, row));
        }));
        html.Element("p", grid.Omitted, "note");
    }

    private static void Write(HtmlBuilder html, IReadOnlyList<Column> columns, Row row)
    {
        if (row.Group is not null)
        {
            html.Raw($"<tr class=\"group\"><th colspan=\"{columns.Count}\">{Markup.Escape(row.Group)}</th></tr>\n");
        }

        string style = row.Style == RowStyle.Plain ? "" : Phrase.Keyword(row.Style);
        html.Within("tr", style, columns.Zip(row.Cells), cell =>
        {
            bool isRange = cell.First.Kind != ColumnKind.Text && cell.Second.Contains(" to ", StringComparison.Ordinal);
            html.Prose("td", cell.Second, isRange ? "n range" : Class(cell.First));
        });
    }

    private static string Class(Column column) => column.Kind == ColumnKind.Text ? "" : "n";
}
