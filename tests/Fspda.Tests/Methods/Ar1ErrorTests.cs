using Fspda.Estimators;
using Fspda.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Fspda.Tests.EveryMethod;

public class Ar1ErrorTests
{
    private static readonly FitOptions Gls = new() { Method = Method.Ols, Errors = ErrorModel.Ar1 };

    [Theory]
    [InlineData(0, 0, true, 0.7)]
    [InlineData(0, 6, true, 0.7)]
    [InlineData(10, 12, true, -0.6)]
    [InlineData(10, 13, false, 0.9)]
    [InlineData(24, 30, true, 0.7)]
    public void The_fit_maximises_the_likelihood_of_the_full_covariance_matrix(
        int holeStart, int holeEnd, bool intercept, double truth)
    {
        var made = new MadeUpTask(holeEnd, rows: 36, columns: 3) { Rows = new(30, holeStart, holeEnd) };
        Vectors.AddScaled(made.Target, 2, Persistent(new RandomStream(holeEnd, 1), 36, truth));

        LinearModel model = made.Fit(Gls with { Intercept = intercept });

        int[] times = [.. Enumerable.Range(0, 30).Where(made.Rows.Contains)];
        double rho = model.ErrorAutocorrelation.Value;
        (double deviance, double[] coefficients, double last) = Literal(rho);
        Near.Equal(coefficients, intercept ? [.. model.Coefficients, model.Intercept] : model.Coefficients, 1e-8);
        double[] others = [rho - 1e-4, rho + 1e-4, .. Enumerable.Range(-19, 39).Select(i => i / 20.0)];
        Assert.All(others, other => Assert.True(deviance < Literal(other).Deviance));
        Near.Equal(
            [.. Enumerable.Range(0, 36).Select(t => t < 30 ? 0 : Math.Pow(rho, t - times[^1]) * last)], model.Carried);

        (double Deviance, double[] Coefficients, double Last) Literal(double at)
        {
            int n = times.Length;
            var x = CreateMatrix.Dense(n, intercept ? 4 : 3, (i, j) => j == 3 ? 1 : made.Columns[j][times[i]]);
            var y = CreateVector.Dense(made.Rows.Gather(made.Target));
            var covariance = CreateMatrix.Dense(n, n, (i, j) => Math.Pow(at, Math.Abs(times[i] - times[j]))).Cholesky();
            var weighted = covariance.Solve(x).Transpose();
            var beta = (weighted * x).Solve(weighted * y);
            var e = y - (x * beta);
            return ((n * Math.Log(e * covariance.Solve(e))) + covariance.DeterminantLn, beta.ToArray(), e[n - 1]);
        }
    }

    [Theory]
    [InlineData(Method.Forward)]
    [InlineData(Method.BestSubset)]
    [InlineData(Method.PostLasso)]
    [InlineData(Method.Backward)]
    public void The_controls_are_chosen_as_before_and_the_post_period_is_not_read(Method method)
    {
        double[][] series = Series(1, 0.7);
        FitResult fit = MadeUp.Fit(series, 60, Gls with { Method = method });
        Vectors.Rescale(series[0].AsSpan(60), -3, 50);

        FitResult changed = MadeUp.Fit(series, 60, Gls with { Method = method });

        FitResult ordinary = MadeUp.Fit(series, 60, new() { Method = method });
        Assert.Equal(ordinary.Chosen(), fit.Chosen());
        Assert.Null(ordinary.Model.ErrorAutocorrelation);
        Assert.Equal(fit.Series.Select(at => at.Counterfactual), changed.Series.Select(at => at.Counterfactual));
    }

    [Fact]
    public void With_persistent_errors_the_first_period_is_predicted_better_and_false_alarms_stay_rare()
    {
        double[][][] panels = [.. Enumerable.Range(0, 300).Select(seed => Series(seed, 0.8))];

        FitResult[] fits = Array.ConvertAll(panels, series => MadeUp.Fit(series, 60, Gls));

        // With ρ known, the ratio of the squared errors would be 1 − ρ², or 0.36.
        double ordinary = panels.Sum(series => FirstError(MadeUp.Fit(series, 60, new() { Method = Method.Ols })));
        Assert.InRange(fits.Sum(FirstError) / ordinary, 0, 0.6);
        Assert.InRange(fits.Count(fit => fit.Inference.CrossFit.PValue < 0.05) / 300.0, 0, 0.08);

        static double FirstError(FitResult fit) => Math.Pow(fit.Series[60].Effect, 2);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_rho_at_the_boundary_is_a_warning(int sign)
    {
        double[][] series = Series(2, 0);
        series[0] = [.. series[1].Select((value, t) => value + (sign > 0 ? t : t % 2))];

        FitResult fit = MadeUp.Fit(series, 60, Gls);

        Assert.InRange(sign * fit.Model.ErrorAutocorrelation.Value, 0.98, 1);
        Assert.Contains("autocorrelation-boundary", fit.Codes());
        Assert.True(double.IsFinite(fit.Effect.Average));
        Assert.DoesNotContain("autocorrelation-boundary", MadeUp.Fit(Series(2, 0.5), 60, Gls).Codes());
    }

    [Fact]
    public void An_exact_fit_has_no_rho_and_a_model_without_controls_has_one()
    {
        double[][] series = Series(3, 0.5);
        FitOptions empty = Gls with { Method = Method.Forward, Size = 0 };

        Assert.Null(MadeUp.Fit([series[1], .. series[1..]], 60, Gls).Model.ErrorAutocorrelation);
        Assert.NotNull(MadeUp.Fit(series, 60, empty with { Intercept = false }).Model.ErrorAutocorrelation);
        Assert.DoesNotContain("poor-fit", MadeUp.Fit(series, 60, empty).Codes());
    }

    private static double[][] Series(int seed, double rho)
    {
        double[][] series = MadeUp.Series(seed, periods: 70, controls: 5, noise: 0.2);
        Vectors.AddScaled(series[0], 1, Persistent(new RandomStream(seed, 1), 70, rho));
        return series;
    }

    private static double[] Persistent(RandomStream random, int length, double rho)
    {
        double[] errors = MadeUp.Noise(random, length);
        errors[0] /= Math.Sqrt(1 - (rho * rho));
        for (int t = 1; t < length; t++)
        {
            errors[t] += rho * errors[t - 1];
        }

        return errors;
    }
}
