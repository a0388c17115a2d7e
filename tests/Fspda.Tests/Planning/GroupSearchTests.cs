using Fspda.Designs;
using Fspda.Studies.Planning;

namespace Fspda.Tests.Planning;

public class GroupSearchTests
{
    [Theory]
    [InlineData(1, null)]
    [InlineData(2, null)]
    [InlineData(3, 0.245)]
    public void Exchanging_units_finds_what_trying_every_group_does(int seed, double? maxShare)
    {
        var search = new PlanSearch { Horizons = [5], MaxShare = maxShare, Neighbours = [("x1", "x2"), ("x3", "x9")] };
        (Markets markets, GroupScore score) = Score(MadeUp.Series(seed, 60, 15), search);
        var every = new GroupSearch(markets, score.Of, new());
        var local = new GroupSearch(markets, score.Of, new());

        every.TryAll([], 0, 4);
        local.Explore(4);

        Assert.Equal(every.Ranked.Take(3), local.Ranked.Take(3));
        Assert.True(local.Tried < every.Tried);
        Assert.Equal(maxShare is null, every.Tried == 1820);
    }

    [Fact]
    public void A_group_whose_noise_cancels_scores_best_unless_its_only_predictor_is_a_neighbour()
    {
        double[][] series = MadeUp.Series(4, 200, 9, noise: 1);

        // x1 and x2 are noisy, but their mean is x3.
        series[2] = [.. series[3].Zip(series[1], (mean, other) => (2 * mean) - other)];
        var search = new PlanSearch { Horizons = [5], NeverTreat = ["x3"] };

        Assert.Equal([1, 2], Best(search));
        Assert.NotEqual([1, 2], Best(search with { Neighbours = [("x3", "x1")] }));

        int[] Best(PlanSearch own)
        {
            (Markets markets, GroupScore score) = Score(series, own);
            var groups = new GroupSearch(markets, score.Of, new());
            groups.Run(2);
            return groups.Ranked.First();
        }
    }

    private static (Markets, GroupScore) Score(double[][] series, PlanSearch search)
    {
        var nobody = new Assignment([], null);
        var extract = new Extract(MadeUp.Panel(series), nobody, new());
        Design history = DesignBuilder.Build(extract, nobody, new());
        var markets = new Markets(extract.Window, history.Candidates, search);
        return (markets, new GroupScore(history.Controls, series[0].Length, markets, Transform.None, true, new()));
    }
}
