using Fspda.Numerics;

namespace Fspda.Tests.Calibrating;

/// <summary>The studies with <c>auto</c>, and how a run of it is watched and stopped.</summary>
public class AutoStudyTests
{
    private static readonly FitOptions Auto = new() { Method = Method.Auto };

    [Fact]
    public void Placebo_repeats_the_fit_and_counts_no_false_alarms_among_the_controls()
    {
        double[][] series = MadeUp.Series(1, 24, 6);
        Vectors.Rescale(series[0].AsSpan(20), 1, 20);

        PlaceboResult result = Pda.Placebo(MadeUp.Panel(series), MadeUp.From(20), Auto);

        Assert.Equal(MadeUp.Fit(series, 20, Auto).Inference.Calibrated.Lower, result.Fit.Inference.Calibrated.Lower);
        Near.Equal(1.0 / 7, result.RankPValue);
        Assert.Null(result.FalseAlarms.CrossFit);
        Assert.Null(result.FalseAlarms.Hac);
        Assert.All(result.InSpace, own => Assert.Null(own.Calibrated));
        Assert.NotEmpty(result.InTime);
        Assert.All(result.InTime, own => Assert.InRange(own.Effect, own.Calibrated.Lower, own.Calibrated.Upper));
    }

    [Fact]
    public void A_staggered_effect_moves_the_pooled_interval_and_not_its_width()
    {
        double[][] series = MadeUp.Series(2, 24, 11);
        Intervention[] starts = [new("y", "16"), new("x1", "20")];
        StaggeredResult before = Pda.Staggered(MadeUp.Panel(series), starts, Auto);
        Vectors.Rescale(series[0].AsSpan(16), 1, 5);
        Vectors.Rescale(series[1].AsSpan(20), 1, 5);

        StaggeredResult after = Pda.Staggered(MadeUp.Panel(series), starts, Auto);

        Near.Equal(before.AverageEffect + 5, after.AverageEffect);
        Near.Equal(before.Calibrated.Lower + 5, after.Calibrated.Lower);
        Near.Equal(before.Calibrated.Upper + 5, after.Calibrated.Upper);
    }

    [Fact]
    public void The_detectable_effect_is_in_the_outcomes_unit()
    {
        double[][] series = MadeUp.Series(3, 30, 6);
        var experiment = new Experiment { Treated = ["y"], Horizons = [4] };
        HorizonPower before = Pda.Power(MadeUp.Panel(series), experiment, Auto).Candidates[0].Horizons[0];
        Array.ForEach(series, own => Vectors.Rescale(own, 8));

        HorizonPower after = Pda.Power(MadeUp.Panel(series), experiment, Auto).Candidates[0].Horizons[0];

        Assert.True(before.MinimumDetectableEffect > 0);
        Near.Equal(8 * before.MinimumDetectableEffect, after.MinimumDetectableEffect, 1e-6);
        Assert.Equal(after.Curve.Select(point => point.Power).Order(), after.Curve.Select(point => point.Power));
    }

    [Fact]
    public void Progress_rises_in_steps_to_one()
    {
        List<double> seen = [];
        var run = new RunOptions { Threads = 1, Progress = new Watcher(seen.Add) };

        Pda.Fit(MadeUp.Panel(MadeUp.Series(4, 16, 12)), MadeUp.From(12), Auto, run);

        Assert.Equal(seen.Order(), seen);
        Assert.True(seen.Distinct().Count() >= 10);
        Near.Equal(1, seen[^1]);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.6)]
    public void A_run_that_is_cancelled_midway_stops(double share)
    {
        using var source = new CancellationTokenSource();
        var watcher = new Watcher(done =>
        {
            if (done >= share)
            {
                source.Cancel();
            }
        });
        var run = new RunOptions { Threads = 2, Progress = watcher, Cancellation = source.Token };

        Assert.Throws<OperationCanceledException>(
            () => Pda.Fit(MadeUp.Panel(MadeUp.Series(5, 16, 12)), MadeUp.From(12), Auto, run));
    }

    /// <summary>Reports at once, where <see cref="Progress{T}"/> would report later on another thread.</summary>
    private sealed class Watcher(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
