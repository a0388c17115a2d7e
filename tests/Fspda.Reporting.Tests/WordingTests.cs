using System.Text.RegularExpressions;

namespace Fspda.Reporting.Tests;

public class WordingTests
{
    [Fact]
    public void A_fit_states_the_effect_then_the_cross_fitted_test_then_the_papers()
    {
        Assert.Matches(
            @"sales for Lakeside was on average 1\.00 below .* an effect of -10\.0%.* -1\.50 to -0\.50, excludes zero"
                + @".* Cross-fitted .* t = -4\.000 p < 0\.001 The paper's .* t = -5\.000 p = 0\.014"
                + @" Conformal p = 0\.040",
            Prose(new MadeUp().Fit()));
    }

    [Fact]
    public void An_interval_that_holds_zero_is_not_called_no_effect()
    {
        string text = Prose(new MadeUp { Error = 0.8 }.Fit());

        Assert.Contains("includes zero: the data neither establish an effect nor rule one out", text);
        Assert.Contains("disagree because the paper's test treats the fitted model as exact", text);
    }

    [Fact]
    public void No_gap_is_neither_above_nor_below()
    {
        Assert.Contains("on average equal to its counterfactual", Prose(MadeUp.Shapes["flat"].Fit()));
    }

    [Fact]
    public void Tests_that_agree_need_no_explanation()
    {
        Assert.DoesNotContain("disagree", Prose(new MadeUp().Fit()));
    }

    [Fact]
    public void Without_an_interval_nothing_is_claimed()
    {
        string text = Prose(new MadeUp { HasTests = false }.Fit());

        Assert.Contains("may well be chance", text);
        Assert.DoesNotContain("zero", text);
    }

    [Theory]
    [InlineData(0.0309, Transform.None, "that is -3.09% if the outcome is a rate, or -3.04% if it is a log.")]
    [InlineData(0.0309, Transform.Growth, "that is -3.09% of growth per month.")]
    [InlineData(0.0309, Transform.LogDiff, "that is -3.04% of growth per month.")]
    [InlineData(0.0309, Transform.Log, "an effect of -10.0% on the original scale (95% interval -14.3% to -5.30%).")]
    [InlineData(1e-8, Transform.None, "intervention: an effect of -10.0% (95%")]
    public void Per_cent_is_given_in_the_sense_that_the_scale_allows(double scale, Transform transform, string expected)
    {
        Assert.Contains(expected, Prose(new MadeUp { Scale = scale, Transform = transform }.Fit()));
    }

    [Fact]
    public void A_summary_counts_the_warnings_and_a_report_has_them_in_full()
    {
        FitResult fit = new MadeUp().Fit();

        Assert.Contains("Read the warning", Prose(fit));
        Assert.DoesNotContain("Beware", Prose(fit));
        Assert.Contains("Beware of &quot;Hill&quot;.", Render.Html(fit));
    }

    [Fact]
    public void Only_the_backtest_marks_a_method_as_best()
    {
        Assert.Matches(@"(?m)^  Lasso .* best$", Render.Text(new MadeUp().Compare()));
        Assert.DoesNotMatch(@"(?m)\d +best$", Render.Text(new MadeUp { HasTests = false }.Compare()));
    }

    [Theory]
    [InlineData(19, "ranks 1st of 20 units (p = 0.050). It stands out")]
    [InlineData(9, "So few units cannot give a p below 5%")]
    public void A_rank_is_judged_by_what_so_many_placebos_can_show(int units, string expected)
    {
        Assert.Contains(expected, Prose(new MadeUp { Units = units }.Placebo()));
    }

    [Fact]
    public void A_simulation_says_shared_settings_once_and_puts_errors_under_their_values()
    {
        string text = Prose(new MadeUp().Simulation());

        Assert.Contains("Every setting has T2 = T1, N = 100 and rho = 0.", text);
        Assert.Contains("Factors T1 Selected RMSPE D1 D2 D3 D4 D5 D6 D7 Forward selection iid 50 6 0.81", text);
        Assert.Contains("0.875 (.003) (.010)", text);
    }

    [Fact]
    public void The_papers_table_fits_80_columns_in_one_piece()
    {
        Assert.Matches("Factors .* D7", Render.Text(new MadeUp().Simulation(), new() { TerminalWidth = 80 }));
    }

    [Theory]
    [InlineData(Frequency.Day, "24 days before")]
    [InlineData(Frequency.Time, "24 periods before")]
    public void Periods_are_called_what_they_are(Frequency frequency, string expected)
    {
        Assert.Contains(expected, Prose(new MadeUp { Frequency = frequency }.Fit()));
    }

    [Theory]
    [InlineData(-0.0308958, "−0.0309")]
    [InlineData(1234567.8, "1,234,568")]
    [InlineData(1.234e-8, "1.23e−8")]
    [InlineData(-1.234e12, "−1.23e12")]
    [InlineData(-0.0, "0")]
    [InlineData(double.NaN, null)]
    public void Numbers_keep_three_digits_at_any_size(double value, string? expected)
    {
        Assert.Equal(expected, Digits.Plain(value));
    }

    [Fact]
    public void A_narrow_interval_gets_the_digits_to_tell_its_ends_apart()
    {
        Assert.Equal("999.92 to 1,000.08", Digits.ForEstimate(1000, 0.04).Range(999.92, 1000.08));
    }

    [Fact]
    public void An_interval_that_barely_excludes_zero_does_not_seem_to_touch_it()
    {
        Assert.Equal("0.00003 to 0.0844", Digits.ForEstimate(0.0422, 0.02).Range(0.00003, 0.0844));
    }

    internal static string Prose(AnalysisResult result, RenderOptions options = null) =>
        Regex.Replace(Render.Text(result, options), @"\s+", " ");
}
