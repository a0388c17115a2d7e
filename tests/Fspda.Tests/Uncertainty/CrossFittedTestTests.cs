using Fspda.Numerics;
using Fspda.Uncertainty;
using MathNet.Numerics.Distributions;

namespace Fspda.Tests.Uncertainty;

public class CrossFittedTestTests
{
    [Theory]
    [InlineData(1, 0)]
    [InlineData(30, 0)]
    [InlineData(1, 3)]
    public void Follows_the_documented_formulas_with_refits_made_as_separate_fits(double laterScale, double wave)
    {
        const int Pre = 30;
        const int Post = 12;
        double[][] series =
        [
            .. MadeUp.Series(9, Pre + Post, 15).Select(x => x.Select((v, t) => t < Pre ? v : v * laterScale).ToArray()),
        ];
        series[0] = [.. series[0].Select((v, t) => v + (wave * Math.Sin(t / 1.5)))];
        FitResult fit = MadeUp.Fit(series, Pre);
        double[] full = Predict(fit.Model, series);
        double[][] shifts =
        [
            .. from k in Enumerable.Range(0, 5)
               let rest = series.Select(x => x.Where((_, t) => t / 6 != k).ToArray()).ToArray()
               select Predict(MadeUp.Fit(rest, Pre - 6).Model, series).Zip(full, (refit, own) => refit - own).ToArray(),
        ];
        double[] gaps = [.. series[0].Zip(full, (y, counterfactual) => y - counterfactual)];
        double[] heldOut = [.. gaps[..Pre].Select((gap, t) => gap - shifts[t / 6][t])];

        // ⌊0.8·30^⅔⌋ = 7 and ⌊0.4·12^⅔⌋ = 2 terms.
        double scale = (1.0 / Pre) + (1.0 / Post);
        double[] e = [.. heldOut.Select(value => value - heldOut.Average())];
        double rho = Math.Clamp(e.Skip(1).Zip(e, (a, b) => a * b).Sum() / e.Sum(a => a * a), 0, 0.7);
        double noise = scale * Cosines(heldOut, 7)
            .Select((term, j) => term * (1 + (rho * rho) - (2 * rho * Math.Cos(Math.PI * (j + 1) / Pre))))
            .Select(term => term / Math.Pow(1 - rho, 2))
            .Concat(Cosines(gaps[Pre..], 2)).Average();
        double scatter = shifts.Average(shift => shift[..Pre].Average(s => s * s));
        double drift =
            4 * Math.Max(0, shifts.Average(shift => Math.Pow(shift[Pre..].Average(), 2)) - (7 * scatter * scale));
        double df = Math.Pow(noise + drift, 2) / ((noise * noise / 9) + (drift * drift / 4));
        double lastDrift =
            4 * Math.Max(0, shifts.Average(shift => shift[^1] * shift[^1]) - (7 * scatter * (1 + (1.0 / Pre))));

        Assert.True(laterScale == 1 || drift > noise);
        Assert.True(wave == 0 || rho > 0.2);
        Near.Equal(Math.Sqrt(noise + drift), fit.Inference.CrossFit.StandardError);
        Near.Equal(df, fit.Inference.CrossFit.DegreesOfFreedom);
        Near.Equal(
            gaps[Pre..].Average() + (StudentT.InvCDF(0, 1, df, 0.975) * Math.Sqrt(noise + drift)),
            fit.Inference.CrossFit.Upper,
            1e-7);
        Near.Equal(
            gaps[^1] - (2.045229642 * Math.Sqrt(heldOut.Average(r => r * r) + lastDrift)), fit.Series[^1].Lower, 1e-7);
    }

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

    private static double[] Predict(Model model, double[][] series)
    {
        Panel panel = MadeUp.Panel(series);
        return
        [
            .. series[0].Select((_, t) => model.Intercept + model.Controls.Sum(c => c.Coefficient * panel[c.Unit][t])),
        ];
    }

    private static IEnumerable<double> Cosines(double[] x, int count) => Enumerable.Range(1, count)
        .Select(
            j => 2.0 / x.Length * Math.Pow(
                x.Select((v, t) => v * Math.Cos(Math.PI * j * (t + 0.5) / x.Length)).Sum(), 2));
}
