using System.Globalization;
using Fspda.Numerics;

namespace Fspda.Tests.Forward;

public class AwkwardControlTests
{
    private const int Pre = 30;

    private readonly double[][] series = MadeUp.Series(5, 40, 8);

    [Theory]
    [InlineData(1, 0)]
    [InlineData(-2.7, 31)]
    public void Of_two_equivalent_controls_the_earlier_is_chosen_and_the_later_never(double scale, double shift)
    {
        double[][] twins = [.. series[1..].Select(x => x.Select(v => (scale * v) + shift).ToArray())];

        FitResult fit = MadeUp.Fit([.. series, .. twins], Pre, new() { Size = 12 });

        Assert.Equal(MadeUp.Fit(series, Pre, new() { Size = 8 }).Chosen(), fit.Chosen());
        Assert.Equal(StopReason.NoCandidates, fit.Model.StopReason);
        Assert.Contains("fewer-controls", fit.Codes());
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(0.1, true)]
    [InlineData(0.1, false)]
    public void A_constant_control_is_never_chosen(double value, bool intercept)
    {
        FitResult fit =
            MadeUp.Fit([.. series, [.. series[0].Select(_ => value)]], Pre, new() { Size = 9, Intercept = intercept });

        Assert.Equal(8, fit.Chosen().Length);
        Assert.DoesNotContain("x9", fit.Chosen());
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-6)]
    public void The_small_difference_between_nearly_collinear_controls_is_found(double gap)
    {
        double[] hidden = MadeUp.Noise(new RandomStream(6), 40);
        double[] twin = [.. series[1].Zip(hidden, (x, h) => x + (gap * h))];
        double[] treated = [.. series[1].Zip(hidden, (x, h) => (30 * x) + h)];

        FitResult fit = MadeUp.Fit([treated, .. series[1..], twin], Pre, new() { Size = 2 });

        Assert.Equal(["x1", "x9"], fit.Chosen().Order());
        Near.Equal(1, gap * fit.Model.Controls.Single(control => control.Unit == "x9").Coefficient, 1e-6);
    }

    [Fact]
    public void A_control_with_mean_1e9_and_spread_1_keeps_its_digits()
    {
        // Both panels hold exactly the same deviations, since the large values are rounded first.
        double[][] large = [series[0], .. series[1..].Select(x => x.Select(v => v + 1e9).ToArray())];
        double[][] small = [series[0], .. large[1..].Select(x => x.Select(v => v - 1e9).ToArray())];

        FitResult expected = MadeUp.Fit(small, Pre);
        FitResult actual = MadeUp.Fit(large, Pre);

        Assert.Equal(expected.Chosen(), actual.Chosen());
        Near.Equal(
            expected.Model.Controls.Select(c => c.Coefficient),
            actual.Model.Controls.Select(c => c.Coefficient),
            1e-12);
        Near.Equal(expected.Effect.Average, actual.Effect.Average, 1e-6);
    }

    [Fact]
    public void A_treated_series_with_mean_1e12_and_spread_1_keeps_its_tests()
    {
        double[] large = [.. series[0].Select(v => v + 1e12)];

        FitResult expected = MadeUp.Fit([[.. large.Select(v => v - 1e12)], .. series[1..]], Pre);
        FitResult actual = MadeUp.Fit([large, .. series[1..]], Pre);

        // Doubles near 1e12 lie 1e-4 apart.
        Near.Equal(expected.Inference.CrossFit.Upper, actual.Inference.CrossFit.Upper, 1e-3);
        Near.Equal(expected.Inference.Hac.Upper, actual.Inference.Hac.Upper, 1e-3);
    }

    [Fact]
    public void An_exact_fit_ends_the_search_and_makes_no_test_of_rounding()
    {
        double[] treated = [.. series[2].Zip(series[5], (a, b) => 1 + (4 * a) - (3 * b))];

        FitResult fit = MadeUp.Fit([treated, series[2], series[5], MadeUp.Noise(new RandomStream(1), 40)], Pre);

        Assert.Equal(["x1", "x2"], fit.Chosen().Order());
        Assert.Equal(StopReason.ExactFit, fit.Model.StopReason);
        Assert.Null(fit.Model.Path[^1].Criterion);
        Assert.Null(fit.Inference.Hac);
        Assert.Null(fit.Inference.CrossFit);
        Assert.Contains("exact-fit", fit.Codes());
    }

    [Fact]
    public void An_exact_copy_beats_an_earlier_near_copy()
    {
        double[] near = [.. series[0].Zip(series[1], (y, x) => y + (1e-7 * x))];

        Assert.Equal(["x2"], MadeUp.Fit([series[0], near, series[0]], Pre).Chosen());
    }

    [Fact]
    public void A_constant_treated_series_is_its_own_counterfactual()
    {
        FitResult fit = MadeUp.Fit([[.. series[0].Select((_, t) => t < Pre ? 0.3 : 2.3)], .. series[1..]], Pre);

        Assert.Empty(fit.Chosen());
        Assert.Null(fit.Model.RSquared);
        Near.Equal(2, fit.Effect.Average);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void One_or_two_controls_are_enough(int controls)
    {
        double[] treated = [.. series[0].Select((v, t) => (0.1 * v) + series[1..(controls + 1)].Sum(x => x[t]))];

        FitResult fit = MadeUp.Fit([treated, .. series[1..(controls + 1)]], Pre);

        Assert.Equal(controls, fit.Chosen().Length);
        Assert.Equal(StopReason.NoCandidates, fit.Model.StopReason);
    }

    [Fact]
    public void The_unguarded_rule_stops_at_one_residual_degree_of_freedom()
    {
        double[][] many = MadeUp.Series(1, 20, 3000);

        FitResult guarded = MadeUp.Fit(many, 12);
        FitResult free = MadeUp.Fit(many, 12, new() { AllowRunaway = true });

        Assert.Equal(StopReason.Runaway, guarded.Model.StopReason);
        Assert.Equal(MadeUp.Fit(many, 12, new() { Criterion = Criterion.Ebic }).Chosen(), guarded.Chosen());
        Assert.InRange(free.Chosen().Length, 7, 10);
    }

    [Fact]
    public void A_largest_size_and_a_heavier_penalty_cut_the_same_path()
    {
        string[] path = MadeUp.Fit(series, Pre, new() { Penalty = 0.01 }).Chosen();
        FitResult capped = MadeUp.Fit(series, Pre, new() { Penalty = 0.01, MaxSize = 2 });
        FitResult none = MadeUp.Fit(series, Pre, new() { Penalty = 1000 });

        Assert.Equal(path[..2], capped.Chosen());
        Assert.Equal(StopReason.MaxSize, capped.Model.StopReason);
        Assert.Equal(path[0], Assert.Single(none.Model.RejectedSteps).Unit);
        Assert.Contains("no-controls", none.Codes());
    }

    [Fact]
    public void Least_squares_keeps_ten_digits_of_the_Longley_coefficients()
    {
        // Longley (1967), solved in exact arithmetic; the intercept first.
        double[] exact =
        [
            -3482258.63459582, 15.0618722713733, -0.035819179292591, -2.02022980381683, -1.03322686717359,
            -0.0511041056535807, 1829.15146461355,
        ];
        string[][] rows = [.. File.ReadLines(TestFiles.Real("longley.csv")).Skip(1).Select(line => line.Split(','))];
        double[][] columns =
        [
            .. Enumerable.Range(0, 7)
                .Select(
                    j => rows.Select(row => double.Parse(row[j], CultureInfo.InvariantCulture)).Append(1).ToArray()),
        ];

        Model model = MadeUp.Fit(columns, rows.Length, new() { Size = 6 }).Model;

        double[] found = [model.Intercept, .. model.Controls.OrderBy(c => c.Unit).Select(c => c.Coefficient)];
        Near.Equal(exact.Select(_ => 1.0), found.Zip(exact, (a, b) => a / b), 1e-10);
    }
}
