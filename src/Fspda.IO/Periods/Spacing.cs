using System.Globalization;

namespace Fspda.IO;

/// <summary>How evenly periods are spaced, and which are absent.</summary>
internal static class Spacing
{
    /// <summary>The distinct ordinals, rising.</summary>
    public static double[] SortedOrdinals(Period[] periods)
    {
        double[] ordinals = new double[periods.Length];
        bool rise = true;
        for (int i = 0; i < periods.Length; i++)
        {
            ordinals[i] = periods[i].Ordinal;
            rise &= i == 0 || ordinals[i] > ordinals[i - 1];
        }

        if (rise)
        {
            return ordinals;
        }

        Array.Sort(ordinals);
        int count = 1;
        for (int i = 1; i < ordinals.Length; i++)
        {
            if (ordinals[i] != ordinals[count - 1])
            {
                ordinals[count++] = ordinals[i];
            }
        }

        return ordinals[..count];
    }

    /// <summary>The share of a grid at the smallest step that the periods fill; 1 if they are evenly spaced.</summary>
    public static double Fill(Period[] periods)
    {
        double[] ordinals = SortedOrdinals(periods);
        return ordinals.Length < 2 ? 1 : ordinals.Length / (((ordinals[^1] - ordinals[0]) / Step(ordinals)) + 1);
    }

    /// <summary>Warns of absent periods, or of uneven steps, among distinct periods in rising order.</summary>
    public static void Check(Period[] periods, Reading reading)
    {
        // Decimal steps such as 0.1 are not exact in binary.
        const double Rounding = 1e-6;
        double[] ordinals = SortedOrdinals(periods);
        double step = Step(ordinals);
        List<PeriodRun> absent = [];
        for (int t = 1; t < periods.Length; t++)
        {
            double steps = (ordinals[t] - ordinals[t - 1]) / step;
            if (!(Math.Abs(steps - Math.Round(steps)) <= Rounding && steps < int.MaxValue))
            {
                reading.Warn(
                    "uneven-periods",
                    $"The periods are not evenly spaced, as from {periods[t - 1]} to {periods[t]}. "
                    + "The analysis counts each as one step.",
                    new() { Column = reading.TimeColumn, Period = periods[t].ToString() });
                return;
            }

            if (steps > 1.5)
            {
                var first = Period.FromOrdinal(periods[t].Frequency, ordinals[t - 1] + step);
                var last = Period.FromOrdinal(periods[t].Frequency, ordinals[t] - step);
                absent.Add(new PeriodRun(first, last, (long)Math.Round(steps) - 1));
            }
        }

        reading.Step = periods.Length > 1 ? step : null;
        if (absent.Count > 0)
        {
            Report(WithoutUsualBreaks(absent, periods), reading);
        }
    }

    /// <summary>The smallest step between rising ordinals.</summary>
    public static double Step(double[] ordinals)
    {
        double step = double.MaxValue;
        for (int i = 1; i < ordinals.Length; i++)
        {
            step = Math.Min(step, ordinals[i] - ordinals[i - 1]);
        }

        return step;
    }

    /// <summary>Working days lack no weekend, and Stata's years of 52 weeks lack no week 53.</summary>
    private static List<PeriodRun> WithoutUsualBreaks(List<PeriodRun> absent, Period[] periods)
    {
        static bool IsBreak(Period period) => period.Frequency switch
        {
            Frequency.Day => period.ToDate()!.Value.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday,
            Frequency.Week => ISOWeek.GetWeekOfYear(period.ToDate()!.Value) == 53,
            _ => false,
        };
        return Array.Exists(periods, IsBreak)
            ? absent
            : absent.FindAll(run => run.Count > 2 || !IsBreak(run.First) || !IsBreak(run.Last));
    }

    private static void Report(List<PeriodRun> absent, Reading reading)
    {
        reading.AbsentPeriods = absent;
        if (absent.Count > 0)
        {
            reading.Warn(
                "absent-periods",
                $"The file lacks {Phrase.Count(absent.Sum(run => run.Count), "period")}: "
                + $"{Phrase.List(absent.Select(run => run.ToString()))}. The periods on either side count as "
                + "neighbours; add the absent ones, or keep to one side with "
                + $"{Mention.Remedy("from")} or {Mention.Remedy("to")}.",
                new() { Column = reading.TimeColumn, Period = absent[0].First.ToString() });
        }
    }
}
