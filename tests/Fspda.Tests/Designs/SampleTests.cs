namespace Fspda.Tests.Designs;

public class SampleTests
{
    private readonly double[][] series = MadeUp.Series(7, 40, 6);

    [Fact]
    public void A_window_gives_the_fit_of_a_file_that_holds_only_it()
    {
        FitResult windowed = MadeUp.Fit(series, 25, new() { From = "5", To = "34", Transform = Transform.Diff });
        FitResult cut = MadeUp.Fit([.. series.Select(x => x[5..35])], 20, new() { Transform = Transform.Diff });

        Assert.Equal(cut.Series.Select(point => point.Effect), windowed.Series.Select(point => point.Effect));
        Assert.Equal("6", windowed.Series[0].Period.ToString());
    }

    [Fact]
    public void Anticipation_gives_the_fit_of_a_file_without_those_periods()
    {
        FitResult fit = MadeUp.Fit(series, 30, new() { Anticipation = 3, Conformal = true });
        FitResult cut =
            MadeUp.Fit([.. series.Select(x => x[..27].Concat(x[30..]).ToArray())], 27, new() { Conformal = true });

        Assert.Equal((27, 10), (fit.Data.PrePeriods, fit.Data.PostPeriods));
        Near.Equal(
            cut.Series.Select(point => point.Upper ?? point.Effect),
            fit.Series.Select(point => point.Upper ?? point.Effect));
        Near.Equal(cut.Inference.CrossFit.PValue, fit.Inference.CrossFit.PValue);
        Near.Equal(cut.Inference.Conformal.PValue, fit.Inference.Conformal.PValue);
    }

    [Fact]
    public void A_start_early_in_the_sample_works() => Assert.Equal(34, MadeUp.Fit(series, 6).Data.PostPeriods);

    [Theory]
    [InlineData(Transform.Log, 0)]
    [InlineData(Transform.Diff, 0)]
    [InlineData(Transform.LogDiff, 0)]
    [InlineData(Transform.Growth, 0)]
    [InlineData(Transform.LogDiff, 2)]
    public void Levels_recover_the_untreated_path(Transform transform, int anticipation)
    {
        // The treated unit is twice a control until it jumps by a tenth, early if that is anticipated.
        series[0] = [.. series[1].Select((v, t) => 2 * v * (t < 30 - anticipation ? 1 : 1.1))];

        FitResult fit = MadeUp.Fit(series, 30, new() { Transform = transform, Anticipation = anticipation });

        Near.Equal(series[1][30..].Select(v => 2 * v), fit.Levels.TakeLast(10).Select(point => point.Counterfactual));
        Near.Equal(series[0][30..], fit.Levels.TakeLast(10).Select(point => point.Observed));
        Near.Equal(0.1, fit.Effect.Relative);
        Near.Equal(0.2 * series[1][30..].Sum(), fit.Effect.Total);
    }

    [Fact]
    public void There_is_no_relative_effect_where_the_counterfactual_changes_sign()
    {
        double mean = series[0].Average();

        Assert.Null(MadeUp.Fit([[.. series[0].Select(v => v - mean)], .. series[1..]], 20).Effect.Relative);
    }

    [Fact]
    public void Several_treated_units_are_their_mean_and_none_is_a_control()
    {
        FitResult group = Pda.Fit(MadeUp.Panel(series), new Intervention(["y", "x1"], "30"));
        FitResult mean = MadeUp.Fit([[.. series[0].Zip(series[1], (a, b) => (a + b) / 2)], .. series[2..]], 30);

        Assert.Equal(5, group.Data.Controls);
        Near.Equal(mean.Effect.Average, group.Effect.Average);
        Near.Equal(2 * mean.Effect.Cumulative, group.Effect.CumulativeTotal);
    }

    [Fact]
    public void A_covariate_joins_the_candidates_under_its_units_name()
    {
        double[][] prices = MadeUp.Series(8, 40, 6);
        series[0] = [.. prices[3].Zip(series[0], (price, y) => (5 * price) + (0.1 * y))];

        FitResult fit =
            Pda.Fit(MadeUp.Panel(series).With("price", prices), MadeUp.From(30), new() { Covariates = ["price"] });

        Assert.Equal(12, fit.Data.Controls);
        Assert.Equal("x3:price", fit.Chosen()[0]);
    }

    [Fact]
    public void Gaps_trim_the_treated_units_ends_and_drop_controls()
    {
        FitResult expected = MadeUp.Fit([.. series[..6].Select(x => x[2..39])], 28);
        series[0][0] = series[0][1] = series[0][39] = double.NaN;
        series[1][0] = series[6][12] = double.NaN;

        FitResult fit = MadeUp.Fit(series, 30);

        Assert.Equal(expected.Effect.Average, fit.Effect.Average);
        Assert.Equal("x6", Assert.Single(fit.Data.Dropped).Unit);
        Assert.Contains("0 to 1 and 39", fit.Warnings.Single(w => w.Code == "trimmed-periods").Message);
        Assert.Contains("\"x6\" (no value in 12)", fit.Warnings.Single(w => w.Code == "dropped-controls").Message);
    }

    [Theory]
    [InlineData(10, true)]
    [InlineData(27, true)]
    [InlineData(28, false)]
    [InlineData(30, false)]
    [InlineData(31, true)]
    [InlineData(38, false)]
    public void Interpolation_fills_inner_gaps_but_never_across_the_start(int gap, bool filled)
    {
        series[1][gap] = series[1][gap + 1] = double.NaN;

        FitResult fit = MadeUp.Fit(series, 30, new() { Missing = MissingValues.Interpolate });

        Assert.Equal(filled ? 6 : 5, fit.Data.Controls);
        Assert.Equal(filled, fit.Codes().Contains("interpolated-values"));
    }

    [Fact]
    public void Interpolation_draws_a_straight_line()
    {
        series[1][10] = ((2 * series[1][9]) + series[1][12]) / 3;
        series[1][11] = (series[1][9] + (2 * series[1][12])) / 3;
        FitResult expected = MadeUp.Fit(series, 30, new() { Size = 6 });
        series[1][10] = series[1][11] = double.NaN;

        FitResult fit = MadeUp.Fit(series, 30, new() { Size = 6, Missing = MissingValues.Interpolate });

        Near.Equal(expected.Effect.Average, fit.Effect.Average);
    }

    [Theory]
    [InlineData(1, 5, double.NaN, "values are missing for \"x1\" (5)")]
    [InlineData(2, 7, 0, "needs positive values, but \"x2\" is 0 in 7")]
    [InlineData(3, 9, 1e300, "\"x3\" is 1E+300 in 9")]
    public void A_cell_that_cannot_be_used_is_named(int unit, int period, double value, string message)
    {
        series[unit][period] = value;
        var options = new FitOptions { Missing = MissingValues.Error, Transform = Transform.Log };

        Assert.Contains(message, Assert.Throws<PanelException>(() => MadeUp.Fit(series, 30, options)).Message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_column_of_flags_or_of_starts_gives_the_treatment(bool starts)
    {
        double[][] marks =
            [.. series.Select((x, j) => x.Select((_, t) => j > 0 ? 0.0 : starts ? 30 : t >= 30 ? 1 : 0).ToArray())];

        FitResult fit = Pda.Fit(MadeUp.Panel(series).With("law", marks), Intervention.FromColumn("law"));

        Assert.Equal(MadeUp.Fit(series, 30).Effect.Average, fit.Effect.Average);
    }

    [Theory]
    [InlineData(Method.Did)]
    [InlineData(Method.ForwardDid)]
    [InlineData(Method.SyntheticControl)]
    public void A_method_that_averages_outcomes_takes_no_covariates(Method method)
    {
        Panel panel = MadeUp.Panel(series).With("price", MadeUp.Series(8, 40, 6));
        var options = new FitOptions { Covariates = ["price"] };

        Assert.Throws<OptionException>(() => Pda.Fit(panel, MadeUp.From(30), options with { Method = method }));
        Assert.Contains(method, Pda.Compare(panel, MadeUp.From(30), options).Skipped.Select(one => one.Method));
    }

    [Fact]
    public void Growth_from_almost_nothing_is_refused()
    {
        series[2][7] = 1e-200;

        var refusal =
            Assert.Throws<PanelException>(() => MadeUp.Fit(series, 30, new() { Transform = Transform.Growth }));

        Assert.Contains("\"x2\" is so near zero in 7", refusal.Message);
    }
}
