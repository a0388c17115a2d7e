using Fspda.Numerics;
using Fspda.Studies.Simulation;

namespace Fspda.Benchmarks.Selection;

/// <summary>How the work of <c>auto</c> and of synthetic DiD grows, in processor time on one thread.</summary>
internal static class BlendGrowth
{
    private const int Repeats = 3;

    private static readonly RunOptions OneThread = new() { Threads = 1 };

    public static int Run()
    {
        Panel tenth = Hourly(1752, 20);
        Panel whole = Hourly(17_520, 20);
        foreach (Method method in (Method[])[Method.Auto, Method.SyntheticDid])
        {
            var options = new FitOptions { Method = method };
            Report(
                $"{method} with 20 units at 17,520 periods, over 1,752",
                () => Pda.Fit(whole, Late(whole), options, OneThread),
                () => Pda.Fit(tenth, Late(tenth), options, OneThread));
        }

        var week = new PlanSearch { Horizons = [168] };
        Report(
            "A plan at 17,520 periods, over 1,752",
            () => Pda.Plan(whole, week, run: OneThread),
            () => Pda.Plan(tenth, week, run: OneThread));
        Report(
            "A comparison at 17,520 periods, over 1,752",
            () => Pda.Compare(whole, Late(whole), run: OneThread),
            () => Pda.Compare(tenth, Late(tenth), run: OneThread));

        var auto = new FitOptions { Method = Method.Auto };
        foreach (Panel panel in (Panel[])[Hourly(100, 41), Hourly(40, 101)])
        {
            Report(
                $"Auto's placebos at {panel.Periods.Count} periods and {panel.Units.Count - 1} controls, over its fit",
                () => Pda.Placebo(panel, Late(panel), auto, OneThread),
                () => Pda.Fit(panel, Late(panel), auto, OneThread));
        }

        return 0;
    }

    /// <summary>From two years of days to two years of hours, which are 24 times as many.</summary>
    public static int RunCalendar()
    {
        Panel days = Dated(730, 3, Frequency.Day);
        Panel hours = Dated(17_520, 3, Frequency.Time);
        foreach (Method method in (Method[])[Method.Calendar, Method.Auto])
        {
            var options = new FitOptions { Method = method };
            Report(
                $"{method} with two controls at 17,520 hours, over 730 days",
                () => Pda.Fit(hours, Late(hours), options, OneThread),
                () => Pda.Fit(days, Late(days), options, OneThread));
        }

        Panel many = Hourly(730, 51);
        var auto = new FitOptions { Method = Method.Auto };
        Report(
            "Auto with two controls at 730 days, over 50 controls and no dates",
            () => Pda.Fit(days, Late(days), auto, OneThread),
            () => Pda.Fit(many, Late(many), auto, OneThread));
        return 0;
    }

    private static Intervention Late(Panel panel) => new("u0", $"{panel.Periods[panel.Periods.Count * 9 / 10]}");

    private static Panel Dated(int periods, int units, Frequency frequency)
    {
        Panel plain = Hourly(periods, units);
        TimeSpan step = TimeSpan.FromHours(frequency == Frequency.Day ? 24 : 1);
        return new Panel(
            plain.Units,
            [.. plain.Periods.Select((_, t) => Period.FromDate(new DateTime(2023, 1, 1) + (t * step), frequency))],
            [.. plain.Units.Select(unit => Array.ConvertAll(plain[unit].ToArray(), value => value + 100))]);
    }

    /// <summary>Made-up series with a daily cycle, two persistent factors and noise.</summary>
    private static Panel Hourly(int periods, int units)
    {
        var random = new RandomStream(4);
        double[] cycle = [.. Enumerable.Range(0, periods).Select(t => 5 * Math.Sin(t * Math.PI / 12))];
        double[][] factors = [cycle, Draw(0.9), Draw(0.5)];
        double[] Unit() => Vectors.Combine(
            [.. factors, Draw(0)], [random.Uniform(0.5, 1.5), random.Uniform(0.5, 1.5), random.Normal(), 1]);
        return new Panel(
            [.. Enumerable.Range(0, units).Select(unit => $"u{unit}")],
            [.. Enumerable.Range(0, periods).Select(t => Period.FromNumber(t))],
            [.. Enumerable.Range(0, units).Select(_ => Unit())]);

        double[] Draw(double rho)
        {
            double[] series = new double[periods];
            new Arma(rho).Draw(series, random, 1);
            return series;
        }
    }

    private static void Report(string what, Action ours, Action baseline)
    {
        (double Seconds, double Bytes)[][] runs =
            [.. Enumerable.Range(0, Repeats).Select(_ => new[] { Cost(ours), Cost(baseline) })];
        (double own, double other) = (runs.Min(run => run[0].Seconds), runs.Min(run => run[1].Seconds));
        Console.WriteLine(
            $"{what}: {own / other:F1} ({1000 * own:F0} ms, {1000 * other:F0} ms), "
            + $"allocating {runs[^1][0].Bytes / runs[^1][1].Bytes:F1} times as much");
    }

    private static (double Seconds, double Bytes) Cost(Action work)
    {
        GC.Collect();
        (TimeSpan time, long bytes) = (Environment.CpuUsage.TotalTime, GC.GetTotalAllocatedBytes());
        work();
        return ((Environment.CpuUsage.TotalTime - time).TotalSeconds, GC.GetTotalAllocatedBytes() - bytes);
    }
}
