using System.Text;

namespace Fspda.Reporting;

/// <summary>Writes a summary for a terminal, or for a pipe if no width is given.</summary>
internal sealed class TerminalPage
{
    private const int MostRows = 25;
    private const int MostRowsInDetail = 500;
    private const int NarrowestTerminal = 30;
    private const int ProseWidth = 80;
    private const string Indent = "  ";

    private readonly StringBuilder page = new();
    private readonly TerminalStyle style;
    private readonly int tableWidth;
    private readonly int proseWidth;
    private readonly int rows;

    private TerminalPage(RenderOptions options)
    {
        style = new TerminalStyle(options.Color);
        tableWidth = Math.Max(NarrowestTerminal, options.TerminalWidth ?? ProseWidth);
        proseWidth = Math.Min(ProseWidth, tableWidth);
        rows = options.Details ? MostRowsInDetail : MostRows;
    }

    public static string Write(Summary summary, RenderOptions options)
    {
        var writer = new TerminalPage(options);
        writer.Opening(summary);
        if (options.TerminalWidth is not null && summary.Sketch is FitResult fit)
        {
            writer.Line("");
            TerminalChart.Draw(fit, writer.proseWidth, writer.style).ForEach(writer.Line);
        }

        ILookup<bool, Section> isHeldBack = summary.Sections
            .Where(section => section is { IsDetail: false, HasText: true })
            .ToLookup(section => section.IsExtra && !options.Details);
        foreach (Section section in isHeldBack[false])
        {
            writer.Section(section);
        }

        writer.Notes([.. summary.Notes, .. Gists([.. isHeldBack[true]], options)]);
        return writer.page.ToString();
    }

    private static string[] Gists(Section[] heldBack, RenderOptions options)
    {
        string titles = Phrase.List(heldBack.Select(section => $"\"{section.Title}\""));
        string more = $"{Mention.Spell(Mention.Remedy("details"), options.Spelling)} adds {titles}.";
        return heldBack.Length == 0 ? [] : [.. heldBack.Select(section => section.Gist).OfType<string>(), more];
    }

    private void Opening(Summary summary)
    {
        Prose(summary.Title, "", style.Bold);
        Prose(summary.Design, "", style.Faint);
        foreach (string paragraph in summary.Answer)
        {
            Line("");
            Prose(paragraph, "");
        }

        if (summary.Verdict is Verdict verdict)
        {
            Heading(verdict.Label);
            Prose(verdict.Grounds, Indent);
        }
    }

    private void Section(Section section)
    {
        Heading(section.Title);
        if (section.Lead is not null)
        {
            Prose(section.Lead, Indent);
        }

        // A command is not wrapped, so that it can be copied.
        if (section.Command is not null)
        {
            Line(Indent + SafeText.Line(section.Command));
        }

        if (section.Table?.Take(rows) is Grid grid)
        {
            foreach (string line in TerminalTable.Write(grid, tableWidth - Indent.Length, style))
            {
                Line(Indent + line);
            }

            if (grid.Omitted is not null)
            {
                Prose(grid.Omitted, Indent, style.Faint);
            }
        }

        foreach (string remark in section.Remarks)
        {
            Prose(remark, Indent);
        }
    }

    private void Notes(IReadOnlyList<string> notes)
    {
        if (notes.Count > 0)
        {
            Heading("Notes");
        }

        foreach (string note in notes)
        {
            string bullet = "- ";
            foreach (string line in TerminalText.Wrap(TerminalStyle.Plain(note), proseWidth - (2 * Indent.Length)))
            {
                Line(Indent + bullet + line);
                bullet = Indent;
            }
        }
    }

    private void Heading(string title)
    {
        Line("");
        Prose(title, "", style.Bold);
    }

    private void Prose(string text, string indent, Func<string, string>? paint = null)
    {
        foreach (string line in TerminalText.Wrap(TerminalStyle.Plain(text), proseWidth - indent.Length))
        {
            Line(indent + (paint is null ? line : paint(line)));
        }
    }

    private void Line(string line) => page.Append(line.AsSpan().TrimEnd(' ')).Append('\n');
}
