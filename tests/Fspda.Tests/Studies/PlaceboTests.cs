using Fspda.Numerics;

namespace Fspda.Tests.Studies;

public class PlaceboTests
{
    private readonly double[][] series = MadeUp.Series(13, 44, 9);

    [Theory]
    [InlineData(Method.Forward, Transform.None, false)]
    [InlineData(Method.Forward, Transform.LogDiff, true)]
    [InlineData(Method.Lasso, Transform.None, true)]
    [InlineData(Method.SyntheticControl, Transform.Log, false)]
    public void Each_placebo_equals_a_separate_fit(Method method, Transform transform, bool covariates)
    {
        Panel panel = MadeUp.Panel(series).With("price", MadeUp.Series(14, 44, 9));
        var options = new FitOptions
        {
            Method = method,
            Transform = transform,
            Anticipation = 1,
            Covariates = covariates ? ["price"] : [],
        };

        PlaceboResult result = Pda.Placebo(panel, MadeUp.From(32), options);

        Assert.Equal(9, result.InSpace.Count);
        Assert.NotEmpty(result.InTime);
        Assert.NotEmpty(result.LeaveOneOut);
        Assert.All(result.InSpace, one => AssertSame(one, new(one.Unit, "32"), options with { Exclude = ["y"] }));
        Assert.All(result.LeaveOneOut, one => AssertSame(one, MadeUp.From(32), options with { Exclude = [one.Unit] }));
        Assert.All(result.InTime, one => AssertSame(
            one, new("y", $"{one.Start}"), options with { To = $"{Math.Min(30, one.Start.Ordinal + 11)}" }));

        void AssertSame(PlaceboFit placebo, Intervention intervention, FitOptions separate)
        {
            FitResult fit = Pda.Fit(panel, intervention, separate);
            Near.Equal(fit.Effect.Average, placebo.Effect, 1e-12);
            Near.Equal(fit.Inference.CrossFit.Upper, placebo.CrossFit.Upper, 1e-12);
            Near.Equal(fit.Inference.Hac.PValue, placebo.Hac.PValue, 1e-12);
        }
    }

    [Fact]
    public void A_large_effect_ranks_first_overall_and_in_every_period()
    {
        Vectors.Rescale(series[0].AsSpan(32), 1, 50);

        PlaceboResult result = Pda.Placebo(MadeUp.Panel(series), MadeUp.From(32));

        Assert.Equal(0.1, result.RankPValue);
        Assert.Equal(Enumerable.Repeat(0.1, 12), result.PeriodPValues.Select(period => period.PValue));
    }

    [Fact]
    public void The_rank_and_the_false_alarms_are_shares_of_the_listed_placebos()
    {
        PlaceboResult result = Pda.Placebo(MadeUp.Panel(series), MadeUp.From(32), new() { Level = 0.6 });

        Near.Equal((1 + result.InSpace.Count(one => one.Ratio >= result.Treated.Ratio)) / 10.0, result.RankPValue);
        Near.Equal(result.InSpace.Count(one => one.Hac.PValue < 0.4) / 9.0, result.FalseAlarms.Hac);
        Near.Equal(result.InSpace.Count(one => one.CrossFit.PValue < 0.4) / 9.0, result.FalseAlarms.CrossFit);
    }

    [Fact]
    public void A_unit_that_cannot_be_fitted_is_listed_and_the_rest_go_on()
    {
        Array.Fill(series[3], 7);
        series[4][5] = double.NaN;

        PlaceboResult result = Pda.Placebo(MadeUp.Panel(series), MadeUp.From(32));

        Assert.Equal(["x4", "x3"], result.Skipped.Select(unit => unit.Unit));
        Assert.Equal(7, result.InSpace.Count);
    }

    [Fact]
    public void A_single_control_has_no_placebo_and_no_rank()
    {
        PlaceboResult result = Pda.Placebo(MadeUp.Panel(series[..2]), MadeUp.From(32));

        Assert.Null(result.RankPValue);
        Assert.Null(result.FalseAlarms.CrossFit);
    }

    [Fact]
    public void Threads_change_no_number()
    {
        Panel panel = MadeUp.Panel(MadeUp.Series(15, 50, 120));

        Assert.Equal(Uppers(1), Uppers(5));

        IEnumerable<double> Uppers(int threads) =>
            Pda.Placebo(panel, MadeUp.From(40), run: new() { Threads = threads })
                .InSpace.Select(one => one.CrossFit.Upper);
    }

    [Fact]
    public void Cancelling_stops_the_run()
    {
        using var stop = new CancellationTokenSource();
        var run = new RunOptions { Threads = 2, Cancellation = stop.Token, Progress = new Canceller(stop) };

        Assert.ThrowsAny<OperationCanceledException>(
            () => Pda.Placebo(MadeUp.Panel(series), MadeUp.From(32), run: run));
    }

    private sealed class Canceller(CancellationTokenSource source) : IProgress<double>
    {
        public void Report(double value) => source.Cancel();
    }
}
