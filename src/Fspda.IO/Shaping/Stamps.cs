using System.Numerics;

namespace Fspda.IO;

/// <summary>Cuts the time of day off a stamp, so that a day's many stamps are one label.</summary>
internal static class Stamps
{
    /// <summary>The date, in bytes or characters. Text that does not end in a time comes back whole, with -1.</summary>
    public static ReadOnlySpan<T> Date<T>(ReadOnlySpan<T> stamp, out int minute)
        where T : IBinaryInteger<T>
    {
        minute = -1;
        int colon = stamp.IndexOf(T.CreateTruncating(':'));
        if (colon < 6 || !IsDigit(stamp, colon - 1) || !IsDigit(stamp, colon + 1) || !IsDigit(stamp, colon + 2))
        {
            return stamp;
        }

        int gap = IsDigit(stamp, colon - 2) ? colon - 3 : colon - 2;
        int hour = (gap == colon - 3 ? 10 * (At(stamp, colon - 2) - '0') : 0) + At(stamp, colon - 1) - '0';
        int past = (10 * (At(stamp, colon + 1) - '0')) + At(stamp, colon + 2) - '0';
        for (int at = colon + 3; at < stamp.Length; at++)
        {
            int letter = At(stamp, at) | 0x20;
            if (letter == ' ' && IsDigit(stamp, at + 1))
            {
                // The year follows the time.
                return stamp;
            }

            if (letter is 'a' or 'p' && (At(stamp, at + 1) | 0x20) is 'm' or '.')
            {
                hour = (hour % 12) + (letter == 'p' ? 12 : 0);
            }
        }

        if (At(stamp, gap) is not (' ' or 'T') || hour > 23 || past > 59)
        {
            return stamp;
        }

        minute = (60 * hour) + past;
        return stamp[..(At(stamp, gap - 1) == ',' ? gap - 1 : gap)];
    }

    private static int At<T>(ReadOnlySpan<T> text, int at)
        where T : IBinaryInteger<T> => at < text.Length ? int.CreateTruncating(text[at]) : 0;

    private static bool IsDigit<T>(ReadOnlySpan<T> text, int at)
        where T : IBinaryInteger<T> => At(text, at) is >= '0' and <= '9';
}
