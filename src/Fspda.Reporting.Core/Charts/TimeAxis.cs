using System.Globalization;

namespace Fspda.Reporting;

/// <summary>An axis of real dates, in days, with ticks at the starts of years, months, weeks, days or hours.</summary>
internal sealed class TimeAxis : Axis
{
    private const double Second = 1.0 / 86400;

    private static readonly int[] SecondSteps = [1, 5, 15, 30, 60, 300, 900, 1800, 3600, 10800, 21600, 43200];
    private static readonly int[] DaySteps = [1, 2, 7, 14];
    private static readonly int[] MonthSteps = [1, 2, 3, 6];
    private static readonly int[] YearSteps = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10000];

    private readonly Frequency frequency;

    private TimeAxis(double low, double high, Frequency frequency)
        : base(low, high)
    {
        this.frequency = frequency;
    }

    /// <summary>The axis for a run of periods, with a little to spare so that no mark sits on the edge.</summary>
    public static Axis Over(Period first, Period last)
    {
        double spare = 0.015 * (Position(last) - Position(first));
        double low = Position(first) - spare;
        double high = Position(last) + spare;
        bool isWhole = double.IsInteger(first.Ordinal) && double.IsInteger(last.Ordinal);
        return first.Frequency == Frequency.Number
            ? new NumberAxis(low, high, isWhole ? NumberKind.Serial : NumberKind.Real)
            : new TimeAxis(low, high, first.Frequency);
    }

    public static double Position(Period period) => period.ToDate() is DateTime date ? Days(date) : period.Ordinal;

    /// <summary>A position as an ISO date, with its time if the periods have times.</summary>
    public string Moment(double position) => Write(Date(position), frequency == Frequency.Time ? "s" : "yyyy-MM-dd");

    protected override IEnumerable<IReadOnlyList<Tick>> Choices(int most)
    {
        double least = (High - Low) / most;
        foreach (int seconds in SecondSteps.Where(step => frequency == Frequency.Time && step * Second >= least))
        {
            string clock = seconds < 60 ? "HH:mm:ss" : "HH:mm";
            yield return EveryFixed(seconds * Second, date => Write(date, date == date.Date ? "yyyy-MM-dd" : clock));
        }

        int finestDays = frequency switch
        {
            Frequency.Time or Frequency.Day => 1,
            Frequency.Week => 7,
            _ => int.MaxValue,
        };
        foreach (int days in DaySteps.Where(step => step >= finestDays && step >= least))
        {
            Frequency spelling = frequency == Frequency.Week ? frequency : Frequency.Day;
            yield return EveryFixed(days, date => Period.FromDate(date, spelling).ToString());
        }

        int finestMonths = frequency switch
        {
            Frequency.Year => 12,
            Frequency.HalfYear => 6,
            Frequency.Quarter => 3,
            _ => 1,
        };
        foreach (int months in MonthSteps.Where(step => step >= finestMonths && step * 31 >= least))
        {
            Frequency spelling = finestMonths > 1 ? frequency : Frequency.Month;
            yield return EveryMonths(months, date => Period.FromDate(date, spelling).ToString());
        }

        foreach (int years in YearSteps.Where(step => step * 366 >= least))
        {
            yield return EveryMonths(12 * years, date => Write(date, "yyyy"));
        }
    }

    private static double Days(DateTime date) => (double)date.Ticks / TimeSpan.TicksPerDay;

    private static DateTime Date(double days) =>
        new((long)Math.Round(Math.Clamp(days, 0, Days(DateTime.MaxValue.Date)) / Second) * TimeSpan.TicksPerSecond);

    private static string Write(DateTime date, string format) => date.ToString(format, CultureInfo.InvariantCulture);

    /// <summary>Ticks a fixed time apart. Day 0 is a Monday, so weekly ticks fall on Mondays.</summary>
    private List<Tick> EveryFixed(double step, Func<DateTime, string> text)
    {
        List<Tick> ticks = [];
        for (double k = Math.Ceiling(Math.Max(0, Low) / step); k * step <= High; k++)
        {
            ticks.Add(new Tick(k * step, text(Date(k * step))));
        }

        return ticks;
    }

    private List<Tick> EveryMonths(int step, Func<DateTime, string> text)
    {
        List<Tick> ticks = [];
        int last = (Date(High).Year * 12) + 11;
        for (int month = Date(Low).Year * 12 / step * step; month <= last; month += step)
        {
            var date = new DateTime(Math.Max(1, month / 12), (month % 12) + 1, 1);
            if (month >= 12 && Days(date) >= Low && Days(date) <= High)
            {
                ticks.Add(new Tick(Days(date), text(date)));
            }
        }

        return ticks;
    }
}
