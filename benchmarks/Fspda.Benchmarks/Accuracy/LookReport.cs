using Fspda.Numerics;
using MathNet.Numerics.Statistics;

namespace Fspda.Benchmarks.Accuracy;

/// <summary>
/// What looking after every period does to untreated units and groups of a folder's designs. Each look is a fit of its
/// own on the data so far. Shares are averaged within a design and then over the designs.
/// </summary>
internal static class LookReport
{
    private const int CasesPerDesign = 14;

    /// <summary>So many cases of a design are refitted at every look, for the early finds and forecasts.</summary>
    private const int WholeCases = 2;

    /// <summary>Other cases skip a look that the last fit puts at under this share of the way to an alarm.</summary>
    private const double Near = 0.5;

    private static readonly RunOptions OneThread = new() { Threads = 1 };

    public static int Run(string folder, string[] methods)
    {
        Case[][] designs = [.. Directory.GetFiles(folder, "*.csv").Order(StringComparer.Ordinal).Select(Case.Read)];
        Console.WriteLine(
            "| Method | Units | Alarms, one look | At any look | Worst design | Last width | Found by, median | "
            + "Found at all | Forecast over width, quartiles |");
        foreach (Method method in methods.DefaultIfEmpty("auto").Select(name => Enum.Parse<Method>(name, true)))
        {
            foreach (int size in (int[])[1, 3])
            {
                Watch[][] watched = Array.ConvertAll(designs, cases => WatchAll(Chosen(cases, size), method));
                Watch[] whole = [.. watched.SelectMany(own => own.Take(WholeCases))];
                double[] alarms = Array.ConvertAll(watched, own => own.Average(one => one.Alarms ? 1 : 0));
                double once = watched.Average(own => own.Average(one => one.AlarmsOnce ? 1 : 0));
                double[] forecasts = [.. whole.SelectMany(one => one.Forecasts)];
                Console.WriteLine(
                    $"| {method} | {size} | {once:P1} | {alarms.Average():P1} | {alarms.Max():P0} | "
                    + $"{watched.Max(own => own.Max(one => one.Width)):F2} | "
                    + $"{whole.Select(one => one.FoundBy).Median():P0} | "
                    + $"{whole.Average(one => one.FoundBy <= 1 ? 1 : 0):P0} | "
                    + $"{forecasts.LowerQuartile():F2} to {forecasts.UpperQuartile():F2} |");
            }
        }

        return 0;
    }

    private static Case[] Chosen(Case[] all, int size) => size > 1
        ? all[0].Groups(size, CasesPerDesign)
        : [.. Enumerable.Range(0, CasesPerDesign).Select(i => all[i * (all.Length - 1) / (CasesPerDesign - 1)])];

    private static Watch[] WatchAll(Case[] cases, Method method) =>
        [.. Workers.Map(cases.Length, new RunOptions(), i => Of(cases[i], method, i < WholeCases)).OfType<Watch>()];

    /// <summary>Null if the last look has no interval.</summary>
    private static Watch? Of(Case one, Method method, bool isWhole)
    {
        var options = new FitOptions { Method = method, PlannedEnd = $"{one.Panel.Periods[^1]}" };
        Inference Fit(Period last) =>
            Pda.Fit(one.Panel, one.Intervention, options with { To = $"{last}" }, OneThread).Inference;

        // The upper end may be cut off, where a count cannot be negative.
        static double Margin(Look look) => (look.Effect - look.Lower)!.Value;

        Inference final = Fit(one.Panel.Periods[^1]);
        if (final.Sequential is not SequentialTest end)
        {
            return null;
        }

        SequentialTest[] looks =
        [
            .. end.Looks.SkipLast(1)
                .Where(look => isWhole || Math.Abs(look.Effect) > Near * Margin(look))
                .Select(look => Fit(look.Period).Sequential)
                .OfType<SequentialTest>(),
            end,
        ];
        double margin = Margin(end.Looks[^1]);
        (double lower, double upper) = final.Calibrated is CalibratedTest single
            ? (single.Lower, single.Upper)
            : (final.CrossFit!.Lower, final.CrossFit.Upper);

        // A constant added to the effects moves the estimate by as much, and leaves the width alone.
        SequentialTest? first = Array.Find(looks, look => look.Lower + (2 * margin) > 0);
        return new Watch(
            looks.Any(look => look.Looks[^1].ExcludesZero),
            lower > 0 || upper < 0,
            (end.Upper - end.Lower) / (upper - lower),
            (double?)first?.Looks.Count / end.PlannedPeriods ?? double.PositiveInfinity,
            [.. looks.SkipLast(1).Select(look => look.ExpectedMargin!.Value / margin)]);
    }

    /// <param name="Alarms">Whether some look finds an effect.</param>
    /// <param name="AlarmsOnce">Whether the usual interval finds one at the end.</param>
    /// <param name="Width">The last interval over that one.</param>
    /// <param name="FoundBy">The share of the experiment after which twice the last margin would be found.</param>
    /// <param name="Forecasts">Each earlier look's forecast of the last margin, over that margin.</param>
    private sealed record Watch(bool Alarms, bool AlarmsOnce, double Width, double FoundBy, double[] Forecasts);
}
