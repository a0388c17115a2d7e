namespace Fspda.Tests.Studies;

public class StaggeredTests
{
    private readonly double[][] series = MadeUp.Series(16, 50, 12);

    [Fact]
    public void Each_unit_is_a_separate_fit_on_the_never_treated()
    {
        Panel panel = MadeUp.Panel(series);

        StaggeredResult result = Pda.Staggered(panel, [new("y", "30"), new(["x1", "x2"], "40"), new("x3", "4")]);

        FitResult separate = Pda.Fit(panel, new("x1", "40"), new() { Exclude = ["y", "x2", "x3"] });
        Assert.Equal(separate.Inference.CrossFit.Upper, result.Units[1].Inference.CrossFit.Upper);
        Near.Equal(result.Units.Average(unit => unit.Effect.Average), result.AverageEffect);
        Assert.Contains("too short", Assert.Single(result.Skipped, unit => unit.Unit == "x3").Reason);
    }

    [Fact]
    public void Event_time_averages_the_units_that_reach_it()
    {
        StaggeredResult result = Pda.Staggered(MadeUp.Panel(series), [new("y", "30"), new("x1", "40")]);

        EventTimeEffect first = result.EventTime.Single(effect => effect.Time == 0);
        Near.Equal((result.Units[0].Series[30].Effect + result.Units[1].Series[40].Effect) / 2, first.Effect);
        Assert.Equal(Enumerable.Range(-40, 60), result.EventTime.Select(effect => effect.Time));
        Assert.All(result.EventTime, effect => Assert.Equal(effect.Time is >= -30 and < 10 ? 2 : 1, effect.Units));
    }

    [Fact]
    public void Copies_of_one_unit_are_known_no_better_than_that_unit()
    {
        series[1] = series[2] = series[0];

        StaggeredResult result = Pda.Staggered(MadeUp.Panel(series), [new(["y", "x1", "x2"], "35")]);

        Near.Equal(result.Units[0].Inference.CrossFit.Upper, result.CrossFit.Upper);
    }

    [Fact]
    public void A_unit_cannot_have_two_starts() =>
        Assert.Throws<OptionException>(() => Pda.Staggered(MadeUp.Panel(series), [new("y", "30"), new("y", "40")]));

    [Theory]
    [InlineData(Method.Forward)]
    [InlineData(Method.SyntheticControl)]
    [InlineData(Method.Did)]
    public void One_unit_gets_the_interval_and_bands_of_its_fit_even_where_it_drifts(Method method)
    {
        Panel panel = MadeUp.Panel([.. series[0].Select((v, t) => v + (0.2 * t))], series[1]);

        StaggeredResult result = Pda.Staggered(panel, [MadeUp.From(35)], new() { Method = method });

        Near.Equal(result.Units[0].Inference.CrossFit.Upper, result.CrossFit.Upper);
        Near.Equal(result.Units[0].Series[^1].Upper.Value, result.EventTime[^1].Upper);
    }
}
