using System.Globalization;
using System.Text;

namespace Fspda.IO;

/// <summary>Numbers as people and spreadsheets write them: grouped, signed, in a currency or in per cent.</summary>
internal static class WrittenNumber
{
    private const int Longest = 400;

    public static CellKind KindOf(string text) =>
        text.Length == 0 ? CellKind.Blank
        : !TryRead(text, out double cell, out _, out _) ? CellKind.Text
        : Cell.IsNumber(cell) ? CellKind.Number
        : CellKind.Missing;

    /// <summary>Reads trimmed text as a <see cref="Cell"/> that is a finite number or a missing mark.</summary>
    public static bool TryRead(string text, out double cell, out NumberStyle style, out string? currency)
    {
        currency = null;
        if (TryPlain(text, out cell, out style))
        {
            return true;
        }

        if (text is ['<' or '＜', .. string bound] && bound.TrimEnd('%').Trim() == "1")
        {
            (cell, style) = (0.5, NumberStyle.BelowOne);
            return true;
        }

        (cell, style) = (Cell.Missing, NumberStyle.Whole);
        return IsMissingMark(text)
            || (text.Length <= Longest && Undress(text, out currency) is string bare
                && TryGrouped(bare, out cell, out style));
    }

    /// <summary>The text without the letters that Eurostat puts after a value, as in "12.5 p" and ": c".</summary>
    public static string WithoutFlags(string text)
    {
        int space = text.LastIndexOf(' ');
        return space > 0 && text[(space + 1)..].All(letter => char.IsAsciiLetter(letter) || letter == '@')
            ? text[..space]
            : text;
    }

    private static bool IsMissingMark(string text) => text.Length <= 4 && text.ToUpperInvariant() is
        "NA" or "NAN" or "N/A" or "#N/A" or "NULL" or "." or ".." or ":" or "..." or "…" or "<NA>" or "N.A."
        or "--";

    private static bool TryPlain(string text, out double cell, out NumberStyle style)
    {
        Span<byte> bytes = stackalloc byte[32];
        int length = Math.Min(text.Length, bytes.Length);
        for (int i = 0; i < length; i++)
        {
            bytes[i] = (byte)Math.Min(text[i], (char)byte.MaxValue);
        }

        return PlainNumber.Read(bytes[..length], 0, commaIsMark: true, out cell, out style) == text.Length;
    }

    /// <summary>The number with ASCII digits and sign, spaces between groups, and no currency; or null.</summary>
    private static string? Undress(string text, out string? currency)
    {
        var plain = new StringBuilder(text.Length);
        foreach (char letter in text)
        {
            plain.Append(letter switch
            {
                '−' or '–' => '-',
                '\'' or '’' or '\u00A0' or '\u2009' or '\u202F' => ' ',
                >= '！' and <= '９' => (char)(letter - '０' + '0'),
                _ => letter,
            });
        }

        // Accountants put a loss in brackets, and a currency sign may stand on either side of a minus.
        string rest = WithoutUnit(plain.ToString(), out currency);
        bool negative = rest is ['-', ..] or ['(', .., ')'];
        rest = rest is ['(', .., ')'] ? rest[1..^1] : rest is ['-' or '+', ..] ? rest[1..] : rest;
        rest = currency is null ? WithoutUnit(rest, out currency) : rest.Trim();

        // A round amount may have a dash for its decimals: Fr. 12.-, 12,- Kč or Rs. 12/-.
        rest = currency is not null && rest is [_, .., '/', '-'] ? rest[..^2] : rest;
        rest = currency is not null && rest is [_, .., '.' or ',', '-'] ? rest[..^1] + "00" : rest;
        return rest is [(>= '0' and <= '9') or '.' or ',', ..] ? (negative ? "-" : "") + rest : null;
    }

    private static string WithoutUnit(string text, out string? currency)
    {
        currency = null;
        return text is [.., '%'] ? text[..^1].Trim() : Currencies.Strip(text, out currency).Trim();
    }

    private static bool TryGrouped(string text, out double cell, out NumberStyle style)
    {
        double withPoint = Read(text, '.');
        double withComma = Read(text, ',');
        (cell, style) = (double.IsFinite(withPoint), double.IsFinite(withComma)) switch
        {
            (true, false) => (withPoint, NumberStyle.Point),
            (false, true) => (withComma, NumberStyle.Comma),
            (true, true) when text.Contains('.') => (Cell.Doubtful((int)withComma, '.'), NumberStyle.DoubtfulPoint),
            (true, true) when text.Contains(',') => (Cell.Doubtful((int)withPoint, ','), NumberStyle.DoubtfulComma),
            _ => (withPoint, NumberStyle.Whole),
        };
        return double.IsFinite(withPoint) || double.IsFinite(withComma);
    }

    /// <summary>The number if its decimal mark is the given one, or NaN.</summary>
    private static double Read(string text, char mark)
    {
        char other = mark == '.' ? ',' : '.';
        int end = text.IndexOf(mark) is int at and >= 0 ? at : text.Length;
        string whole = text[..end];
        string fraction = text[end..];
        string[] groups = whole.TrimStart('-').Split(whole.Contains(other) ? other : ' ');
        if (fraction.Contains(other) || (groups.Length > 1 && !AreThousands(groups)))
        {
            return double.NaN;
        }

        string plain = (text[0] == '-' ? "-" : "") + string.Concat(groups) + fraction.Replace(mark, '.');
        const NumberStyles Style =
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return double.TryParse(plain, Style, CultureInfo.InvariantCulture, out double number) ? number : double.NaN;
    }

    /// <summary>Whether digits are grouped as 1,234,567, or as 12,34,567 in the Indian way.</summary>
    private static bool AreThousands(string[] groups) =>
        groups[0] is [not '0', ..] and { Length: <= 3 }
        && groups[^1].Length == 3
        && groups[1..^1].All(group => group.Length == groups[1].Length && group.Length is 2 or 3)
        && groups.All(group => group.All(char.IsAsciiDigit));
}
