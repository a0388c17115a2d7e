using System.Globalization;
using Fspda.Numerics;

namespace Fspda.Tests.Calibrating;

/// <summary>
/// Slices of the benchmarks. An interval that keeps its level passes each but for one time in a hundred, and so the
/// bounds are the binomial's. Counting at 80% too is what gives a slice the power to notice one that is too wide.
/// </summary>
public class PromiseSliceTests
{
    private static readonly FitOptions Auto = new() { Method = Method.Auto };

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void With_few_controls_or_none_seasonal_series_raise_as_many_alarms_as_promised(int controls)
    {
        string[] files = [.. Directory.GetFiles(TestFiles.Real("seasonal"), "*.csv").Where(IsShort).Order()];

        AssertLevels([.. files.SelectMany(file => Seasonal(file, controls))]);

        static bool IsShort(string file) => Pre(file) <= 84;
    }

    [Fact]
    public void Groups_of_three_raise_as_many_alarms_as_promised_and_their_paths_are_held()
    {
        string[] designs = [.. RealDesigns.Names().Where(name => Pre(name) <= 45)];
        FitResult[] fits = [.. designs.SelectMany(design =>
        {
            // Twenty-four units of each design, in groups that do not overlap.
            Panel panel = MadeUp.Read(TestFiles.Real($"placebos/{design}.csv"));
            string[] units = Drawn(panel, 24);
            return units.Chunk(3).Take(4).Select(group => Pda.Fit(
                panel, new Intervention(group, $"{Pre(design)}"), Auto with { Controls = [.. units.Except(group)] }));
        })];

        AssertLevels(fits);
        Promise.AssertChance(fits, fit => fit.Series.Any(at => at.JointLower > 0 || at.JointUpper < 0), 0.05);
    }

    [Fact]
    public void Single_units_raise_as_many_alarms_as_promised()
    {
        AssertLevels([.. RealDesigns.Names().Where(name => Pre(name) <= 45).SelectMany(design =>
        {
            Panel panel = MadeUp.Read(TestFiles.Real($"placebos/{design}.csv"));
            string[] units = Drawn(panel, 24);
            return units.Take(6).Select(unit => Pda.Fit(
                panel, new Intervention(unit, $"{Pre(design)}"), Auto with { Controls = [.. units.Except([unit])] }));
        })]);
    }

    [Fact]
    public void Random_rollouts_raise_as_many_alarms_as_promised()
    {
        StaggeredResult[] studies =
            [.. Directory.GetFiles(TestFiles.Real("rollouts"), "*.csv").Order().SelectMany(Rollouts)];

        Promise.AssertChance(studies, study => study.Leading.PValue < 0.05, 0.05);
        Promise.AssertChance(studies, study => study.Leading.PValue < 0.2, 0.2);
        Promise.AssertChance(studies, study => study.PreTrend.PValue < 0.05, 0.05);
    }

    /// <summary>A third of the units, in three cohorts that start in the panel's second half.</summary>
    private static IEnumerable<StaggeredResult> Rollouts(string file)
    {
        Panel panel = MadeUp.Read(file);
        int rows = panel.Periods.Count;
        return Enumerable.Range(1, 10).Select(seed => Pda.Staggered(
            panel,
            [
                .. Drawn(panel, panel.Units.Count / 3, seed)
                    .Select((unit, i) => new Intervention(unit, $"{rows * (3 + (i % 3)) / 6}")),
            ],
            Auto));
    }

    private static string[] Drawn(Panel panel, int count, int seed = 1) =>
    [
        .. new RandomStream(seed).Sample([.. Enumerable.Range(0, panel.Units.Count)], count)
            .Select(unit => panel.Units[unit]),
    ];

    private static int Pre(string name) => int.Parse(name.Split('-')[^2], CultureInfo.InvariantCulture);

    private static IEnumerable<FitResult> Seasonal(string file, int controls)
    {
        Panel numbers = MadeUp.Read(file);
        Period[] periods =
            [.. File.ReadLines(file).Skip(1).Select(line => PeriodSpelling.Read(line.Split(',')[0]).Value)];
        return Enumerable.Range(0, 6).Select(i => Pda.Fit(
            new Panel(
                [.. numbers.Units.Take(controls + 1)],
                periods,
                [.. Enumerable.Range(4 * i, controls + 1).Select(unit => numbers.Series(unit).ToArray())]),
            new Intervention("y", $"{periods[Pre(file)]}"),
            Auto));
    }

    private static void AssertLevels(FitResult[] fits)
    {
        FitResult[] tested = Array.FindAll(fits, fit => fit.Inference.Leading is not null);
        Assert.InRange(tested.Length, 0.9 * fits.Length, fits.Length);
        Promise.AssertChance(tested, fit => fit.Inference.Leading.PValue < 0.05, 0.05);
        Promise.AssertChance(tested, fit => fit.Inference.Leading.PValue < 0.2, 0.2);
    }
}
