using Fspda.Numerics;
using static Fspda.Tuning.CalendarTuning;

namespace Fspda.Estimators.Calendars;

/// <summary>The terms that follow from the dates alone, and so are the same for every unit.</summary>
internal static class DateTerms
{
    /// <param name="dates">Null where the periods are plain numbers, which give only a trend.</param>
    /// <param name="rows">The number of rows to make.</param>
    /// <param name="known">How many of the first are known to the fit.</param>
    public static Term[] Of(RowDates? dates, int rows, int known)
    {
        double[] Each(Func<int, double> value) => [.. Enumerable.Range(0, rows).Select(value)];
        List<Term> terms = [new(Part.Trend, Each(t => (t - (known / 2.0)) / known), ("trend", TrendShare))];
        if (dates is null)
        {
            return [.. terms];
        }

        double[] days = dates.Days[..rows];
        terms.AddRange(dates.Step < 1 ? Hours(days) : []);
        terms.AddRange(dates.Step < 7 ? Weekdays(days) : []);
        terms.AddRange(dates.HasSeasons && dates.SpanAYear(known) ? Waves(days, dates.Step) : []);
        terms.AddRange(Holidays(dates.Holidays, rows));
        return [.. terms.Where(term => term.Values.AsSpan().ContainsAnyExcept(term.Values[0]))];
    }

    private static int Weekday(double day) => (int)(day % 7);

    /// <summary>Each hour, and how it differs at the weekend.</summary>
    private static IEnumerable<Term> Hours(double[] days)
    {
        // Half a second keeps an hour's rounding error from putting it into the hour before.
        int[] hours = Array.ConvertAll(days, day => (int)((24 * (day % 1)) + (1.0 / 7200)) % 24);
        foreach (int hour in hours.Distinct().Order())
        {
            double[] always = Array.ConvertAll(hours, own => own == hour ? 1.0 : 0);
            yield return new Term(Part.Hour, always, ("hour", 1));
            yield return new Term(
                Part.Hour, [.. always.Select((own, t) => Weekday(days[t]) >= 5 ? own : 0)], ("weekend hour", 1));
        }
    }

    private static IEnumerable<Term> Weekdays(double[] days) =>
        from weekday in days.Select(Weekday).Distinct().Order()
        select new Term(Part.Weekday, Array.ConvertAll(days, day => Weekday(day) == weekday ? 1.0 : 0), ("weekday", 1));

    /// <summary>Waves that repeat each year. A smooth season lies in the first few, and a rough one in all.</summary>
    private static IEnumerable<Term> Waves(double[] days, double step)
    {
        int count = Math.Min(step < 1 ? HourlyHarmonics : MostHarmonics, (int)((RowDates.Year / step / 2) + 0.1));
        double[] Shares(Func<int, double> spectrum) =>
            Vectors.Normalise([.. Enumerable.Range(1, count).Select(spectrum)]);
        double[] smooth = Shares(k => Math.Exp(-Math.Pow(k / SmoothHarmonic, 2)));
        double[] rough = Shares(k => 1 / (1 + Math.Pow(k / RoughHarmonic, 2)));
        for (int k = 1; k <= count; k++)
        {
            double speed = 2 * Math.PI * k / RowDates.Year;
            (string, double)[] priors = [("smooth year", smooth[k - 1]), ("rough year", rough[k - 1])];
            foreach (Func<double, double> wave in (Func<double, double>[])[Math.Cos, Math.Sin])
            {
                yield return new Term(
                    Part.TimeOfYear, Array.ConvertAll(days, day => wave(speed * (day - days[0]))), priors);
            }
        }
    }

    /// <summary>
    /// All holidays together, then each by name, and each day of its window. A new one is like the rest.
    /// </summary>
    private static IEnumerable<Term> Holidays(HolidaySeries[] holidays, int rows)
    {
        double[] any = new double[rows];
        foreach (HolidaySeries own in holidays)
        {
            double[] values = own.Values[..rows];
            Vectors.AddScaled(any, own.Offset == 0 ? 1 : 0, values);
            yield return new Term(Part.Holidays, values, (own.Offset is null ? "window" : "holiday", 1));
        }

        yield return new Term(Part.Holidays, any, ("any holiday", 1));
    }
}
