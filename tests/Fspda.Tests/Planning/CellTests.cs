namespace Fspda.Tests.Planning;

public class CellTests
{
    private static readonly FitOptions Forward = new();
    private static readonly PlanSearch Three = new() { Horizons = [5], GroupSizes = [2], Cells = 3 };

    private readonly Panel panel = MadeUp.Panel(MadeUp.Series(41, 60, 13));

    [Fact]
    public void Cells_share_no_unit_obey_the_constraints_and_are_ranked_by_the_weakest()
    {
        PlanSearch search = Three with { Include = ["x5"], NeverTreat = ["x1"], MaxShare = 0.43, CostPerUnit = 2 };

        PlanResult study = Pda.Plan(panel, search, Forward);

        double?[] weakest = [.. study.Plans.Select(plan => plan.Cells.Max(cell => cell.Detectable.Relative))];
        Assert.Equal(weakest.Order(), weakest);
        Assert.Equal([2], study.Search.GroupSizes);
        Assert.All(study.Plans, plan =>
        {
            Assert.Equal([("A", 2), ("B", 2), ("C", 2)], plan.Cells.Select(cell => (cell.Name, cell.Units.Count)));
            Assert.Equal(plan.Units.Distinct().Order(), plan.Cells.SelectMany(cell => cell.Units).Order());
            Assert.Equal(["AB", "AC", "BC"], plan.Contrasts.Select(pair => pair.First + pair.Second));
            Assert.Contains("x5", plan.Units);
            Assert.DoesNotContain("x1", plan.Units);
            Assert.InRange(plan.Cells.Sum(cell => cell.Share.Value), 0, 0.43);
            Near.Equal(plan.Cells.Sum(cell => 2 * 2 * 5 * cell.Detectable.MinimumDetectableEffect), plan.Spend);
        });
    }

    [Fact]
    public void A_cell_is_rehearsed_without_the_other_cells_for_controls()
    {
        PlanResult study = Pda.Plan(panel, Three, Forward);

        Assert.All(study.Plans[0].Cells, cell =>
        {
            var alone = new FitOptions { Exclude = [.. study.Plans[0].Units.Except(cell.Units)] };
            PowerResult own = Pda.Power(panel, new() { Horizons = [5], Treated = cell.Units }, alone);
            Near.Equal(
                study.Allowance * own.Candidates[0].Horizons[0].MinimumDetectableEffect,
                cell.Detectable.MinimumDetectableEffect,
                1e-6);
        });
    }

    [Theory]
    [InlineData(1, 0.9, 1.1)]
    [InlineData(-1, 1.6, 1.8)]
    public void A_shock_that_two_cells_share_cancels_in_their_difference(int sign, double least, double most)
    {
        // Independent errors would give √2 times one cell's figure. Half of a correlation of ±1 gives 1 and √3.
        double[][] series = MadeUp.Series(42, 80, 8);
        double[] shock = MadeUp.Noise(new(9), 80);
        Numerics.Vectors.AddScaled(series[0], 20, shock);
        Numerics.Vectors.AddScaled(series[1], 20 * sign, shock);

        Plan plan = Pda.Plan(
            MadeUp.Panel(series), Three with { Cells = 2, GroupSizes = [1], Include = ["y", "x1"] }, Forward).Plans[0];

        double each = plan.Cells.Average(cell => cell.Detectable.MinimumDetectableEffect);
        Assert.InRange(plan.Contrasts[0].MinimumDetectableEffect / each, least, most);
    }

    [Fact]
    public void Neighbours_in_different_cells_are_warned_of() => Assert.Contains(
        "neighbouring-cells",
        Pda.Plan(panel, Three with { GroupSizes = [1], Include = ["y", "x1"], Neighbours = [("y", "x1")] }, Forward)
            .Codes());

    [Fact]
    public void Cells_that_cannot_be_had_are_refused_by_name()
    {
        Assert.StartsWith(
            "GroupSizes = 5 with Cells = 3 leaves no control",
            Assert.Throws<PanelException>(() => Pda.Plan(panel, Three with { GroupSizes = [5] })).Message);
        Assert.StartsWith(
            "Cells must be", Assert.Throws<OptionException>(() => Pda.Plan(panel, Three with { Cells = 0 })).Message);
    }

    [Theory]
    [InlineData(7, 0)]
    [InlineData(11, 3)]
    public void A_plan_that_treats_most_units_lists_the_others(int size, int heldBack)
    {
        Plan plan = Pda.Plan(panel, new() { Horizons = [5], GroupSizes = [size] }, Forward).Plans[0];

        Assert.Equal(panel.Units.Except(plan.Units).Take(heldBack), plan.HeldBack);
    }

    [Fact]
    public void Watching_costs_a_little_power()
    {
        Plan plan = Pda.Plan(panel, Three with { Cells = 1 }, Forward).Plans[0];

        // The margin is 15% wider, and is only a part of the detectable effect.
        double ratio = plan.DetectableIfWatched.MinimumDetectableEffect / plan.Detectable.MinimumDetectableEffect;
        Assert.InRange(ratio, 1.06, 1.15);
        Assert.InRange(plan.PowerIfWatched, 0.66, 0.77);
    }
}
