using Fspda.Numerics;

namespace Fspda.Tests.Calibrating;

/// <summary>Where the controls cannot vouch for the interval, the result is still finite and says why.</summary>
public class AwkwardCalibrationTests
{
    private static readonly FitOptions Auto = new() { Method = Method.Auto };

    private static readonly Dictionary<string, Action<double[][]>> Spoilers = new()
    {
        ["a constant control"] = series => Array.Fill(series[2], 3),
        ["constant controls"] = series => Array.ForEach(series[1..], own => Array.Fill(own, 3)),
        ["a duplicated control"] = series => series[2] = series[1],
        ["identical controls"] = series => Array.Fill(series, series[1], 1, series.Length - 1),
        ["a huge control"] = series => Vectors.Rescale(series[1], 1e12),
        ["a huge treated unit"] = series => Vectors.Rescale(series[0], 1e12),
        ["a tiny treated unit"] = series => Vectors.Rescale(series[0], 1e-12),
        ["a large mean"] = series => Array.ForEach(series, own => Vectors.Rescale(own, 1, 1e9)),
        ["a control that wakes late"] = series => series[1].AsSpan(0, 12).Clear(),
        ["controls that stop"] = series => Array.ForEach(series[1..], own => own.AsSpan(12).Clear()),
    };

    public static TheoryData<string> Spoilt => [.. Spoilers.Keys];

    [Theory]
    [MemberData(nameof(Spoilt))]
    public void Awkward_data_gives_a_finite_interval(string name)
    {
        double[][] series = MadeUp.Series(1, 16, 5);
        Spoilers[name](series);

        AssertFinite(MadeUp.Fit(series, 12, Auto));
        AssertFinite(MadeUp.Fit(series, 12, new FitOptions { Calibrate = true }));
    }

    [Theory]
    [InlineData(1, 4, 1)]
    [InlineData(1, 15, 5)]
    [InlineData(2, 4, 9)]
    [InlineData(3, 9, 2)]
    [InlineData(9, 10, 3)]
    [InlineData(10, 4, 3)]
    [InlineData(10, 10, 1)]
    public void Under_ten_controls_or_pre_periods_give_an_interval_and_a_warning(int controls, int pre, int post)
    {
        FitResult fit = MadeUp.Fit(MadeUp.Series(2, pre + post, controls), pre, Auto);

        AssertFinite(fit);
        Assert.Equal(controls < 10, fit.Codes().Contains("few-controls"));
        Assert.Equal(pre < 10, fit.Codes().Contains("short-calibration"));
    }

    [Theory]
    [InlineData(7, 11)]
    [InlineData(50, 50)]
    public void A_large_group_has_every_control_for_a_placebo_and_is_not_told_of_few(int treated, int controls)
    {
        Panel panel = MadeUp.Panel(MadeUp.Series(3, 16, treated + controls - 1));

        FitResult fit = Pda.Fit(panel, new Intervention(panel.Units.Take(treated), "12"), Auto);

        AssertFinite(fit);
        Assert.Equal(controls, fit.Inference.Calibrated.Placebos);
        Assert.DoesNotContain("few-controls", fit.Codes());
    }

    [Fact]
    public void A_unit_that_drifts_from_steady_controls_is_warned_of()
    {
        double[][] series = MadeUp.Series(4, 50, 20);
        FitResult steady = MadeUp.Fit(series, 40, Auto);
        var random = new RandomStream(4, 1);
        double walk = 0;
        series[0] = Array.ConvertAll(series[0], value => value + (walk += 2 * random.Normal()));

        FitResult drifting = MadeUp.Fit(series, 40, Auto);

        Assert.DoesNotContain("unlike-controls", steady.Codes());
        Assert.Contains("unlike-controls", drifting.Codes());
    }

    [Fact]
    public void A_constant_past_gives_no_interval()
    {
        double[][] series = MadeUp.Series(5, 16, 6);
        series[0].AsSpan(0, 12).Fill(1);

        FitResult fit = MadeUp.Fit(series, 12, Auto);

        Assert.True(double.IsFinite(fit.Effect.Average));
        Assert.Null(fit.Inference.Calibrated);
        Assert.Contains("no-variance", fit.Codes());
    }

    [Fact]
    public void A_past_that_copies_a_control_gives_the_effect_but_no_interval()
    {
        double[][] series = MadeUp.Series(5, 16, 6);
        series[0] = [.. series[1].Select((value, t) => value + (t < 12 ? 1 : 3))];

        FitResult fit = MadeUp.Fit(series, 12, Auto);

        Near.Equal(2, fit.Effect.Average, 1e-3);
        Assert.Null(fit.Inference.Calibrated);
        Assert.Contains("no-variance", fit.Codes());
    }

    [Theory]
    [InlineData(Transform.Log)]
    [InlineData(Transform.Diff)]
    [InlineData(Transform.LogDiff)]
    [InlineData(Transform.Growth)]
    public void Each_transform_gives_a_finite_interval(Transform transform) =>
        AssertFinite(MadeUp.Fit(MadeUp.Series(6, 18, 5), 14, Auto with { Transform = transform }));

    [Fact]
    public void The_treated_units_anticipated_periods_are_not_read()
    {
        double[][] series = MadeUp.Series(7, 22, 6);
        FitResult before = MadeUp.Fit(series, 18, Auto with { Anticipation = 2 });
        Vectors.Rescale(series[0].AsSpan(16, 2), 9);

        FitResult after = MadeUp.Fit(series, 18, Auto with { Anticipation = 2 });

        AssertFinite(after);
        Assert.Equal(before.Inference.Calibrated.Lower, after.Inference.Calibrated.Lower);
    }

    [Fact]
    public void Covariates_are_no_placebos_and_auto_refuses_them()
    {
        Panel panel = MadeUp.Panel(MadeUp.Series(8, 24, 6)).With("price", MadeUp.Series(9, 24, 6));
        var options = new FitOptions { Calibrate = true, Covariates = ["price"] };

        FitResult fit = Pda.Fit(panel, MadeUp.From(20), options);

        AssertFinite(fit);
        Assert.Equal(6, fit.Inference.Calibrated.Placebos);
        OptionException refusal = Assert.Throws<OptionException>(
            () => Pda.Fit(panel, MadeUp.From(20), options with { Method = Method.Auto }));
        Assert.StartsWith("Covariates does not apply", refusal.Message);
    }

    [Fact]
    public void The_conformal_test_finds_a_large_effect()
    {
        double[][] series = MadeUp.Series(10, 32, 6);
        Vectors.Rescale(series[0].AsSpan(29), 1, 30);

        FitResult fit = MadeUp.Fit(series, 29, Auto with { Conformal = true });

        Assert.InRange(fit.Inference.Conformal.PValue, 1.0 / 32, 0.1);
    }

    [Fact]
    public void Of_many_controls_sixty_are_placebos_and_the_nearest_hundred_are_used()
    {
        double[][] series = MadeUp.Series(11, 16, 130);
        series[130] = [.. series[0].Zip(MadeUp.Noise(new RandomStream(11, 1), 16), (y, e) => y + (0.02 * e))];

        FitResult fit = MadeUp.Fit(series, 12, Auto);

        AssertFinite(fit);
        Assert.Equal(60, fit.Inference.Calibrated.Placebos);
        Assert.InRange(fit.Model.Controls.Count, 1, 100);
        Assert.Equal("x130", fit.Model.Controls.MaxBy(control => control.Importance).Unit);
    }

    private static void AssertFinite(FitResult fit)
    {
        CalibratedTest test = fit.Inference.Calibrated;
        Assert.NotNull(test);
        Assert.InRange(test.PValue, 0, 1);
        Assert.InRange(test.StandardError, double.Epsilon, double.MaxValue);
        Assert.InRange(fit.Effect.Average, test.Lower, test.Upper);
        Assert.All(fit.Series, point => Assert.True(double.IsFinite(point.Counterfactual)));
        Assert.All(
            fit.Series.TakeLast(fit.Data.PostPeriods),
            point => Assert.InRange(point.Upper.Value - point.Lower.Value, double.Epsilon, double.MaxValue));
    }
}
