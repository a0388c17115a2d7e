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
    public static void Check(Period[] periods, string[] spellings, Reading reading)
    {
        var gaps = new AxisGaps(periods, spellings);
        reading.Step = periods.Length > 1 && gaps.IsEven ? gaps.Step : null;
        reading.AbsentPeriods = gaps.Absent.ConvertAll(run => new PeriodRun(run.First, run.Last, run.Count));
        if (gaps.Describe() is (string code, string message, string period))
        {
            reading.Warn(code, message, new() { Column = reading.TimeColumn, Period = period });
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
}
