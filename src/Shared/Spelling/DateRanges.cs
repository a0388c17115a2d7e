using System.Globalization;

namespace Fspda;

/// <summary>Reads a range of dates, such as "Jan 1 – 7, 2023" or "Week of 2023-01-01", as its first day.</summary>
internal static class DateRanges
{
    private static readonly string[] Links =
    [
        " to ", " through ", " thru ", " until ", " bis ", " au ", " al ", " a ",
        "--", "..", "-", "–", "—", "−", "~", "～", "/", "_",
    ];

    private static readonly string[] Openings =
        ["week of ", "week starting ", "week beginning ", "week commencing ", "w/c "];

    public static Period? First(string text, DateOrder order, int pivot)
    {
        if (text.Length < 10 || text.Count(char.IsAsciiDigit) < 4)
        {
            return null;
        }

        if (Array.Find(Openings, words => text.StartsWith(words, StringComparison.OrdinalIgnoreCase)) is string opening)
        {
            return PeriodSpelling.Read(text[opening.Length..], order, pivot) is { Frequency: Frequency.Day } day
                ? day
                : null;
        }

        foreach (string link in Links)
        {
            for (int at = Next(link, 1); at > 0; at = Next(link, at + 1))
            {
                if (Join(text[..at].Trim(), text[(at + link.Length)..].Trim(), order, pivot) is Period first)
                {
                    return first;
                }
            }
        }

        return null;

        int Next(string link, int from) => text.IndexOf(link, from, StringComparison.OrdinalIgnoreCase);
    }

    private static Period? Join(string left, string right, DateOrder order, int pivot)
    {
        Period? Day(string text) => PeriodSpelling.ReadOne(text, order, pivot) switch
        {
            { Frequency: Frequency.Number } number => NumberCodes.Read(number.Ordinal, NumberCode.YearMonthDay),
            { Frequency: Frequency.Day or Frequency.Time } day => day,
            _ => null,
        };

        (DateParts? opening, DateParts? closing) = (DateParts.Split(left), DateParts.Split(right));
        Period? last = Day(right);
        if (last is null && (opening?.Shape, closing?.Shape) is ("Mn", "nY"))
        {
            last = PeriodSpelling.Date(closing!.Number(1), opening!.Number(0), closing.Number(0));
        }

        if (last?.ToDate() is not DateTime end)
        {
            return null;
        }

        // The first day may leave its year, or its month too, to the last.
        Period? InYear(int year) => opening?.Shape switch
        {
            "Mn" or "nM" or "nn" => Day($"{left} {year.ToString(CultureInfo.InvariantCulture)}"),
            "n" when closing?.Shape is "nMY" || left.EndsWith('.') =>
                PeriodSpelling.Date(year, end.Month, opening.Number(0)),
            _ => null,
        };
        Period? first = Day(left) ?? InYear(end.Year);
        first = first?.ToDate() > end && opening?.Shape.Length == 2 ? InYear(end.Year - 1) : first;
        return (end - first?.ToDate())?.TotalDays is >= 0 and <= 366 ? first : null;
    }
}
