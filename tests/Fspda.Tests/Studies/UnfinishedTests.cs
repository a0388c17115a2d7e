namespace Fspda.Tests.Studies;

public class UnfinishedTests
{
    private readonly double[][] series = MadeUp.Series(3, 50, 8);

    [Theory]
    [InlineData("49", false)]
    [InlineData("55", true)]
    public void An_end_that_the_data_do_not_reach_is_warned_of(string end, bool warns) => Assert.Equal(
        warns, Pda.Fit(MadeUp.Panel(series), MadeUp.From(35).Until(end)).Codes().Contains("unfinished-treatment"));

    [Fact]
    public void A_gap_after_the_end_costs_only_the_later_effect()
    {
        series[0][45] = double.NaN;

        FitResult fit = Pda.Fit(MadeUp.Panel(series), MadeUp.From(35).Until("40"));

        Assert.Equal(MadeUp.Fit(series, 35, new() { To = "40" }).Effect.Average, fit.Effect.Average);
        Assert.Null(fit.After);
        Assert.Contains("no-after-effect", fit.Codes());
    }
}
