using System.Text;

namespace Fspda.Reporting;

/// <summary>Writes a summary's tables as floats that need only the booktabs package.</summary>
internal static class LatexTables
{
    // A float cannot cross pages, so a longer table is cut, or continues in another float if it must be whole.
    private const int MostRows = 40;

    // The letters that fit across a plain article's text, and the most that one column of text may take.
    private const int LineLetters = 68;
    private const int WidestText = 32;

    // The paper's Table 1 has so many, and just fits at the size of a footnote.
    private const int MostFootnoteColumns = 11;

    public static string Write(Summary summary)
    {
        var tables = new StringBuilder();
        foreach (Section section in summary.Sections.Where(section => !section.IsDetail))
        {
            if (section.Table?.Take(MostRows) is not Grid grid)
            {
                continue;
            }

            string? design = tables.Length == 0 ? summary.Design : null;
            string?[] sentences = [design, section.Lead, .. section.Remarks, grid.Omitted];
            string notes = string.Join(' ', sentences.OfType<string>());
            string title = section.Title;
            foreach (List<Row> page in Pages(grid.Rows))
            {
                tables.Append('\n').Append(Float(title, summary.Subject, grid with { Rows = page }, notes));
                title = section.Title + ", continued";
            }
        }

        string body = tables.ToString();
        string letters = body.Contains(@"\fspdaletter", StringComparison.Ordinal) ? LatexText.LetterCommand : "";
        return $"% Written by fspda {Product.Version}. Needs \\usepackage{{booktabs}}.\n{letters}{body}";
    }

    private static List<List<Row>> Pages(IReadOnlyList<Row> rows)
    {
        List<List<Row>> pages = [[]];
        string? group = null;
        foreach (Row row in rows)
        {
            group = row.Group ?? group;
            if (pages[^1].Count >= MostRows && row.Style == RowStyle.Plain)
            {
                pages.Add([]);
            }

            pages[^1].Add(pages[^1].Count == 0 ? row with { Group = group } : row);
        }

        return pages;
    }

    private static string Float(string title, string subject, Grid grid, string notes)
    {
        int[] widths = [.. grid.Columns.Select((_, c) => grid.Rows.Max(row => TerminalText.Width(row.Cells[c])))];
        int letters = widths.Select((width, c) => Math.Max(width, grid.Columns[c].Heading.Length) + 2).Sum();
        bool isWide = letters > LineLetters;
        string size = !isWide ? @"\small"
            : grid.Columns.Count <= MostFootnoteColumns ? @"\footnotesize\setlength{\tabcolsep}{3pt}"
            : @"\scriptsize\setlength{\tabcolsep}{2.5pt}";
        string alignment = string.Concat(grid.Columns.Select((column, c) => Alignment(column, widths[c], isWide)));
        string opening = @"\begin{tabular}{@{}" + alignment + "@{}}";

        // The short caption has no text of the user's, since the list of tables is set before \fspdaletter exists.
        string caption = $@"\caption[{LatexText.Escape(title)}]{{{LatexText.Escape($"{title} ({subject})")}}}";
        return $$"""
            \begin{table}[htbp]
            \centering
            {{caption}}
            \smallskip{{size}}
            {{opening}}
            \toprule
            {{Headings(grid, widths, isWide)}}{{Rows(grid)}}\bottomrule
            \end{tabular}
            {{Notes(notes)}}\end{table}

            """;
    }

    private static string Notes(string notes) => notes.Length == 0
        ? ""
        : $"\\par\\smallskip\n\\parbox{{0.9\\linewidth}}{{\\footnotesize {LatexText.Escape(notes)}}}\n";

    private static string Alignment(Column column, int width, bool isWide) =>
        column.Kind != ColumnKind.Text ? "r"
        : !isWide || width <= WidestText ? "l"
        : column.Heading == "Reason" ? @"p{0.6\linewidth}"
        : @"p{0.3\linewidth}";

    private static string Headings(Grid grid, int[] widths, bool isWide)
    {
        IEnumerable<string> headings = grid.Columns.Select((column, c) =>
        {
            int width = isWide ? Math.Max(widths[c], column.Heading.Split(' ').Max(word => word.Length)) : LineLetters;
            List<string> lines = TerminalText.Wrap(column.Heading, width).ConvertAll(LatexText.Escape);
            return column.Kind == ColumnKind.Statistic ? $"${column.Heading}$"
                : lines.Count == 1 ? lines[0]
                : $@"\begin{{tabular}}[b]{{@{{}}r@{{}}}}{string.Join(@"\\", lines)}\end{{tabular}}";
        });
        return grid.HasHeadings ? $"{string.Join(" & ", headings)} \\\\\n\\midrule\n" : "";
    }

    private static string Rows(Grid grid)
    {
        var rows = new StringBuilder();
        foreach (Row row in grid.Rows)
        {
            if (row.Group is not null)
            {
                string group = LatexText.Escape(row.Group);
                string heading = $@"\multicolumn{{{grid.Columns.Count}}}{{@{{}}l}}{{\emph{{{group}}}}}";
                rows.Append(rows.Length > 0 ? "\\addlinespace\n" : "").Append(heading).Append(" \\\\\n");
            }

            // A rule would take a parenthesis at the start of the next row as its own argument.
            rows.Append(row.Cells is [['(', ..], ..] ? "{}" : "");
            rows.AppendJoin(" & ", row.Cells.Select(cell => Cell(cell, row.Style))).Append(" \\\\\n");
        }

        return rows.ToString();
    }

    private static string Cell(string text, RowStyle style) => text.Length == 0 ? "" : style switch
    {
        RowStyle.Marked => $@"\textbf{{{LatexText.Escape(text)}}}",
        RowStyle.Minor => $@"{{\scriptsize {LatexText.Escape(text)}}}",
        _ => LatexText.Escape(text),
    };
}
