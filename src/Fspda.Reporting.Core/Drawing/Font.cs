using System.Text;

namespace Fspda.Reporting;

/// <summary>How a piece of text looks, and how much room it takes.</summary>
internal sealed record Font(double Size, Ink Ink, bool IsBold = false)
{
    /// <summary>Faces with the same letter widths, one of which nearly every system has.</summary>
    public static IReadOnlyList<string> Families { get; } = ["Helvetica", "Arial", "Liberation Sans", "Arimo"];

    public static Font Title { get; } = new(17, Ink.Text, IsBold: true);

    public static Font Body { get; } = new(13, Ink.Text);

    public static Font Strong { get; } = new(13, Ink.Text, IsBold: true);

    public static Font Quiet { get; } = new(13, Ink.Muted);

    public static Font Small { get; } = new(12, Ink.Muted);

    public double LineHeight => Math.Round(1.3 * Size);

    /// <summary>
    /// The width in those faces, rounded up by kind of letter. An SVG is laid out without knowing the viewer's fonts,
    /// so this has to be an estimate that errs on the wide side.
    /// </summary>
    public double Measure(string text)
    {
        double ems = 0;
        foreach (Rune letter in text.EnumerateRunes())
        {
            ems += Ems(letter);
        }

        return ems * Size * (IsBold ? 1.1 : 1);
    }

    /// <summary>Harmless lines that fit the width. If there are too many, the last ends in an ellipsis.</summary>
    public List<string> Wrap(string text, double width, int mostLines)
    {
        List<string> lines = LineBreaks.Wrap(SafeText.Line(text), width, Measure);
        if (lines.Count <= mostLines)
        {
            return lines;
        }

        string rest = $"{lines[mostLines - 1]} {lines[mostLines]}…";
        return [.. lines.Take(mostLines - 1), LineBreaks.Shorten(rest, width, Measure)];
    }

    private static double Ems(Rune letter) => letter.Value switch
    {
        'i' or 'j' or 'l' or '\'' => 0.24,
        ' ' or 'f' or 't' or 'I' or '.' or ',' or ':' or ';' or '!' or '/' or '\\' or '|' or '[' or ']' => 0.28,
        'r' or '(' or ')' or '-' or '"' or '²' => 0.36,
        'c' or 'k' or 's' or 'v' or 'x' or 'y' or 'z' => 0.51,
        'm' or 'w' or 'M' or '%' => 0.89,
        'W' or '@' or '…' or '—' => 1.02,
        'G' or 'O' or 'Q' => 0.78,
        (>= 'A' and <= 'Z') or '&' => 0.73,
        '+' or '<' or '=' or '>' or '~' or Digits.Minus => 0.59,
        < 0x80 => 0.56,
        _ => TerminalText.Width(letter) switch
        {
            0 => 0,
            2 => letter.IsBmp ? 1.02 : 1.3,
            _ => Rune.IsLower(letter) ? 0.66 : 0.86,
        },
    };
}
