namespace Fspda.Tests.Studies;

public class WarningTests
{
    [Fact]
    public void Healthy_panels_raise_no_warning() =>
        Assert.All(Enumerable.Range(0, 100), seed => Assert.Empty(MadeUp.Fit(MadeUp.Series(seed, 80, 20), 60).Codes()));

    [Fact]
    public void A_model_that_fits_only_what_it_has_seen_is_called_overfit() =>
        Assert.Contains("overfit", MadeUp.Fit(MadeUp.Series(1, 30, 60), 20, new() { Size = 13 }).Codes());

    [Fact]
    public void A_trend_is_named_and_a_difference_cures_it()
    {
        double[][] series = [.. MadeUp.Series(2, 50, 8).Select(x => x.Select((v, t) => v + t).ToArray())];

        Assert.Contains("--transform", MadeUp.Fit(series, 40).Warnings.Single(w => w.Code == "non-stationary").Message);
        Assert.DoesNotContain("non-stationary", MadeUp.Fit(series, 40, new() { Transform = Transform.Diff }).Codes());
    }

    [Fact]
    public void A_chosen_control_far_outside_its_range_is_named()
    {
        double[][] series = MadeUp.Series(3, 50, 2);
        series[2][45] += 30;

        Warning warning = MadeUp.Fit(series, 40, new() { Size = 2 }).Warnings.Single(w => w.Code == "extrapolation");

        Assert.Contains("\"x2\"", warning.Message);
        Assert.DoesNotContain("\"x1\"", warning.Message);
    }
}
