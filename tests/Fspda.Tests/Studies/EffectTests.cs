namespace Fspda.Tests.Studies;

public class EffectTests
{
    [Theory]
    [InlineData(-0.5)]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(4)]
    public void The_per_cent_interval_covers_whatever_the_lift(double lift)
    {
        double covered = Enumerable.Range(0, 400).Average(seed =>
        {
            double[][] series = MadeUp.Series(seed, 50, 10);
            double added = lift * series[0][40..].Average();
            series[0] = [.. series[0].Select((v, t) => t < 40 ? v : v + added)];
            Effect effect = MadeUp.Fit(series, 40).Effect;
            return RealDesigns.Covers(effect.RelativeLower - lift, effect.RelativeUpper - lift);
        });

        Assert.InRange(covered, 0.93, 0.995);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void The_per_cent_is_unbounded_where_the_counterfactual_may_be_zero(int sign)
    {
        // The treated unit swings widely about 1 before the start, and no control knows why.
        double[][] series = MadeUp.Series(4, 16, 3);
        series[0] = [.. series[0].Select((_, t) => sign * (t < 10 ? 1 + (t < 5 ? 9.0 : -9) : 3))];
        Effect effect = MadeUp.Fit(series, 10, new() { Size = 0 }).Effect;

        Assert.True(effect.Counterfactual.AverageLower < 0 && effect.Counterfactual.AverageUpper > 0);
        Near.Equal(2, effect.Relative);
        Assert.InRange(effect.RelativeLower.Value, -1, 0);
        Assert.Null(effect.RelativeUpper);
    }

    [Theory]
    [InlineData(Transform.None)]
    [InlineData(Transform.Log)]
    [InlineData(Transform.Diff)]
    [InlineData(Transform.LogDiff)]
    [InlineData(Transform.Growth)]
    public void Observed_counterfactual_and_effect_add_up_for_a_group(Transform transform)
    {
        double[][] series = MadeUp.Series(5, 40, 8);
        var group = new Intervention(["y", "x1"], "30");
        Effect effect = Pda.Fit(MadeUp.Panel(series), group, new() { Transform = transform }).Effect;

        Near.Equal(series[0][30..].Sum() + series[1][30..].Sum(), effect.Observed.Total);
        Near.Equal(effect.Observed.Total.Value, effect.Counterfactual.Total + effect.Total);
        Near.Equal(effect.Observed.Total.Value, effect.Counterfactual.TotalUpper + effect.Absolute.TotalLower);
        Near.Equal(effect.RelativeUpper.Value, effect.Absolute.TotalUpper / effect.Counterfactual.TotalLower);
    }

    [Theory]
    [InlineData(Transform.None)]
    [InlineData(Transform.Diff)]
    public void A_logarithm_is_read_as_the_change_that_it_stands_for(Transform transform)
    {
        double[][] series = MadeUp.Series(6, 50, 10, noise: 0.001);
        series[0] = [.. series[0].Select((v, t) => t < 40 ? v : v + Math.Log(0.6))];
        Effect effect = MadeUp.Fit(series, 40, new() { Scale = Scale.Log, Transform = transform }).Effect;

        Assert.All(
            [effect.Relative, effect.RelativeLower, effect.RelativeUpper],
            end => Assert.InRange(end.Value, -0.42, -0.38));
    }

    [Fact]
    public void A_logarithm_is_not_logged_again() => Assert.Throws<OptionException>(
        () => MadeUp.Fit(MadeUp.Series(6, 50, 3), 40, new() { Scale = Scale.Log, Transform = Transform.Log }));

    [Theory]
    [InlineData(true, "log_price", "ln_gdp", "l_homicide", "Log GDP", "price.ln", "log(gdp)", "logGdp", "lnwage")]
    [InlineData(false, "Logan", "logins", "log_ins", "logistics", "blog_views", "catalog", "lincoln", "Köln", "LNG")]
    public void A_name_is_taken_for_a_logarithm_only_if_it_says_so(bool logged, params string[] names) =>
        Assert.All(names, name =>
        {
            Panel made = MadeUp.Panel(MadeUp.Series(7, 30, 3));
            var panel = new Panel([.. made.Units], [.. made.Periods], made.Values) { Outcome = name };
            Assert.Equal(logged, Pda.Fit(panel, MadeUp.From(20)).Codes().Contains("looks-logged"));
            Assert.DoesNotContain(
                "looks-logged", Pda.Fit(panel, MadeUp.From(20), new() { Scale = Scale.Level }).Codes());
        });

    [Fact]
    public void The_balance_puts_the_control_that_moves_the_counterfactual_first()
    {
        double[][] series = MadeUp.Series(8, 40, 6);
        series[4] = [.. series[4].Select((v, t) => 1000 * (v + t))];
        series[0] = [.. series[4].Select((v, t) => (v / 1000) + (0.1 * series[2][t]))];
        Balance balance = MadeUp.Fit(series, 30).Balance;

        Assert.Equal(["x4", "x2"], balance.Controls.Select(control => control.Unit));
        Near.Equal(series[0][..30].Average(), balance.Counterfactual.Mean);
        Assert.InRange(balance.Controls[0].Trend, 900, 1100);
        Near.Equal(1, balance.Counterfactual.Correlation);
    }
}
