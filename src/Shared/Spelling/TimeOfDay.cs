using System.Globalization;

namespace Fspda;

/// <summary>The clock time at the end of a timestamp.</summary>
internal static class TimeOfDay
{
    /// <summary>
    /// Cuts the time off a timestamp. The clock is read as written: a zone or an offset is dropped, so that local
    /// midnight stays on its own date. Fractions of a second are dropped too.
    /// </summary>
    /// <returns>False if the text has a time that no clock shows.</returns>
    public static bool TrySplit(ref string text, out int seconds)
    {
        seconds = 0;
        int colon = text.IndexOf(':');
        if (colon < 0)
        {
            return true;
        }

        // Econometrics packages write a year's quarters as 1990:Q1 and its months as 1990:01.
        if (colon == 4 && text.LastIndexOf(':') == colon && (text.Length > 6 || !char.IsAsciiDigit(text[^1])))
        {
            text = text.Replace(':', '-');
            return true;
        }

        int start = colon;
        while (start > 0 && char.IsAsciiDigit(text[start - 1]))
        {
            start--;
        }

        string clock = text[start..].ToUpperInvariant();
        text = text[..start].TrimEnd('T', 't', ' ');
        return TryRead(clock, out seconds);
    }

    /// <summary>How far a timestamp says that its clock is ahead of UTC, as by +02:00, -0530 or Z; or null.</summary>
    public static TimeSpan? Offset(string text)
    {
        int colon = text.IndexOf(':');
        ReadOnlySpan<char> clock = colon < 0 ? [] : text.AsSpan(colon).TrimEnd();
        int sign = clock.LastIndexOfAny('+', '-');
        if (sign < 0)
        {
            return clock is [.., 'Z'] or [.., 'U', 'T', 'C'] or [.., 'G', 'M', 'T'] ? TimeSpan.Zero : null;
        }

        string digits = clock[(sign + 1)..].ToString().Replace(":", "", StringComparison.Ordinal);
        digits = digits.Length <= 2 ? digits + "00" : digits;
        return digits.Length > 2 && TryField(digits, 1401, out int offset) && offset % 100 < 60
            ? new TimeSpan(offset / 100, offset % 100, 0) * (clock[sign] == '-' ? -1 : 1)
            : null;
    }

    private static bool TryRead(string clock, out int seconds)
    {
        seconds = 0;
        int length = 0;
        while (length < clock.Length && clock[length] is (>= '0' and <= '9') or ':' or '.')
        {
            length++;
        }

        string[] fields = clock[..length].Split('.')[0].Split(':');
        string suffix = clock[length..].Trim();
        int second = 0;
        if (fields.Length is not (2 or 3)
            || !TryField(fields[0], 24, out int hour)
            || !TryField(fields[1], 60, out int minute)
            || (fields.Length == 3 && !TryField(fields[2], 60, out second)))
        {
            return false;
        }

        bool afternoon = suffix.StartsWith("PM", StringComparison.Ordinal);
        if (afternoon || suffix.StartsWith("AM", StringComparison.Ordinal))
        {
            hour = (hour % 12) + (afternoon ? 12 : 0);
            suffix = suffix[2..].Trim();
        }

        seconds = (hour * 3600) + (minute * 60) + second;
        return suffix.Length <= "GMT+00:00".Length;
    }

    private static bool TryField(string text, int bound, out int value) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value) && value < bound;
}
