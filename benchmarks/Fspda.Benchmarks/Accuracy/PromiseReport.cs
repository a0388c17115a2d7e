using Fspda.IO;
using Fspda.Numerics;
using MathNet.Numerics.Statistics;

namespace Fspda.Benchmarks.Accuracy;

/// <summary>
/// Whether the promises of docs/power.md come true. Real panels are cut at many dates and planned on the past. Each
/// promised effect is then added to the next periods, which moves a fit's estimate and not its margin.
/// </summary>
internal static class PromiseReport
{
    private const int RandomGroups = 6;

    /// <summary>Takes the real panels' folder, then rows such as <c>plan-auto</c> or <c>power-forward</c>.</summary>
    public static int Run(string folder, string[] parts)
    {
        Panel stores = Read("walmart.csv", "store", "week", "sales");
        Panel cities = Read("geolift.csv", "location", "date", "Y");
        string[] treated = ["chicago", "portland"];
        Setting[] settings =
        [
            new("Walmart, 4 weeks", stores, [], 4, First: 43, Step: 4),
            new("Walmart, 8 weeks", stores, [], 8, First: 41, Step: 4),
            new("GeoLift, 7 days", cities, treated, 7, First: 44, Step: 3),
            new("GeoLift, 15 days", cities, treated, 15, First: 46, Step: 2),
        ];
        foreach (string part in parts.Length == 0 ? ["plan-auto", "power-auto", "power-forward"] : parts)
        {
            bool isPlan = part.StartsWith("plan", StringComparison.Ordinal);
            Method method = Enum.Parse<Method>(part.Split('-')[^1], ignoreCase: true);
            Console.WriteLine(
                $"| {part} | Dates | Found | Quartiles over dates | Worst date | False alarms | Warned | "
                + (isPlan ? "Margin over a random group's |" : "The best three found |"));
            foreach (Setting setting in settings)
            {
                Func<Setting, int, Method, Cut> study = isPlan ? Plan : Power;
                Print(setting, [.. setting.Cuts.Select(cut => study(setting, cut, method))], isPlan);
            }
        }

        return 0;

        Panel Read(string file, string unit, string time, string outcome) =>
            PanelReader.Read(Path.Join(folder, file), new ReadOptions { Unit = unit, Time = time, Outcome = outcome });
    }

    private static void Print(Setting setting, Cut[] cuts, bool isPlan)
    {
        double[] found = Array.ConvertAll(cuts, cut => cut.Trials.Average(one => one.Found));
        string last = isPlan
            ? $"{cuts.Select(cut => cut.Extra).GeometricMean():F2}"
            : $"{100 * cuts.Average(cut => cut.Extra):F0}%";
        Console.WriteLine(
            $"| {setting.Name} | {cuts.Length} | {100 * found.Average():F0}% | "
            + $"{100 * found.LowerQuartile():F0}–{100 * found.UpperQuartile():F0}% | {100 * found.Min():F0}% | "
            + $"{100 * cuts.Average(cut => cut.Trials.Average(one => one.Alarm)):F1}% | "
            + $"{cuts.Count(cut => cut.Warnings.Any(one => one.Code == "unusual-recent-history"))} | {last} |");
    }

    private static Cut Plan(Setting setting, int cut, Method method)
    {
        var search = new PlanSearch { Horizons = [setting.Horizon], GroupSizes = [2, 3, 4] };
        PlanResult study = Pda.Plan(setting.Panel, search, setting.Through(cut, method));
        Trial[] trials =
            [.. study.Plans.Take(3).Select(plan => Try(setting, cut, method, plan.Units, plan.Detectable))];
        string[] units = [.. setting.Panel.Units.Except(setting.Excluded)];
        var random = new RandomStream(1, cut);
        IEnumerable<double> margins =
            from _ in Enumerable.Range(0, RandomGroups)
            let drawn = random.Sample([.. Enumerable.Range(0, units.Length)], study.Plans[0].Units.Count)
            select Try(setting, cut, method, [.. drawn.Select(i => units[i])], study.Plans[0].Detectable).Margin;
        return new Cut(trials, study.Warnings, trials[0].Margin / margins.GeometricMean());
    }

    private static Cut Power(Setting setting, int cut, Method method)
    {
        var experiment = new Experiment { Horizons = [setting.Horizon] };
        PowerResult study = Pda.Power(setting.Panel, experiment, setting.Through(cut, method));
        Trial Run(PowerCandidate one) => Try(setting, cut, method, one.Units, one.Horizons[0]);

        // A calibrated fit is slow, so every fourth of the ranking stands for all.
        Trial[] trials = [.. study.Candidates.Where((_, rank) => method != Method.Auto || rank % 4 == 2).Select(Run)];
        return new Cut(trials, study.Warnings, study.Candidates.Take(3).Average(one => Run(one).Found));
    }

    private static Trial Try(Setting setting, int cut, Method method, IReadOnlyList<string> units, HorizonPower promise)
    {
        var treated = new Intervention(units, $"{setting.Panel.Periods[cut]}");
        FitResult fit = Pda.Fit(setting.Panel, treated, setting.Through(cut + setting.Horizon, method));
        double error = fit.Effect.Average;
        double margin = (fit.Inference.Calibrated?.Upper ?? fit.Inference.CrossFit!.Upper) - error;
        return new Trial(
            error + promise.MinimumDetectableEffect > margin ? 1 : 0,
            Math.Abs(error) > margin ? 1 : 0,
            margin / fit.Effect.Observed.Average!.Value);
    }

    private sealed record Setting(string Name, Panel Panel, string[] Excluded, int Horizon, int First, int Step)
    {
        /// <summary>The lengths of history.</summary>
        public IEnumerable<int> Cuts =>
            Enumerable.Range(First, Panel.Periods.Count - Horizon - First + 1).Where(cut => (cut - First) % Step == 0);

        public FitOptions Through(int periods, Method method) =>
            new() { Method = method, Exclude = Excluded, To = $"{Panel.Periods[periods - 1]}" };
    }

    /// <summary>One date, with the figure of the table's last column.</summary>
    private sealed record Cut(Trial[] Trials, IReadOnlyList<Warning> Warnings, double Extra);

    /// <summary>Whether the promised effect was found, whether one was without it, and the margin as a share.</summary>
    private sealed record Trial(double Found, double Alarm, double Margin);
}
