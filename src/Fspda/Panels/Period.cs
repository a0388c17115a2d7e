using System.Globalization;

namespace Fspda;

/// <summary>One point on a panel's time axis.</summary>
public readonly record struct Period
{
    internal Period(Frequency frequency, double ordinal)
    {
        Frequency = frequency;
        Ordinal = ordinal;
    }

    /// <summary>The kind of period.</summary>
    public Frequency Frequency { get; }

    /// <summary>
    /// The place on the axis: the number itself; years, half-years, quarters or months since year 0; or weeks,
    /// days or seconds since Monday 0001-01-01.
    /// </summary>
    public double Ordinal { get; }

    /// <summary>Where the period begins: in seconds since 0001-01-01, or the plain number.</summary>
    internal double Start => ToDate() is DateTime date ? date.Ticks / TimeSpan.TicksPerSecond : Ordinal;

    /// <summary>The period's last second, or the plain number.</summary>
    internal double End => Frequency == Frequency.Number ? Ordinal : new Period(Frequency, Ordinal + 1).Start - 1;

    /// <summary>A plain number.</summary>
    public static Period FromNumber(double number) => double.IsFinite(number)
        ? new(Frequency.Number, number)
        : throw new ArgumentOutOfRangeException(nameof(number), number, "A period must be finite.");

    /// <summary>The period with a given <see cref="Ordinal"/>, which on the calendar is a whole number.</summary>
    public static Period FromOrdinal(Frequency frequency, double ordinal)
    {
        if (frequency == Frequency.Number)
        {
            return FromNumber(ordinal);
        }

        bool exists = double.IsInteger(ordinal)
            && ordinal >= FromDate(DateTime.MinValue, frequency).Ordinal
            && ordinal <= FromDate(DateTime.MaxValue, frequency).Ordinal;
        return exists
            ? new(frequency, ordinal)
            : throw new ArgumentOutOfRangeException(nameof(ordinal), ordinal, "The calendar has no such period.");
    }

    /// <summary>The period of the given frequency in which a moment falls.</summary>
    public static Period FromDate(DateTime date, Frequency frequency) => new(frequency, frequency switch
    {
        Frequency.Year => date.Year,
        Frequency.HalfYear => (date.Year * 2) + ((date.Month - 1) / 6),
        Frequency.Quarter => (date.Year * 4) + ((date.Month - 1) / 3),
        Frequency.Month => (date.Year * 12) + date.Month - 1,
        Frequency.Week => date.Ticks / TimeSpan.TicksPerDay / 7,
        Frequency.Day => date.Ticks / TimeSpan.TicksPerDay,
        Frequency.Time => date.Ticks / TimeSpan.TicksPerSecond,
        _ => throw new ArgumentOutOfRangeException(nameof(frequency), frequency, "A date needs a calendar frequency."),
    });

    /// <summary>The period's first moment, or null for a plain number.</summary>
    public DateTime? ToDate() => Frequency switch
    {
        Frequency.Year => FirstOfMonth(Ordinal * 12),
        Frequency.HalfYear => FirstOfMonth(Ordinal * 6),
        Frequency.Quarter => FirstOfMonth(Ordinal * 3),
        Frequency.Month => FirstOfMonth(Ordinal),
        Frequency.Week => new DateTime((long)Ordinal * 7 * TimeSpan.TicksPerDay),
        Frequency.Day => new DateTime((long)Ordinal * TimeSpan.TicksPerDay),
        Frequency.Time => new DateTime((long)Ordinal * TimeSpan.TicksPerSecond),
        _ => null,
    };

    /// <summary>The spelling that every output uses; see <see cref="Fspda.Frequency"/>.</summary>
    public override string ToString()
    {
        CultureInfo invariant = CultureInfo.InvariantCulture;
        if (ToDate() is not DateTime date)
        {
            return Ordinal.ToString(invariant);
        }

        string year = Digits(date.Year, 4);
        return Frequency switch
        {
            Frequency.Year => year,
            Frequency.HalfYear => year + "H" + Digits((date.Month + 5) / 6, 1),
            Frequency.Quarter => year + "Q" + Digits((date.Month + 2) / 3, 1),
            Frequency.Month => year + "-" + Digits(date.Month, 2),
            Frequency.Week => Digits(ISOWeek.GetYear(date), 4) + "-W" + Digits(ISOWeek.GetWeekOfYear(date), 2),
            Frequency.Day => year + "-" + Digits(date.Month, 2) + "-" + Digits(date.Day, 2),
            _ => date.ToString("s", invariant),
        };
    }

    private static string Digits(int number, int width) =>
        number.ToString(CultureInfo.InvariantCulture).PadLeft(width, '0');

    private static DateTime FirstOfMonth(double months) => new((int)months / 12, ((int)months % 12) + 1, 1);
}
