namespace Fspda.Tests.Studies;

public class ControlBreakTests
{
    [Theory]
    [InlineData(Method.Forward, 10, 1)]
    [InlineData(Method.Forward, 0.1, 1)]
    [InlineData(Method.Forward, 0, 5)]
    [InlineData(Method.Auto, 10, 1)]
    [InlineData(Method.Auto, 0, 5)]
    [InlineData(Method.Did, 10, 1)]
    public void A_slipped_decimal_or_a_closure_is_named_and_the_remedy_silences_it(
        Method method, double factor, int periods)
    {
        double[][] series = Sales(1);
        var options = new FitOptions { Method = method };
        string control = MadeUp.Fit(series, 30, options).Chosen()[0];
        double[] broken = series[MadeUp.Panel(series).Units.ToList().IndexOf(control)];
        for (int t = 35; t < 35 + periods; t++)
        {
            broken[t] *= factor;
        }

        Warning warning = MadeUp.Fit(series, 30, options).Warnings.Single(one => one.Code == "control-break");

        Assert.Equal((control, "35"), (warning.Place.Unit, warning.Place.Period));
        Assert.Equal([control], Assert.Single(warning.Remedies).Values);
        Assert.DoesNotContain("control-break", MadeUp.Fit(series, 30, options with { Exclude = [control] }).Codes());
    }

    [Fact]
    public void A_closure_is_named_whenever_it_changes_the_interval_even_if_only_a_refit_uses_that_control()
    {
        FitResult whole = MadeUp.Fit(Sales(2), 30);
        int unchosen = 0;
        foreach (int control in Enumerable.Range(1, 10))
        {
            double[][] series = Sales(2);
            series[control].AsSpan(30).Clear();
            FitResult fit = MadeUp.Fit(series, 30);
            bool matters = fit.Inference.Leading.StandardError > 2 * whole.Inference.Leading.StandardError;
            bool isChosen = whole.Chosen().Contains($"x{control}");
            unchosen += matters && !isChosen ? 1 : 0;
            Assert.Equal(matters || isChosen, fit.Codes().Contains("control-break"));
        }

        Assert.NotEqual(0, unchosen);
    }

    [Fact]
    public void A_shock_to_every_unit_and_a_large_effect_are_no_breaks()
    {
        double[][] shocked = Sales(3);
        Array.ForEach(shocked, series => series[33] *= 3);
        double[][] lifted = Sales(3);
        lifted[0] = [.. lifted[0].Select((value, t) => t < 30 ? value : 5 * value)];

        Assert.DoesNotContain("control-break", MadeUp.Fit(shocked, 30).Codes());
        Assert.DoesNotContain("control-break", MadeUp.Fit(lifted, 30).Codes());
    }

    [Fact]
    public void Growth_that_the_controls_share_is_no_extrapolation()
    {
        double[][] series = [.. Sales(4).Select(own => own.Select((value, t) => value * Math.Pow(1.1, t)).ToArray())];

        Assert.DoesNotContain("extrapolation", MadeUp.Fit(series, 20).Codes());
    }

    [Fact]
    public void A_comparison_names_the_broken_control()
    {
        double[][] series = Sales(5);
        series[4][34] *= 100;

        CompareResult study = Pda.Compare(MadeUp.Panel(series), MadeUp.From(30));

        Assert.Equal("x4", study.Warnings.Single(warning => warning.Code == "control-break").Place.Unit);
    }

    [Fact]
    public void A_sample_of_placebos_is_the_same_in_any_order_of_the_units()
    {
        double[][] series = MadeUp.Series(6, 40, 40);

        Assert.Equal(Sampled(series), Sampled([series[0], .. series.Skip(1).Reverse()]));

        static double[] Sampled(double[][] series) =>
        [
            .. Pda.Placebo(MadeUp.Panel(series), MadeUp.From(30), new() { MaxPlacebos = 9 }).InSpace
                .Select(fit => Math.Round(fit.Effect, 8))
                .Order(),
        ];
    }

    private static double[][] Sales(int seed) =>
        [.. MadeUp.Series(seed, 40, 10).Select(series => Array.ConvertAll(series, value => value + 100))];
}
