using Fspda.IO;
using Fspda.Numerics;
using MathNet.Numerics.Statistics;

namespace Fspda.Benchmarks.Accuracy;

/// <summary>
/// Whether the promises of docs/how-it-works/accuracy.md come true. Real panels are cut at many dates and planned on
/// the past. Each promised effect is then added to the next periods, which moves a fit's estimate and not its margin.
/// </summary>
internal static class PromiseReport
{
    private const int RandomGroups = 2;

    private static readonly string[] Usual = ["plan-auto", "cells-auto", "power-auto", "power-forward"];

    /// <param name="folder">The real panels.</param>
    /// <param name="parts">Such as "power-forward", or "plan-auto:GeoLift" for the rows with that word.</param>
    public static int Run(string folder, string[] parts)
    {
        Panel stores = Read("walmart.csv", "store", "week", "sales");
        Panel cities = Read("geolift.csv", "location", "date", "Y");
        string[] treated = ["chicago", "portland"];
        (string Name, Date[] Dates)[] rows =
        [
            ("Walmart, 4 weeks", Dates(stores, [], 4, first: 43, step: 8)),
            ("Walmart, 8 weeks", Dates(stores, [], 8, first: 41, step: 8)),
            ("GeoLift, 7 days", Dates(cities, treated, 7, first: 44, step: 6)),
            ("GeoLift, 15 days", Dates(cities, treated, 15, first: 46, step: 4)),
            ("Seasonal designs", [.. Seasonal(Path.Join(folder, "seasonal"))]),
        ];
        foreach (string part in parts.Length == 0 ? Usual : parts)
        {
            Method method = Enum.Parse<Method>(part.Split('-', ':')[1], ignoreCase: true);
            string only = part.Split(':') is [_, string start] ? start : "";
            (Func<Date, Method, Cut> Study, string Extra) kind = part.Split('-')[0] switch
            {
                "plan" => (Plan, "Margin over a random group's"),
                "cells" => (Cells, "Differences found"),
                _ => (Power, "The best three found"),
            };
            Console.WriteLine(
                $"| {part} | Dates | Found | Quartiles over dates | Worst date | False alarms | {kind.Extra} |");
            foreach ((string name, Date[] dates) in rows.Where(row => row.Name.Contains(only)))
            {
                Print(name, Array.ConvertAll(dates, date => kind.Study(date, method)));
            }
        }

        return 0;

        Panel Read(string file, string unit, string time, string outcome) =>
            PanelReader.Read(Path.Join(folder, file), new ReadOptions { Unit = unit, Time = time, Outcome = outcome });
    }

    private static Date[] Dates(Panel panel, string[] excluded, int horizon, int first, int step) =>
    [
        .. from cut in Enumerable.Range(first, panel.Periods.Count - horizon - first + 1)
           where (cut - first) % step == 0
           select new Date(panel, excluded, cut, horizon),
    ];

    /// <summary>The shorter cut of each panel. A file's name ends in the periods before and from its start.</summary>
    private static IEnumerable<Date> Seasonal(string folder) =>
        from file in Directory.GetFiles(folder, "*.csv").Order(StringComparer.Ordinal)
        let words = Path.GetFileNameWithoutExtension(file).Split('-')
        group (Panel: PanelReader.Read(file), Horizon: int.Parse(words[^1], provider: null))
            by string.Join('-', words[..^2]) into cuts
        let shorter = cuts.MinBy(cut => cut.Panel.Periods.Count)
        select new Date(shorter.Panel, [], shorter.Panel.Periods.Count - shorter.Horizon, shorter.Horizon);

    private static void Print(string name, Cut[] cuts)
    {
        double[] found = Array.ConvertAll(cuts, cut => cut.Trials.Average(one => one.Found));
        Console.WriteLine(
            $"| {name} | {cuts.Length} | {100 * found.Average():F0}% | "
            + $"{100 * found.LowerQuartile():F0}–{100 * found.UpperQuartile():F0}% | {100 * found.Min():F0}% | "
            + $"{100 * cuts.Average(cut => cut.Trials.Average(one => one.Alarm)):F1}% | "
            + $"{100 * cuts.Average(cut => cut.Extra):F0}% |");
    }

    private static Cut Plan(Date date, Method method)
    {
        var search = new PlanSearch { Horizons = [date.Horizon], GroupSizes = [2, 3, 4] };
        Plan[] plans = [.. Pda.Plan(date.Panel, search, date.History(method)).Plans.Take(3)];
        Trial[] trials = Array.ConvertAll(plans, plan => Try(date, method, plan.Units, plan.Detectable));
        string[] units = [.. date.Panel.Units.Except(date.Excluded)];
        var random = new RandomStream(1, date.Cut);
        IEnumerable<double> margins =
            from _ in Enumerable.Range(0, RandomGroups)
            let drawn = random.Sample([.. Enumerable.Range(0, units.Length)], plans[0].Units.Count)
            select Try(date, method, [.. drawn.Select(i => units[i])], plans[0].Detectable).Share;
        return new Cut(trials, trials[0].Share / margins.GeometricMean());
    }

    /// <summary>Two cells of three. Their difference is tested as if their errors were independent.</summary>
    private static Cut Cells(Date date, Method method)
    {
        var search = new PlanSearch { Horizons = [date.Horizon], GroupSizes = [3], Cells = 2 };
        Plan best = Pda.Plan(date.Panel, search, date.History(method)).Plans[0];
        Trial[] trials =
        [
            .. from cell in best.Cells
               let alone = date with { Excluded = [.. date.Excluded, .. best.Units.Except(cell.Units)] }
               select Try(alone, method, cell.Units, cell.Detectable),
        ];
        var difference = new Trial(
            trials[0].Error - trials[1].Error,
            double.Hypot(trials[0].Margin, trials[1].Margin),
            best.Contrasts[0].MinimumDetectableEffect);
        return new Cut(trials, difference.Found);
    }

    private static Cut Power(Date date, Method method)
    {
        PowerResult study = Pda.Power(date.Panel, new Experiment { Horizons = [date.Horizon] }, date.History(method));
        Trial Run(PowerCandidate one) => Try(date, method, one.Units, one.Horizons[0]);

        // A calibrated fit is slow, so every eighth of the ranking stands for all.
        Trial[] trials = [.. study.Candidates.Where((_, rank) => method != Method.Auto || rank % 8 == 4).Select(Run)];
        return new Cut(trials, study.Candidates.Take(3).Average(one => Run(one).Found));
    }

    private static Trial Try(Date date, Method method, IReadOnlyList<string> units, HorizonPower promise)
    {
        var treated = new Intervention(units, $"{date.Panel.Periods[date.Cut]}");
        FitResult fit = Pda.Fit(date.Panel, treated, (date with { Cut = date.Cut + date.Horizon }).History(method));
        double margin = fit.Inference.Leading!.Upper - fit.Effect.Average;
        return new Trial(fit.Effect.Average, margin, promise.MinimumDetectableEffect)
        {
            Share = margin / fit.Effect.Observed.Average!.Value,
        };
    }

    /// <summary>A panel that is planned on so many periods of history.</summary>
    private sealed record Date(Panel Panel, string[] Excluded, int Cut, int Horizon)
    {
        public FitOptions History(Method method) =>
            new() { Method = method, Exclude = Excluded, To = $"{Panel.Periods[Cut - 1]}" };
    }

    /// <summary>One date's trials, with the figure of the table's last column.</summary>
    private sealed record Cut(Trial[] Trials, double Extra);

    /// <summary>A fit in which nothing happened, and the effect that it was promised to find.</summary>
    private sealed record Trial(double Error, double Margin, double Promised)
    {
        /// <summary>The margin over the units' level.</summary>
        public double Share { get; init; }

        /// <summary>Of a rise and a fall by the promised amount, the share that is found with the right sign.</summary>
        public double Found => (Error + Promised > Margin ? 0.5 : 0) + (Error - Promised < -Margin ? 0.5 : 0);

        public double Alarm => Math.Abs(Error) > Margin ? 1 : 0;
    }
}
