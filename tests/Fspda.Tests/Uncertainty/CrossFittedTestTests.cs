using Fspda.Numerics;

namespace Fspda.Tests.Uncertainty;

public class CrossFittedTestTests
{
    [Fact]
    public void A_gap_that_was_already_widening_is_not_called_an_effect()
    {
        double[][] series = MadeUp.Series(10, 45, 20);
        series[0] = [.. series[0].Select((v, t) => v + t)];

        FitResult fit = MadeUp.Fit(series, 30, new() { Method = Method.Did });

        // The middles of the two periods lie 22.5 apart.
        Assert.InRange(fit.Effect.Average, 21, 24);
        Assert.InRange(fit.Inference.CrossFit.StandardError, 22.5, 32);
        Assert.All(fit.Series.Skip(30), point => Assert.InRange(0, point.Lower.Value, point.Upper.Value));
    }

    [Fact]
    public void A_mild_trend_in_the_treated_unit_alone_seldom_raises_a_false_alarm()
    {
        int alarms = Enumerable.Range(0, 100).Count(seed =>
        {
            double[][] series = MadeUp.Series(seed, 60, 30);
            series[0] = [.. series[0].Select((v, t) => v + (0.07 * t))];
            return MadeUp.Fit(series, 40).Inference.CrossFit.PValue < 0.05;
        });

        Assert.InRange(alarms, 0, 7);
    }

    [Fact]
    public void A_gap_that_was_always_there_is_not_called_an_effect()
    {
        double[][] series = MadeUp.Series(10, 45, 20);
        Vectors.Rescale(series[0], 1, 30);

        FitResult fit = MadeUp.Fit(series, 30, new() { Method = Method.SyntheticControl });

        Assert.InRange(fit.Effect.Average, 20, 40);
        Assert.InRange(0, fit.Inference.CrossFit.Lower, fit.Inference.CrossFit.Upper);
        Assert.Contains("poor-fit", fit.Codes());
    }

    [Fact]
    public void A_lag_as_long_as_the_post_period_gives_no_test()
    {
        FitResult fit = MadeUp.Fit(MadeUp.Series(12, 40, 5), 30, new() { Lag = 10 });

        Assert.Null(fit.Inference.Hac);
        Assert.Contains("smaller Lag", fit.Warnings.Single(warning => warning.Code == "too-few-periods").Message);
    }

    [Fact]
    public void A_constant_effect_moves_the_interval_and_keeps_its_width()
    {
        double[][] series = MadeUp.Series(10, 60, 20);
        CrossFitTest without = MadeUp.Fit(series, 40).Inference.CrossFit;
        Vectors.Rescale(series[0].AsSpan(40), 1, 5);

        CrossFitTest with = MadeUp.Fit(series, 40).Inference.CrossFit;

        Near.Equal([without.Lower + 5, without.Upper + 5], [with.Lower, with.Upper]);
        Assert.InRange(with.PValue, 0, 0.001);
    }

    /// <summary>The critical values are R's qt(1 − (1 − level)/2, df).</summary>
    [Theory]
    [InlineData(0.95, 1, 12.7062047361747)]
    [InlineData(0.95, 4, 2.77644510519779)]
    [InlineData(0.99, 2, 9.92484320091829)]
    [InlineData(0.9, 30, 1.69726088659396)]
    public void Critical_values_and_p_values_are_Students(double level, double df, double critical)
    {
        Near.Equal(critical, Distributions.StudentCritical(level, df), 1e-11);
        Near.Equal(1 - level, Distributions.StudentPValue(-critical, df), 1e-11);
    }

    [Fact]
    public void One_post_period_has_a_cross_fitted_test_but_not_the_papers()
    {
        FitResult fit = MadeUp.Fit(MadeUp.Series(11, 31, 5), 30);

        Assert.Null(fit.Inference.Hac);
        Assert.NotNull(fit.Inference.CrossFit);
        Assert.Contains("too-few-periods", fit.Codes());
    }

    [Fact]
    public void Four_pre_periods_have_the_papers_test_but_no_cross_fitted_one()
    {
        FitResult fit = MadeUp.Fit(MadeUp.Series(11, 12, 5), 4);

        Assert.Null(fit.Inference.CrossFit);
        Assert.Null(fit.Series[^1].Lower);
        Assert.NotNull(fit.Inference.Hac);
        Assert.Contains("too-few-periods", fit.Codes());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(9)]
    public void A_truncated_variance_that_is_not_positive_gives_no_test(int lag)
    {
        double[][] series = MadeUp.Series(12, 40, 5);
        series[0] = [.. series[0].Select((v, t) => t < 30 ? v : v + (t % 2 * 100))];

        FitResult fit = MadeUp.Fit(series, 30, new() { Variance = Variance.Truncated, Lag = lag });

        Assert.Null(fit.Inference.Hac);
        Assert.Contains("no-variance", fit.Codes());
    }
}
