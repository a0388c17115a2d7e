using System.Globalization;
using System.Text;

namespace Fspda.Reporting;

/// <summary>Text as a terminal shows it: measured in columns, and wrapped.</summary>
internal static class TerminalText
{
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
    public static int Width(Rune letter) => letter.Value switch
    {
        < 0x300 => 1,
        (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3) => 2,
        (>= 0xF900 and <= 0xFAFF) or (>= 0xFE30 and <= 0xFE6F) or (>= 0xFF00 and <= 0xFF60) => 2,
        (>= 0x1F300 and <= 0x1FAFF) or (>= 0x20000 and <= 0x3FFFD) => 2,
        _ => Rune.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format ? 0 : 1,
    };

    public static List<string> Wrap(string text, int width) => LineBreaks.Wrap(text, width, line => Width(line));
}
