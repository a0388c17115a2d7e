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

    [Theory]
    [InlineData(Transform.None, null, false)]
    [InlineData(Transform.None, Scale.Log, false)]
    [InlineData(Transform.Log, null, false)]
    [InlineData(Transform.Diff, null, false)]
    [InlineData(Transform.LogDiff, null, false)]
    [InlineData(Transform.Log, null, true)]
    public void One_unit_gets_the_total_and_per_cent_of_its_fit(Transform transform, Scale? scale, bool calibrate)
    {
        Panel panel = MadeUp.Panel([.. series.Select(one => one.Select(value => value + 50).ToArray())]);
        var options = new FitOptions { Transform = transform, Scale = scale, Calibrate = calibrate };

        StaggeredResult result = Pda.Staggered(panel, [MadeUp.From(35)], options);

        Effect own = result.Units[0].Effect;
        Near.Equal(own.Absolute.TotalLower.Value, result.Effect.Absolute.TotalLower);
        Near.Equal(own.Absolute.TotalUpper.Value, result.Effect.Absolute.TotalUpper);
        Near.Equal(own.RelativeLower.Value, result.Effect.RelativeLower);
        Near.Equal(own.RelativeUpper.Value, result.Effect.RelativeUpper);
        Near.Equal(result.Units[0].Series[^1].Upper.Value, result.EventTime[^1].Upper);
    }

    [Fact]
    public void With_one_start_the_total_is_the_average_and_its_interval_multiplied_out()
    {
        StaggeredResult result = Pda.Staggered(MadeUp.Panel(series), [new(["y", "x1", "x2"], "35")]);

        Near.Equal(3 * 15 * result.AverageEffect, result.Effect.Total);
        Near.Equal(3 * 15 * result.CrossFit.Upper, result.Effect.Absolute.TotalUpper);
    }

    [Fact]
    public void The_per_cent_covers_a_doubling()
    {
        double covered = Enumerable.Range(0, 200).Average(seed =>
        {
            double[][] lifted =
            [
                .. MadeUp.Series(seed, 50, 8).Select((one, unit) =>
                    one.Select((value, t) => (value + 20) * (unit < 2 && t >= 35 + (5 * unit) ? 2 : 1)).ToArray()),
            ];
            Effect effect = Pda.Staggered(MadeUp.Panel(lifted), [new("y", "35"), new("x1", "40")]).Effect;
            return RealDesigns.Covers(effect.RelativeLower - 1, effect.RelativeUpper - 1);
        });

        Assert.InRange(covered, 0.93, 1);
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
