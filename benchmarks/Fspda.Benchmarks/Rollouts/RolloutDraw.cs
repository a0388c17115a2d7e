using System.Globalization;
using Fspda.IO;
using Fspda.Numerics;

namespace Fspda.Benchmarks.Rollouts;

/// <summary>A real panel with made-up starts, after which nothing happened unless an effect is added.</summary>
/// <param name="Series">Each unit's outcomes.</param>
/// <param name="Starts">Each unit's first treated row; the number of rows if it has none.</param>
internal sealed record RolloutDraw(double[][] Series, int[] Starts)
{
    private const int Draws = 40;
    private const int MostRows = 60;

    /// <summary>The true average effect.</summary>
    public double Effect { get; private init; }

    public int[]? Clusters { get; private init; }

    private int Rows => Series[0].Length;

    private int[] Treated => [.. Enumerable.Range(0, Starts.Length).Where(unit => Starts[unit] < Rows)];

    /// <summary>The draws of one kind in a folder's draws.txt, by panel.</summary>
    public static (string Name, RolloutDraw[] Draws)[] Listed(string folder, string kind) =>
    [
        .. from line in File.ReadLines(Path.Combine(folder, "draws.txt"))
           let fields = line.Split('\t')
           where fields[1] == kind
           group fields[2] by fields[0] into file
           let series = Read(Path.Combine(folder, file.Key))
           select (Path.GetFileNameWithoutExtension(file.Key), file.Select(text => Parse(series, text)).ToArray()),
    ];

    /// <summary>Draws of the same kinds on the last rows of any panel: four cohorts, from 45% of the way on.</summary>
    public static RolloutDraw[] Made(string path, string kind)
    {
        double[][] series = Array.ConvertAll(Read(path), one => one[^Math.Min(MostRows, one.Length)..]);
        int rows = series[0].Length;
        int[] cohorts = [.. Enumerable.Range(0, 4).Select(k => (int)(rows * (0.45 + (0.4 * k / 3))))];
        double[] size = Ranks(series, one => one[..cohorts[0]].Average());
        double[] growth = Ranks(
            series, one => one[(cohorts[0] / 2)..cohorts[0]].Average() - one[..(cohorts[0] / 2)].Average());
        return [.. Enumerable.Range(0, Draws).Select(Draw)];

        RolloutDraw Draw(int number)
        {
            var random = new RandomStream(25, number, kind.Length, series.Length);
            double[] favour = kind != "selected" ? new double[series.Length] : number % 2 == 0 ? size : growth;
            double[] scores = Array.ConvertAll(favour, rank => (3 * rank) + random.Normal());
            int[] starts = Array.ConvertAll(series, _ => rows);
            int count = kind == "few" ? 5 : series.Length / 3;
            int[] chosen = [.. Enumerable.Range(0, series.Length).OrderByDescending(unit => scores[unit]).Take(count)];
            foreach ((int place, int unit) in random.Sample(chosen, count).Index())
            {
                starts[unit] = cohorts[place % cohorts.Length];
            }

            return new(series, starts);
        }
    }

    public StaggeredResult Run(FitOptions options) => Pda.Staggered(
        ToPanel(),
        [Intervention.FromColumn("start")],
        options with { Cluster = Clusters is null ? null : "cluster" },
        new RunOptions { Threads = 1 });

    /// <summary>With only so many of the treated units treated.</summary>
    public RolloutDraw Keeping(int count, RandomStream random)
    {
        int[] kept = random.Sample(Treated, count);
        return this with { Starts = [.. Starts.Select((start, unit) => kept.Contains(unit) ? start : Rows)] };
    }

    /// <summary>With a tenth of the cells removed.</summary>
    public RolloutDraw WithGaps(RandomStream random) =>
        With((_, _, value) => random.Uniform() < 0.1 ? double.NaN : value);

    /// <summary>With effects that differ by unit and grow, by about half a usual change in each period.</summary>
    public RolloutDraw WithEffects(RandomStream random)
    {
        double step = UsualChange() / 2;
        double[] slopes = Array.ConvertAll(Starts, _ => step * (1 + random.Normal()));
        return With((unit, row, value) => value + (slopes[unit] * Math.Max(0, row - Starts[unit] + 1))) with
        {
            Effect = Treated.Average(unit => slopes[unit] * (Rows - Starts[unit] + 1) / 2),
        };
    }

    /// <summary>Units with one start lie in clusters of up to four, each with a persistent shock of its own.</summary>
    public RolloutDraw WithClusters(RandomStream random)
    {
        int[] all = [.. Enumerable.Range(0, Starts.Length)];
        int[][] sets =
            [.. random.Sample(all, all.Length).GroupBy(unit => Starts[unit]).SelectMany(one => one.Chunk(4))];
        int[] clusters = Array.ConvertAll(all, unit => Array.FindIndex(sets, set => set.Contains(unit)));
        double step = 2 * UsualChange();
        double[][] shocks = Array.ConvertAll(sets, _ =>
        {
            double level = 0;
            return Array.ConvertAll(Series[0], _ => level = (0.9 * level) + (step * random.Normal()));
        });
        return With((unit, row, value) => value + shocks[clusters[unit]][row]) with { Clusters = clusters };
    }

    /// <summary>With a persistent shock that all the treated units share, before their starts and after.</summary>
    public RolloutDraw WithSharedShock(RandomStream random)
    {
        (double step, double level) = (UsualChange(), 0);
        double[] shock = Array.ConvertAll(Series[0], _ => level = (0.5 * level) + (step * random.Normal()));
        return With((unit, row, value) => value + (Starts[unit] < Rows ? shock[row] : 0));
    }

    public Panel ToPanel()
    {
        double[] Column(Func<int, double> value) =>
            [.. Series.SelectMany((one, unit) => Enumerable.Repeat(value(unit), one.Length))];
        PanelColumn[] columns =
        [
            new("start", Column(unit => Starts[unit] < Rows ? Starts[unit] + 1 : 0)),
            new("cluster", Column(unit => Clusters?[unit] ?? unit)),
        ];
        return Panel.Wrap(
            [.. Series.Select((_, unit) => $"u{unit}")],
            [.. Enumerable.Range(1, Rows).Select(row => Period.FromNumber(row))],
            [.. Series.SelectMany(one => one)],
            new PanelDetails { Columns = columns });
    }

    private static double[][] Read(string path)
    {
        Panel panel = PanelReader.Read(path);
        return [.. panel.Units.Select(unit => panel[unit].ToArray())];
    }

    private static RolloutDraw Parse(double[][] series, string text)
    {
        int[] starts = Array.ConvertAll(series, one => one.Length);
        foreach (string[] pair in text.Split(' ').Select(pair => pair[1..].Split('=')))
        {
            starts[int.Parse(pair[0], CultureInfo.InvariantCulture)] =
                int.Parse(pair[1], CultureInfo.InvariantCulture) - 1;
        }

        return new(series, starts);
    }

    /// <summary>From 0 for the least to nearly 1.</summary>
    private static double[] Ranks(double[][] series, Func<double[], double> measure)
    {
        double[] values = Array.ConvertAll(series, one => measure(one));
        return Array.ConvertAll(values, value => (double)values.Count(other => other < value) / values.Length);
    }

    /// <summary>The median over the units of the root mean square change, less the period's mean change.</summary>
    private double UsualChange()
    {
        double[][] changes = Array.ConvertAll(Series, one => Vectors.Changes(one));
        double[] mean = Vectors.Combine(changes, [.. changes.Select(_ => 1.0 / changes.Length)]);
        return changes.Select(one => Vectors.RootMeanSquare(Vectors.Less(one, mean))).Order()
            .ElementAt(Series.Length / 2);
    }

    private RolloutDraw With(Func<int, int, double, double> change) => this with
    {
        Series = [.. Series.Select((one, unit) => one.Select((value, row) => change(unit, row, value)).ToArray())],
    };
}
