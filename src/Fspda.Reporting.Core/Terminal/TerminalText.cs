using System.Globalization;
using System.Text;

namespace Fspda.Reporting;

/// <summary>Text as a terminal shows it: harmless, measured in columns, and wrapped.</summary>
internal static class TerminalText
{
    /// <summary>
    /// Spells out, as in <c>\u001B</c>, every character that could move the cursor, recolour or reorder text, or
    /// break a line, and any that is not valid Unicode. The result is one line, and is also valid in XML.
    /// </summary>
    public static string Safe(string text) => Safe(text, keepsLines: false);

    /// <summary>The same, but line feeds stay.</summary>
    public static string SafeLines(string text) => Safe(text, keepsLines: true);

    private static string Safe(string text, bool keepsLines)
    {
        StringBuilder? safe = null;
        for (int i = 0; i < text.Length; i++)
        {
            if (IsHarmful(text, i) && !(keepsLines && text[i] == '\n'))
            {
                safe ??= new StringBuilder().Append(text, 0, i);
                safe.Append("\\u").Append(((int)text[i]).ToString("X4", CultureInfo.InvariantCulture));
            }
            else
            {
                safe?.Append(text[i]);
            }
        }

        return safe?.ToString() ?? text;
    }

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

    private static bool IsHarmful(string text, int i) => text[i] switch
    {
        < ' ' or (>= '\u007F' and <= '\u009F') => true,
        '\u061C' or '\u200E' or '\u200F' or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') => true,
        '\uFFFE' or '\uFFFF' => true,
        >= '\uD800' and <= '\uDBFF' => i + 1 == text.Length || !char.IsLowSurrogate(text[i + 1]),
        >= '\uDC00' and <= '\uDFFF' => i == 0 || !char.IsHighSurrogate(text[i - 1]),
        _ => false,
    };
}
