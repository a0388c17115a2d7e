namespace Fspda.Numerics;

/// <summary>When a matrix's rows fall.</summary>
/// <param name="Days">Where each row begins, in days since a Monday's midnight. Months count as of one length.</param>
/// <param name="Step">The usual number of days from one row to the next.</param>
/// <param name="Holidays">The holidays that touch a row.</param>
internal sealed record RowDates(double[] Days, double Step, HolidaySeries[] Holidays)
{
    public const double Year = 365.2425;

    /// <summary>
    /// Whether the time of year changes from row to row, as it does for half-years and anything shorter.
    /// </summary>
    public bool HasSeasons => Step < 0.6 * Year;

    /// <summary>Whether so many of the first rows go once round the year. Fifty-two weeks do.</summary>
    public bool SpanAYear(int rows) => Days[rows - 1] - Days[0] + Step > Year - 2;
}

/// <summary>How many days of a holiday each row holds.</summary>
/// <param name="Name">The holiday's name; empty for those without one.</param>
/// <param name="Offset">The day of its window that is counted, with 0 for the day itself; null for them all.</param>
/// <param name="Values">The counts.</param>
internal sealed record HolidaySeries(string Name, int? Offset, double[] Values);
