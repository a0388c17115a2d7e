using System.Globalization;
using System.Text;

namespace Fspda;

/// <summary>Users' text, made harmless to show.</summary>
internal static class SafeText
{
    /// <summary>
    /// Spells out, as in <c>\u001B</c>, every character that could move the cursor, recolour or reorder text, or
    /// break a line, and any that is not valid Unicode. The result is one line, and is also valid in XML.
    /// </summary>
    public static string Line(string text) => Spell(text, keepsLines: false);

    /// <summary>The same, but line feeds stay.</summary>
    public static string Lines(string text) => Spell(text, keepsLines: true);

    private static string Spell(string text, bool keepsLines)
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

    private static bool IsHarmful(string text, int i) => text[i] switch
    {
        < ' ' or (>= '\u007F' and <= '\u009F') => true,

        // Line separators and Unicode's twelve Bidi_Control characters, a property that .NET does not expose.
        // Their category, Format, also holds the joiners that Persian names and emoji need.
        '\u061C' or '\u200E' or '\u200F' or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') => true,
        '\uFFFE' or '\uFFFF' => true,
        >= '\uD800' and <= '\uDBFF' => i + 1 == text.Length || !char.IsLowSurrogate(text[i + 1]),
        >= '\uDC00' and <= '\uDFFF' => i == 0 || !char.IsHighSurrogate(text[i - 1]),
        _ => false,
    };
}
