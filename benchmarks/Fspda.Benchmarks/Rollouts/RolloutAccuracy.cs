using Fspda.Designs;
using Fspda.Numerics;
using Fspda.Studies.Rollouts;

namespace Fspda.Benchmarks.Rollouts;

/// <summary>
/// The scores of docs/how-it-works/accuracy.md, as Markdown. Error and width are over those of a baseline, as geometric
/// means over the panels. The baseline is Callaway and Sant'Anna's, or for a few units that of fitting each alone.
/// </summary>
internal static class RolloutAccuracy
{
    private static readonly FitOptions Auto = new() { Method = Method.Auto };
    private static readonly FitOptions Standard = new() { Method = Method.CallawaySantanna };

    /// <summary>Panels that are not among the listed draws.</summary>
    private static readonly string[] Others =
    [
        "placebos/basque-33-10", "placebos/germany-30-14", "placebos/hong-kong-44-17",
        "seasonal/berlin-norovirus-52-8", "seasonal/chicago-l-entries-84-14", "seasonal/england-ae-attendances-24-12",
        "seasonal/hospital-patients-24-6", "seasonal/hotel-arrivals-by-country-84-14",
        "seasonal/nn5-atm-withdrawals-84-14", "seasonal/uk-online-retail-units-84-14", "seasonal/us-flu-visits-52-8",
        "seasonal/us-park-visits-monthly-24-6", "seasonal/us-residential-gas-24-6", "seasonal/wikipedia-views-84-14",
    ];

    private static readonly Trial[] Trials =
    [
        new("random", "random"),
        new("selected", "selected"),
        new("few", "few"),
        new("gaps", "random") { Change = (draw, random) => draw.WithGaps(random) },
        new("effects", "random") { Change = (draw, random) => draw.WithEffects(random) },
        new("clusters", "random") { Change = (draw, random) => draw.WithClusters(random) },
        new("shared-shock", "random") { Change = (draw, random) => draw.WithSharedShock(random) },
        new("not-yet", "random") { Options = Auto with { Comparison = Comparison.NotYet } },
        new("standard", "random") { Options = Standard },
        new("imputation", "random") { Options = new() { Method = Method.Imputation } },
        new("did", "random") { Options = new() { Method = Method.Did } },
        new("two", "few") { Change = (draw, random) => draw.Keeping(2, random), Baseline = EachAlone },
        new("three", "few") { Change = (draw, random) => draw.Keeping(3, random), Baseline = EachAlone },
    ];

    /// <summary>Names after the folder choose the rows; <c>panels</c> among them adds one for each panel.</summary>
    public static int Run(string data, string[] names)
    {
        Console.WriteLine(
            "| Draws | Panels | Error | False alarms | Width | Pre-trend alarms | Joint band holds | Worst error "
            + "| Worst false alarms |");
        foreach (Trial trial in Trials.Where(trial => names is [] or ["panels"] || names.Contains(trial.Name)))
        {
            Report(trial, "listed", RolloutDraw.Listed(Path.Combine(data, "rollouts"), trial.Kind));
            Report(
                trial,
                "others",
                [.. Others.Select(name => (name, RolloutDraw.Made(Path.Combine(data, name + ".csv"), trial.Kind)))]);
        }

        return 0;

        void Report(Trial trial, string set, (string Name, RolloutDraw[] Draws)[] panels)
        {
            double[][] scores = Array.ConvertAll(panels, panel => Score(trial, panel.Draws));
            double[] mean = Vectors.Combine(scores, [.. scores.Select(_ => 1.0 / scores.Length)]);
            Console.WriteLine(
                $"| {trial.Name} | {set} | {Cells(mean)} | {Math.Exp(scores.Max(one => one[0])):F2} | "
                + $"{scores.Max(one => one[1]):P0} |");
            foreach ((string name, double[] own) in
                names.Contains("panels") ? panels.Select(p => p.Name).Zip(scores) : [])
            {
                Console.WriteLine($"| | {name} | {Cells(own)} |");
            }
        }
    }

    private static string Cells(double[] scores) =>
        $"{Math.Exp(scores[0]):F3} | {scores[1]:P1} | {Math.Exp(scores[2]):F3} | {scores[3]:P1} | {scores[4]:P1}";

    private static double[] Score(Trial trial, RolloutDraw[] draws)
    {
        (Answer Own, Answer Other)[] pairs = Workers.Map(draws.Length, new RunOptions(), number =>
        {
            RolloutDraw draw = trial.Change(draws[number], new RandomStream(7, number, draws[number].Series.Length));
            return (Answer.Of(draw, one => one.Run(trial.Options)), Answer.Of(draw, trial.Baseline));
        });
        pairs = Array.FindAll(pairs, pair => pair.Own.Margin > 0 && pair.Other.Margin > 0);
        return pairs.Length == 0 ? new double[5] :
        [
            Math.Log(pairs.Sum(pair => Math.Pow(pair.Own.Error, 2))
                / pairs.Sum(pair => Math.Pow(pair.Other.Error, 2))) / 2,
            pairs.Average(pair => Math.Abs(pair.Own.Error) > pair.Own.Margin ? 1.0 : 0),
            pairs.Average(pair => Math.Log(pair.Own.Margin / pair.Other.Margin)),
            pairs.Average(pair => pair.Own.HasPreTrend ? 1.0 : 0),
            pairs.Average(pair => pair.Own.HoldsZero ? 1.0 : 0),
        ];
    }

    private static StaggeredResult EachAlone(RolloutDraw draw)
    {
        (Panel panel, FitOptions options) = (draw.ToPanel(), OptionRules.Resolve(Auto));
        Assignment[] each = Assignment.OfEachUnit(panel, [Intervention.FromColumn("start")], options, pools: false);
        (Extract extract, RolloutDesign design) = StaggeredStudy.Prepare(panel, each, options);
        StaggeredResult result = new UnitByUnit(extract, each, options).Run(design, new RunOptions { Threads = 1 });
        return result.Skipped.Count == 0 ? result : throw new PanelException("skipped-units", "a unit was left out.");
    }

    private sealed record Trial(string Name, string Kind)
    {
        public FitOptions Options { get; init; } = Auto;

        public Func<RolloutDraw, RandomStream, RolloutDraw> Change { get; init; } = (draw, _) => draw;

        public Func<RolloutDraw, StaggeredResult> Baseline { get; init; } = draw => draw.Run(Standard);
    }

    private readonly record struct Answer(double Error, double Margin, bool HasPreTrend, bool HoldsZero)
    {
        /// <summary>A draw that cannot be analysed has no margin.</summary>
        public static Answer Of(RolloutDraw draw, Func<RolloutDraw, StaggeredResult> run)
        {
            try
            {
                StaggeredResult result = run(draw);
                return new(
                    result.AverageEffect - draw.Effect,
                    result.Leading?.Upper - result.AverageEffect ?? 0,
                    result.PreTrend.PValue < 0.05,
                    !result.EventTime.Any(at => at.JointLower > 0 || at.JointUpper < 0));
            }
            catch (PanelException)
            {
                return default;
            }
        }
    }
}
