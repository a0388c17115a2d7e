namespace Fspda.Tests.Studies;

public class WarningTests
{
    [Fact]
    public void Healthy_panels_raise_no_warning_but_for_the_odd_wide_interval()
    {
        string[] codes =
            [.. Enumerable.Range(0, 100).SelectMany(i => MadeUp.Fit(MadeUp.Series(i, 80, 20), 60).Codes())];

        Assert.All(codes, code => Assert.Equal("wide-interval", code));
        Assert.InRange(codes.Length, 0, 5);
    }

    [Fact]
    public void A_model_that_fits_only_what_it_has_seen_is_called_overfit() =>
        Assert.Contains("overfit", MadeUp.Fit(MadeUp.Series(1, 30, 60), 20, new() { Size = 13 }).Codes());

    [Fact]
    public void A_trend_is_named_and_the_advice_silences_it()
    {
        double[][] series = [.. MadeUp.Series(2, 50, 8).Select(x => x.Select((v, t) => v + t).ToArray())];

        Assert.Contains("Auto", MadeUp.Fit(series, 40).Warnings.Single(w => w.Code == "non-stationary").Message);
        Assert.DoesNotContain("non-stationary", MadeUp.Fit(series, 40, new() { Method = Method.Auto }).Codes());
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

    [Fact]
    public void A_gap_that_trends_before_the_start_is_named()
    {
        double[][] series = MadeUp.Series(4, 80, 10);
        series[0] = [.. series[0].Select((v, t) => v + (0.05 * t))];

        Assert.Contains("drifting-gap", MadeUp.Fit(series, 60).Codes());
    }

    [Fact]
    public void A_chosen_control_that_is_the_rounded_total_of_all_units_is_named()
    {
        double[][] series = [.. MadeUp.Series(5, 40, 4).Select(x => x.Select(v => 100 * v).ToArray())];
        double[] total = [.. series[0].Select((_, t) => Math.Round(series.Sum(x => x[t])))];

        FitResult fit = MadeUp.Fit([.. series, total], 30, new() { Size = 5 });

        Assert.Contains("\"x5\"", fit.Warnings.Single(warning => warning.Code == "total-as-control").Message);
    }

    [Fact]
    public void A_chosen_control_that_is_called_a_total_is_named()
    {
        double[][] series = MadeUp.Series(5, 40, 1);
        var panel = new Panel(["y", "Grand Total"], MadeUp.Panel(series).Periods, series);

        Assert.Contains("total-as-control", Pda.Fit(panel, MadeUp.From(30), new() { Size = 1 }).Codes());
    }

    [Fact]
    public void A_level_that_looks_like_a_significance_level_is_queried() =>
        Assert.Contains("low-level", MadeUp.Fit(MadeUp.Series(6, 40, 5), 30, new() { Level = 0.05 }).Codes());
}
