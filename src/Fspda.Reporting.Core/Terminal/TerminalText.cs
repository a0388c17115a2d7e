using System.Text;
using Wcwidth;

namespace Fspda.Reporting;

/// <summary>Text as a terminal shows it: measured in columns, and wrapped.</summary>
internal static class TerminalText
{
    private const int FirstCombiningMark = 0x300;

    public static int Width(string text)
    {
        int width = 0;
        foreach (Rune letter in text.EnumerateRunes())
        {
            width += Width(letter);
        }

        return width;
    }

    /// <summary>Two columns for East Asian scripts and emoji, none for a combining mark, and else one.</summary>
    public static int Width(Rune letter) =>
        letter.Value < FirstCombiningMark ? 1 : UnicodeCalculator.GetWidth(letter);

    public static List<string> Wrap(string text, int width) => LineBreaks.Wrap(text, width, line => Width(line));
}
