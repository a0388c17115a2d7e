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
    internal double Ordinal { get; }

    /// <summary>A plain number.</summary>
    public static Period FromNumber(double number) => double.IsFinite(number)
        ? new(Frequency.Number, number)
        : throw new ArgumentOutOfRangeException(nameof(number), number, "A period must be finite.");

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

        return Frequency switch
        {
            Frequency.Year => date.ToString("yyyy", invariant),
            Frequency.HalfYear => string.Create(invariant, $"{date:yyyy}H{(date.Month + 5) / 6}"),
            Frequency.Quarter => string.Create(invariant, $"{date:yyyy}Q{(date.Month + 2) / 3}"),
            Frequency.Month => date.ToString("yyyy-MM", invariant),
            Frequency.Week => string.Create(invariant, $"{ISOWeek.GetYear(date):0000}-W{ISOWeek.GetWeekOfYear(date):00}"),
            Frequency.Day => date.ToString("yyyy-MM-dd", invariant),
            _ => date.ToString("s", invariant),
        };
    }

    private static DateTime FirstOfMonth(double months) => new((int)months / 12, ((int)months % 12) + 1, 1);
}
