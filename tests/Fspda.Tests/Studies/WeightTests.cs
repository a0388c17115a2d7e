namespace Fspda.Tests.Studies;

public class WeightTests
{
    private static readonly FitOptions Weighted = new() { Weights = "people" };
    private static readonly Intervention Pair = new(["y", "x1"], "40");

    [Fact]
    public void A_group_s_effect_is_its_units_by_their_shares()
    {
        FitResult lifted = Pda.Fit(Lifted(4, 8), Pair, Weighted);

        Assert.Equal([0.75, 0.25], lifted.Weights);
        Assert.Equal(5, lifted.Effect.Average - Pda.Fit(Lifted(0, 0), Pair, Weighted).Effect.Average, 1e-9);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void So_is_a_staggered_average(bool calibrate)
    {
        FitOptions options = Weighted with { Calibrate = calibrate };
        StaggeredResult none = Pda.Staggered(Lifted(0, 0), [Pair], options);
        StaggeredResult lifted = Pda.Staggered(Lifted(4, 8), [Pair], options);

        Assert.Equal(5, lifted.AverageEffect - none.AverageEffect, 1e-9);
        Assert.Equal(5, lifted.EventTime[^1].Effect - none.EventTime[^1].Effect, 1e-9);
        Assert.Equal(lifted.AverageEffect, lifted.Effect.Absolute.Average.Value, 1e-9);
        double upper = lifted.Calibrated?.Upper ?? lifted.CrossFit.Upper;
        Assert.Equal(upper, lifted.Effect.Absolute.AverageUpper.Value, 1e-9);
    }

    [Fact]
    public void A_unit_that_outweighs_the_rest_brings_its_own_interval()
    {
        StaggeredResult study = Pda.Staggered(Lifted(4, 8, first: 1e12), [Pair], Weighted);

        Assert.Equal(study.Units[0].Inference.CrossFit.StandardError, study.CrossFit.StandardError, 1e-6);
        Assert.Equal(study.Units[0].Series[^1].Effect, study.EventTime[^1].Effect, 1e-6);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    public void A_unit_without_a_size_is_named(double size)
    {
        PanelException error = Assert.Throws<PanelException>(() => Pda.Fit(Lifted(0, 0, size), Pair, Weighted));

        Assert.Equal(("bad-weights", "y"), (error.Code, error.Place.Unit));
    }

    [Fact]
    public void One_unit_cannot_be_weighted() => Assert.Equal(
        "weights", Assert.Throws<OptionException>(() => Pda.Fit(Lifted(0, 0), MadeUp.From(40), Weighted)).Place.Option);

    /// <summary>From the start on the sizes change, which must not matter.</summary>
    private static Panel Lifted(double one, double other, double first = 300)
    {
        double[][] series = MadeUp.Series(2, 50, 12);
        series[0] = [.. series[0].Select((value, t) => value + (t < 40 ? 0 : one))];
        series[1] = [.. series[1].Select((value, t) => value + (t < 40 ? 0 : other))];
        return MadeUp.Panel(series).With(
            "people", [.. series.Select((own, j) => own.Select((_, t) => t < 40 && j == 0 ? first : 100).ToArray())]);
    }
}
