using Fspda.Numerics;
using Fspda.Studies.Simulation;

namespace Fspda.Tests.Simulation;

public class SimulationTests
{
    [Fact]
    public void The_generator_is_xoshiro256_plus_plus_started_by_SplitMix64()
    {
        // From a separate implementation of the two published algorithms, in Python's exact integers.
        var random = new RandomStream(1);

        Assert.Equal(
            [0xCFC5D07F6F03C29B, 0xBF424132963FE08D, 0x19A37D5757AAF520],
            (ulong[])[random.NextBits(), random.NextBits(), random.NextBits()]);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 1 / 0.19)]
    [InlineData(2, 1.8)]
    [InlineData(3, 1.75 / 0.75)]
    public void Each_dynamic_factor_has_its_steady_variance_from_the_first_period(int factor, double variance)
    {
        var random = new RandomStream(1, factor);
        double[] firsts = new double[10_000];
        for (int i = 0; i < firsts.Length; i++)
        {
            Arma.Dynamic[factor].Draw(firsts.AsSpan(i, 1), random);
        }

        // Four standard errors of a variance from 10,000 draws.
        Near.Equal(1, Vectors.MeanSquare(firsts) / variance, 0.057);
    }

    [Theory]
    [InlineData(SimulationDesign.Table1)]
    [InlineData(SimulationDesign.Sparse)]
    [InlineData(SimulationDesign.Dense)]
    [InlineData(SimulationDesign.Calibration)]
    [InlineData(SimulationDesign.Staggered)]
    [InlineData(SimulationDesign.Power)]
    public void Results_depend_on_the_seed_and_not_on_the_threads(SimulationDesign design)
    {
        var options = new SimulationOptions
        {
            Design = design,
            Replications = 6,
            PrePeriods = [24],
            PostPeriods = 8,
            Controls = [20],
        };

        Assert.Equal(Values(options, 1), Values(options, 3));
        Assert.NotEqual(Values(options, 1), Values(options with { Seed = 2 }, 1));

        static double?[] Values(SimulationOptions options, int threads) =>
            [
                .. Pda.Simulate(options, new() { Threads = threads })
                    .Cells.SelectMany(cell => cell.Measures)
                    .Select(m => m.Value),
            ];
    }

    [Fact]
    public void The_cross_fitted_test_holds_its_size_where_the_papers_does_not()
    {
        IReadOnlyList<SimulationCell> cells =
            Pda.Simulate(new() { Design = SimulationDesign.Calibration, Replications = 300 }).Cells;

        Assert.Equal(11, cells.Count);
        Assert.InRange(cells.Average(cell => Value(cell, "false_alarms.cross_fit")), 0.015, 0.06);
        Assert.InRange(cells.Average(cell => Value(cell, "false_alarms.hac")), 0.18, 0.35);
        Assert.InRange(cells.Average(cell => Value(cell, "width.cross_fit")), 1, 1.3);
        Assert.All(cells, cell => Assert.InRange(Value(cell, "band_coverage"), 0.92, 0.98));
    }

    [Fact]
    public void The_staggered_interval_covers_with_and_without_a_shared_shock()
    {
        var options =
            new SimulationOptions { Design = SimulationDesign.Staggered, Replications = 100, Controls = [20] };

        IReadOnlyList<SimulationCell> cells = Pda.Simulate(options).Cells;

        Assert.All(
            cells.GroupBy(cell => Value(cell, "shared_shock")),
            alike => Assert.InRange(alike.Average(cell => Value(cell, "coverage")), 0.92, 1));
    }

    [Fact]
    public void The_detectable_effect_is_found_about_as_often_as_promised()
    {
        IReadOnlyList<SimulationCell> cells =
            Pda.Simulate(new() { Design = SimulationDesign.Power, Replications = 100 }).Cells;

        Assert.InRange(cells.Average(cell => Value(cell, "found")), 0.7, 0.9);
        Assert.InRange(cells.Average(cell => Value(cell, "false_alarms")), 0, 0.07);
    }

    [Fact]
    public void In_a_long_sparse_panel_forward_selection_finds_the_true_controls()
    {
        var options = new SimulationOptions
        {
            Design = SimulationDesign.Sparse,
            Replications = 20,
            PrePeriods = [200],
            Controls = [50],
        };

        SimulationCell[] cells = [.. Pda.Simulate(options).Cells.Where(cell => cell.Factors == "none")];

        Assert.All(
            cells.Where(cell => cell.Method == "forward"), cell => Assert.Equal(1, Value(cell, "selection.all_true")));
        Assert.All(
            cells.Where(cell => cell.Method == "oracle"), cell => Assert.InRange(Value(cell, "rmspe"), 0.48, 0.55));
    }

    [Fact]
    public void Densities_integrate_to_one_and_the_effects_centre_on_the_truth()
    {
        var options = new SimulationOptions { Replications = 200, PrePeriods = [50], Methods = [Method.Forward] };

        IReadOnlyList<Density> densities = Pda.Simulate(options).Cells[0].Densities;

        Assert.Equal(10, densities.Count);
        Assert.All(
            densities, density => Near.Equal(1, density.Values.Sum() * (density.Points[1] - density.Points[0]), 0.01));
        Assert.All(densities.Where(density => density.Statistic == "effect"), density => Near.Equal(
            density.Truth, density.Points.Zip(density.Values, (x, height) => x * height)
                .Sum() / density.Values.Sum(), 0.07));
    }

    private static double Value(SimulationCell cell, string name) =>
        cell.Measures.Single(measure => measure.Name == name).Value.Value;
}
