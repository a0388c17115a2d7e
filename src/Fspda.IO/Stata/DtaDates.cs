using System.Globalization;

namespace Fspda.IO;

/// <summary>Stata's dates, which count from the start of 1960 in the unit that their display format names.</summary>
internal static class DtaDates
{
    private static readonly DateTime Epoch = new(1960, 1, 1);

    /// <summary>The letter after %t in a display format, or a space. The old %d is %td.</summary>
    public static char KindOf(string format) => format.Replace("%-", "%", StringComparison.Ordinal) switch
    {
        ['%', 't', char kind, ..] => kind,
        ['%', 'd', ..] => 'd',
        _ => ' ',
    };

    /// <summary>The period's spelling, or null if the number is no date.</summary>
    public static string? Spell(double number, char kind)
    {
        const double MillisecondsPerDay = 86_400_000;
        return kind switch
        {
            'd' => Moment(Math.Floor(number)),
            'c' => Moment(number / MillisecondsPerDay),

            // %tC also counts the leap seconds, of which there have been fewer than thirty.
            'C' => Moment(Math.Floor(number / 60_000) * 60_000 / MillisecondsPerDay),
            'w' => InYear(number, 52, "W"),
            'm' => InYear(number, 12, "M"),
            'q' => InYear(number, 4, "Q"),
            'h' => InYear(number, 2, "H"),

            // A year is its own spelling, and a business day has none without its calendar.
            'y' or 'b' => number.ToString(CultureInfo.InvariantCulture),
            _ => null,
        };
    }

    private static string? Moment(double days) => days is > -700_000 and < 2_900_000
        ? Field.Of(Epoch.AddSeconds(Math.Floor((days * 86_400) + 1e-4))).Text
        : null;

    private static string InYear(double number, int perYear, string letter)
    {
        double years = Math.Floor(number / perYear);
        double part = Math.Floor(number) - (years * perYear) + 1;
        return string.Create(CultureInfo.InvariantCulture, $"{1960 + years}{letter}{part}");
    }
}
