namespace Fspda.Tests.Studies;

public class EndTests
{
    [Theory]
    [InlineData(Method.Forward, Transform.None)]
    [InlineData(Method.Forward, Transform.LogDiff)]
    [InlineData(Method.SyntheticDid, Transform.Log)]
    public void What_happens_during_a_campaign_and_after_it_is_kept_apart(Method method, Transform transform)
    {
        FitOptions options = new() { Method = method, Transform = transform, Anticipation = 1 };
        Intervention campaign = MadeUp.From(40).Until("47");

        FitResult none = Pda.Fit(Campaign(0, 0), campaign, options);
        FitResult during = Pda.Fit(Campaign(3, 0), campaign, options);
        FitResult both = Pda.Fit(Campaign(3, -2), campaign, options);

        Assert.Equal((8, 12), (both.Data.PostPeriods, both.After.Data.PostPeriods));
        Assert.Equal(3, both.Effect.Absolute.Average.Value - none.Effect.Absolute.Average.Value, 1e-9);
        Assert.Equal(during.Inference.CrossFit.Upper, both.Inference.CrossFit.Upper);
        Assert.Equal(0, during.After.Effect.Absolute.Average.Value - none.After.Effect.Absolute.Average.Value, 1e-9);
        Assert.Equal(-2, both.After.Effect.Absolute.Average.Value - none.After.Effect.Absolute.Average.Value, 1e-9);
        Assert.Equal(
            Pda.Fit(Campaign(3, -2), MadeUp.From(40), options with { To = "47" }).Effect.Average, both.Effect.Average);
    }

    [Theory]
    [InlineData("59")]
    [InlineData("80")]
    public void An_end_at_or_beyond_the_last_period_leaves_nothing_after(string end)
    {
        FitResult fit = Pda.Fit(Campaign(3, 0), MadeUp.From(40).Until(end));

        Assert.Null(fit.After);
        Assert.Equal(20, fit.Data.PostPeriods);
    }

    [Fact]
    public void A_flag_that_switches_off_sets_the_end()
    {
        Panel panel = Flagged((unit, t) => unit == 0 && t is >= 40 and <= 47);

        FitResult fit = Pda.Fit(panel, Intervention.FromColumn("on"));

        Assert.Equal("47", $"{fit.End}");
        Assert.Equal(Pda.Fit(panel, MadeUp.From(40).Until("47")).After.Effect.Average, fit.After.Effect.Average);
        Intervention other = Intervention.FromColumn("on").Until("50");
        Assert.Equal("end", Assert.Throws<OptionException>(() => Pda.Fit(panel, other)).Place.Option);
    }

    [Fact]
    public void An_end_before_the_start_is_refused_by_name() => Assert.Equal(
        "end", Assert.Throws<OptionException>(() => Pda.Fit(Campaign(0, 0), MadeUp.From(40).Until("39"))).Place.Option);

    [Fact]
    public void Staggered_units_stop_at_their_own_times()
    {
        Panel panel = Flagged((unit, t) => (unit == 0 && t is >= 40 and <= 47) || (unit == 1 && t >= 44));

        StaggeredResult study = Pda.Staggered(panel, [Intervention.FromColumn("on")]);

        Assert.Equal([8, 16], study.Units.Select(fit => fit.Data.PostPeriods));
        Assert.Equal("y", Assert.Single(study.After.Units).Treated[0]);
        Assert.InRange(-2, study.After.CrossFit.Lower, study.After.CrossFit.Upper);
        Assert.True(study.After.CrossFit.Upper < 0);
    }

    [Fact]
    public void The_placebos_are_of_the_treated_periods() => Assert.Equal(
        Pda.Placebo(Campaign(3, -2), MadeUp.From(40), new() { To = "47" }).InSpace.Select(fit => fit.Effect),
        Pda.Placebo(Campaign(3, -2), MadeUp.From(40).Until("47")).InSpace.Select(fit => fit.Effect));

    private static Panel Campaign(double during, double after)
    {
        double[][] series = MadeUp.Series(1, 60, 12);
        series[0] = [.. series[0].Select((value, t) => value + (t < 40 ? 0 : t <= 47 ? during : after))];
        return MadeUp.Panel(series);
    }

    private static Panel Flagged(Func<int, int, bool> isOn) => Campaign(3, -2).With(
        "on",
        [.. Enumerable.Range(0, 13).Select(j => Enumerable.Range(0, 60).Select(t => isOn(j, t) ? 1.0 : 0).ToArray())]);
}
