using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Fspda.Tests.Uncertainty;

/// <summary>
/// The steps of docs/how-it-works/intervals.md, written out literally, with each refit made as a separate fit.
/// </summary>
public class CrossFitFormulaTests
{
    private const int Pre = 30;
    private const int Post = 12;

    [Theory]
    [InlineData(1, 0, 0, Method.Forward)]
    [InlineData(30, 0, 0, Method.Forward)]
    [InlineData(1, 3, 0, Method.Forward)]
    [InlineData(1, 0, 0.3, Method.Forward)]
    [InlineData(1, 0, 0.3, Method.SyntheticControl)]
    public void The_test_follows_the_formulas(double laterScale, double wave, double slope, Method method)
    {
        double[][] series =
            [
                .. MadeUp.Series(9, Pre + Post, 15)
                    .Select(x => x.Select((v, t) => t < Pre ? v : v * laterScale).ToArray()),
            ];
        series[0] = [.. series[0].Select((v, t) => v + (wave * Math.Sin(t / 1.5)) + (slope * t))];
        var options = new FitOptions { Method = method };
        FitResult fit = MadeUp.Fit(series, Pre, options);
        double[] full = Predict(fit.Model, series);
        double[][] shifts =
        [
            .. from k in Enumerable.Range(0, 5)
               let rest = series.Select(x => x.Where((_, t) => t / 6 != k).ToArray()).ToArray()
               let refit = Predict(MadeUp.Fit(rest, Pre - 6, options).Model, series)
               select refit.Zip(full, (one, other) => one - other).ToArray(),
        ];
        double[] gaps = [.. series[0].Zip(full, (y, counterfactual) => y - counterfactual)];
        double[] heldOut = [.. gaps[..Pre].Select((gap, t) => gap - shifts[t / 6][t])];

        // ⌊0.8·30^⅔⌋ = 7 and ⌊0.4·12^⅔⌋ = 2 terms.
        double noise = ((1.0 / Pre) + (1.0 / Post)) * Corrected(heldOut).Concat(Cosines(gaps[Pre..], 2)).Average();
        double drift = Drift(heldOut, shifts, Pre);
        double df = Math.Pow(noise + drift, 2) / ((noise * noise / 9) + (drift * drift / 4));

        CrossFitTest test = fit.Inference.CrossFit;
        Assert.True((laterScale == 1 && slope == 0) || drift > noise);
        Near.Equal(Math.Sqrt(noise + drift), test.StandardError);
        Near.Equal(df, test.DegreesOfFreedom);
        Near.Equal(gaps[Pre..].Average() + (StudentT.InvCDF(0, 1, df, 0.975) * test.StandardError), test.Upper, 1e-7);
    }

    /// <summary>For the mean effect from one period to the last.</summary>
    private static double Drift(double[] heldOut, double[][] shifts, int first)
    {
        double scatter = shifts.Average(shift => shift[..Pre].Average(s => s * s));
        double scale = (1.0 / Pre) + (1.0 / (Pre + Post - first));
        double disagreement = shifts.Average(shift => Math.Pow(shift[first..].Average(), 2)) - (9 * scatter * scale);

        double[] time = [.. heldOut.Select((_, t) => t - 14.5)];
        double slope = Fit.Line(time, heldOut).B;
        double longRun = Corrected([.. heldOut.Zip(time, (r, t) => r - (slope * t))]).Skip(1).Average();
        double distance = ((first + Pre + Post - 1) / 2.0) - 14.5;
        return (4 * Math.Max(0, disagreement))
            + Math.Max(0, Math.Pow(heldOut.Average(), 2) - (4 * longRun / Pre))
            + (distance * distance * Math.Max(0, (slope * slope) - (4 * longRun / time.Sum(t => t * t))));
    }

    private static IEnumerable<double> Corrected(double[] residuals)
    {
        double[] e = [.. residuals.Select(value => value - residuals.Average())];
        double rho = Math.Clamp(e.Skip(1).Zip(e, (a, b) => a * b).Sum() / e.Sum(a => a * a), 0, 0.7);
        return Cosines(residuals, 7)
            .Select((term, j) => term * (1 + (rho * rho) - (2 * rho * Math.Cos(Math.PI * (j + 1) / Pre))))
            .Select(term => term / Math.Pow(1 - rho, 2));
    }

    private static IEnumerable<double> Cosines(double[] x, int count) =>
        from j in Enumerable.Range(1, count)
        let sum = x.Select((v, t) => v * Math.Cos(Math.PI * j * (t + 0.5) / x.Length)).Sum()
        select 2.0 / x.Length * sum * sum;

    private static double[] Predict(Model model, double[][] series)
    {
        Panel panel = MadeUp.Panel(series);
        return
        [
            .. series[0].Select((_, t) => model.Intercept + model.Controls.Sum(c => c.Coefficient * panel[c.Unit][t])),
        ];
    }
}
