namespace Fspda.Designs;

/// <summary>For <see cref="MissingValues.Zero"/>: the panel with 0 for every outcome that it lacks.</summary>
internal static class Zeros
{
    /// <summary>Beyond this the axis is one of scattered moments, whose absent periods are only warned of.</summary>
    private const long MostAddedCells = 10_000_000;

    /// <summary>It comes before the start is looked up, since the start may be a period that has no row.</summary>
    public static Panel Fill(Panel panel, FitOptions options)
    {
        if (options.Missing != MissingValues.Zero)
        {
            return panel;
        }

        Panel whole = panel.On(WithAbsent(panel));
        (int first, int last) = whole.FindWindow(options.From, options.To);
        var window = new Window(whole, first, last - first + 1);
        Warning[] note = Note(window, whole.FindUnits(options.Exclude, "exclude"));
        whole.Values.AsSpan().Replace(double.NaN, 0);
        return whole.With([.. panel.Warnings, .. note]);
    }

    private static Period[] WithAbsent(Panel panel)
    {
        var gaps = new AxisGaps(panel.Periods, panel.Spellings);
        if (gaps.Absent.Sum(run => run.Count) > MostAddedCells / panel.Units.Count)
        {
            return [.. panel.Periods];
        }

        IEnumerable<Period> absent = gaps.Absent.SelectMany(run => Enumerable.Range(0, (int)run.Count).Select(
            i => new Period(run.First.Frequency, Math.Round(run.First.Ordinal + (i * gaps.Step), 10))));
        return [.. panel.Periods.Concat(absent).OrderBy(period => period.Ordinal)];
    }

    private static Warning[] Note(Window window, int[] excluded)
    {
        int[] units =
        [
            .. Enumerable.Range(0, window.Panel.Units.Count).Except(excluded)
                .Where(unit => window.Series(unit).Contains(double.NaN)),
        ];
        if (units.Length == 0)
        {
            return [];
        }

        long count = units.Sum(unit => (long)window.Series(unit).Count(double.NaN));
        IEnumerable<string> cells = units.Select((unit, i) => i >= 3 ? "" :
            $"{Phrase.Quote(window.Panel.Units[unit])} ({window.Gaps(window.Series(unit), most: 3)})");
        return
        [
            new Warning(
                "zero-values",
                $"Took {Phrase.Count(count, "missing value")} as 0, for {Phrase.List(cells, most: 3)}. That is right "
                + "where nothing happened, and wrong where nothing was recorded.",
                Source.Outcome(window.Panel, units[0]).FirstGap(window)),
        ];
    }
}
