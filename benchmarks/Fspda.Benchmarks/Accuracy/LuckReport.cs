using Fspda.Numerics;
using MathNet.Numerics.Statistics;

namespace Fspda.Benchmarks.Accuracy;

/// <summary>How treated groups fare on the placebo designs, and how far luck moves an interval.</summary>
internal static class LuckReport
{
    private const int GroupsPerDesign = 40;
    private const int CasesPerDesign = 2;
    private const int Seeds = 6;

    private static readonly RunOptions OneThread = new() { Threads = 1 };
    private static readonly FitOptions Auto = new() { Method = Method.Auto };

    /// <summary>Random groups of 3, of 6 and of half the units, each through its own full fit.</summary>
    public static int RunGroups(string folder)
    {
        (string Name, Case First)[] designs = Designs(folder);
        Console.WriteLine($"| Group | {Scores.Header} | Worst false alarms | Worst paths | GeoLift's paths |");
        foreach (int? size in (int?[])[3, 6, null])
        {
            Scores[] scores = Array.ConvertAll(designs, design =>
            {
                Case[] cases = design.First.Groups(size ?? (design.First.Panel.Units.Count / 2), GroupsPerDesign);
                return Scores.Of(Answers(cases, Auto), Answers(cases, new FitOptions()))!;
            });
            Scores? geoLift = Scores.Mean(
                scores.Where((_, d) => designs[d].Name.StartsWith("geolift", StringComparison.Ordinal)));
            Console.WriteLine(
                $"| {(size is null ? "Half" : size)} | {Scores.Mean(scores)} | "
                + $"{100 * scores.Max(one => one.FalseAlarms):F0}% | {100 * scores.Min(one => one.Whole):F0}% | "
                + $"{100 * geoLift?.Whole:F1}% |");
        }

        return 0;
    }

    /// <summary>The widest interval over the narrowest, by seed and by order, and without the least control.</summary>
    public static int Run(string folder)
    {
        (string Name, Case First)[] designs = Designs(folder);
        Console.WriteLine("| Method | Group | Seeds, worst | Reversed, worst | One fewer, median | Nine in ten |");
        foreach ((string name, FitOptions options) in (ReadOnlySpan<(string, FitOptions)>)
        [
            ("auto", Auto),
            ("ensemble", new() { Method = Method.Ensemble }),
            ("forward --calibrate", new() { Calibrate = true }),
        ])
        {
            foreach (int size in (int[])[1, 3])
            {
                Case[] cases = [.. designs.SelectMany(design => design.First.Groups(size, CasesPerDesign))];
                (double Seeds, double Order, double Drop)[] moves =
                    Workers.Map(cases.Length, new RunOptions(), i => Moves(cases[i], options));
                double[] drops = Array.ConvertAll(moves, one => 100 * one.Drop);
                Console.WriteLine(
                    $"| `{name}` | {size} | {moves.Max(one => one.Seeds):F6} | {moves.Max(one => one.Order):F6} | "
                    + $"{drops.Median():F1}% | {drops.Percentile(90):F1}% |");
            }
        }

        return 0;
    }

    private static (double Seeds, double Order, double Drop) Moves(Case one, FitOptions options)
    {
        FitResult Fit(Panel panel, FitOptions own) => Pda.Fit(panel, one.Intervention, own, OneThread);
        static double Width(FitResult fit) => fit.Effect.Average - fit.Inference.Leading!.Lower;
        static double Spread(double[] widths) => widths.Max() / widths.Min();

        Panel panel = one.Panel;
        FitResult first = Fit(panel, options);
        double[] seeds =
            [Width(first), .. Enumerable.Range(2, Seeds - 1).Select(s => Width(Fit(panel, options with { Seed = s })))];
        var reversed = new Panel(
            [.. panel.Units.Reverse()],
            panel.Periods,
            [.. panel.Units.Select((_, unit) => panel.Series(unit).ToArray()).Reverse()]);

        // The least important control is taken from the blend, which gives some weight to nearly all.
        string least = (options == Auto ? first : Fit(panel, Auto)).Model.Controls.MinBy(own => own.Importance)!.Unit;
        return (
            Spread(seeds),
            Spread([Width(first), Width(Fit(reversed, options))]),
            Math.Abs((Width(Fit(panel, options with { Exclude = [least] })) / Width(first)) - 1));
    }

    private static (string Name, Case First)[] Designs(string folder) =>
    [
        .. Directory.GetFiles(folder, "*.csv").Order(StringComparer.Ordinal)
            .Select(file => (Path.GetFileNameWithoutExtension(file), Case.Read(file)[0])),
    ];

    private static Answer?[] Answers(Case[] cases, FitOptions options) =>
        Workers.Map(cases.Length, new RunOptions(), i => Answer.Of(cases[i], options));
}
