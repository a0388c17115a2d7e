using CsCheck;
using Fspda.Estimators;
using Fspda.Estimators.Forward;
using Fspda.Numerics;

namespace Fspda.Tests.Forward;

public class SelectionPropertyTests
{
    private static readonly Gen<(long Seed, int Pre, int Controls)> Shapes =
        Gen.Select(Gen.Long, Gen.Int[8, 40], Gen.Int[1, 25]);

    [Theory]
    [InlineData(Criterion.Mbic, true)]
    [InlineData(Criterion.Mbic, false)]
    [InlineData(Criterion.Ebic, true)]
    [InlineData(Criterion.Aic, true)]
    [InlineData(Criterion.Aicc, false)]
    [InlineData(Criterion.Bic, true)]
    public void Agrees_with_refitting_every_candidate(Criterion criterion, bool intercept) => Shapes.ForAll(
        shape =>
        {
            double[][] series = MadeUp.Series(shape.Seed, shape.Pre + 5, shape.Controls);
            double[][] pre = [.. series.Select(one => one[..shape.Pre])];
            (int[] chosen, double[] coefficients) = LiteralSelection.Run(pre[0], pre[1..], criterion, intercept);

            FitResult fit = MadeUp.Fit(series, shape.Pre, new() { Criterion = criterion, Intercept = intercept });

            Assert.Equal(chosen.Select(j => $"x{j + 1}"), fit.Chosen());
            double[] slopes = [.. fit.Model.Controls.Select(control => control.Coefficient)];
            Near.Equal(coefficients, intercept ? [fit.Model.Intercept, .. slopes] : slopes, 1e-8);
        },
        count: 25);

    [Fact]
    public void Shifting_and_scaling_controls_changes_nothing() => Shapes.ForAll(shape =>
    {
        double[][] series = MadeUp.Series(shape.Seed, shape.Pre + 8, shape.Controls);
        var random = new RandomStream(shape.Seed, 1);
        double[][] moved =
        [
            series[0],
            .. series[1..].Select(x => Move(x, random.Uniform(-100, 100), Math.Pow(10, random.Uniform(-8, 12)))),
        ];

        FitResult before = MadeUp.Fit(series, shape.Pre);
        FitResult after = MadeUp.Fit(moved, shape.Pre);

        Assert.Equal(before.Chosen(), after.Chosen());
        Near.Equal(before.Effect.Average, after.Effect.Average);
        Near.Equal(before.Inference.CrossFit.StandardError, after.Inference.CrossFit.StandardError, 1e-8);
    });

    [Theory]
    [InlineData(1e-8)]
    [InlineData(1e12)]
    public void Scaling_the_treated_series_scales_the_effect_and_keeps_the_tests(double scale)
    {
        double[][] series = MadeUp.Series(2, 50, 20);
        FitResult before = MadeUp.Fit(series, 35);
        FitResult after = MadeUp.Fit([Move(series[0], 3, scale), .. series[1..]], 35);

        Assert.Equal(before.Chosen(), after.Chosen());
        Near.Equal(before.Effect.Average, after.Effect.Average / scale);
        Near.Equal(before.Inference.Hac.T, after.Inference.Hac.T);
        Near.Equal(before.Inference.CrossFit.PValue, after.Inference.CrossFit.PValue);
    }

    [Fact]
    public void Reordering_controls_changes_nothing() => Shapes.ForAll(shape =>
    {
        double[][] series = MadeUp.Series(shape.Seed, shape.Pre + 8, shape.Controls);
        FitResult before = MadeUp.Fit(series, shape.Pre);
        FitResult after = MadeUp.Fit([series[0], .. series[1..].Reverse()], shape.Pre);

        Assert.Equal(
            before.Series.Select(point => point.Counterfactual), after.Series.Select(point => point.Counterfactual));
    });

    [Fact]
    public void The_post_period_never_changes_the_model() => Shapes.ForAll(shape =>
    {
        double[][] series = MadeUp.Series(shape.Seed, shape.Pre + 8, shape.Controls);
        double[][] changed =
            [.. series.Select(x => x.Select((value, t) => t < shape.Pre ? value : 1e6 * value * value).ToArray())];

        Model before = MadeUp.Fit(series, shape.Pre).Model;
        Model after = MadeUp.Fit(changed, shape.Pre).Model;

        Assert.Equal(
            before.Controls.Select(c => (c.Unit, c.Coefficient)), after.Controls.Select(c => (c.Unit, c.Coefficient)));
        Assert.Equal((before.Intercept, before.HeldOutRmspe), (after.Intercept, after.HeldOutRmspe));
    });

    [Fact]
    public void Held_out_rows_never_change_a_refit_even_when_they_are_wild() => Shapes.ForAll(shape =>
    {
        double[][] series = MadeUp.Series(shape.Seed, shape.Pre + 3, shape.Controls);
        double[][] wild = [.. series.Select(x => x.Select((value, t) => t < 3 ? 1e7 * value : value).ToArray())];
        PanelMatrix matrix = Matrix(wild);

        LinearModel refit = new ForwardSelection(new()).Fit(matrix, Task(matrix, 0, new(shape.Pre + 3, 0, 3)), new());

        (int[] chosen, _) =
            LiteralSelection.Run(series[0][3..], [.. series[1..].Select(x => x[3..])], Criterion.Mbic, true);
        Assert.Equal(chosen.Select(j => j + 1), refit.Columns);
    }, count: 25);

    [Theory]
    [InlineData(8)]
    [InlineData(4)]
    [InlineData(2)]
    public void Every_vector_width_gives_the_scalar_model(int width) => Shapes.ForAll(shape =>
    {
        PanelMatrix matrix = Matrix(MadeUp.Series(shape.Seed, shape.Pre, shape.Controls));
        FitTask[] tasks = [.. Enumerable.Range(0, 4).Select(k => Task(matrix, 0, new(shape.Pre, k, 2 * k)))];

        LinearModel[] scalar = new ForwardSelection(new(), width: 1).FitMany(matrix, tasks, new());
        LinearModel[] vector = new ForwardSelection(new(), width).FitMany(matrix, tasks, new());

        Assert.All(scalar.Zip(vector), pair => AssertSame(pair.First, pair.Second));
    });

    [Theory]
    [InlineData(60, 150, 151)]
    [InlineData(300, 3000, 4)]
    public void Sharing_passes_and_threads_gives_each_task_its_own_model(int periods, int controls, int count)
    {
        PanelMatrix matrix = Matrix(MadeUp.Series(3, periods, controls));
        FitTask[] tasks =
        [
            .. from target in Enumerable.Range(0, count)
               from k in Enumerable.Range(0, 4)
               select Task(matrix, target, new(periods - (k * 3), k, 2 * k)),
        ];
        var estimator = new ForwardSelection(new() { MaxSize = 12 });

        LinearModel[] together = estimator.FitMany(matrix, tasks, new() { Threads = 3 });

        Assert.All(
            tasks.Zip(together),
            pair => AssertSame(estimator.Fit(matrix, pair.First, new() { Threads = 1 }), pair.Second));
    }

    private static void AssertSame(LinearModel expected, LinearModel actual)
    {
        Assert.Equal(expected.Columns, actual.Columns);
        Assert.Equal(expected.Coefficients, actual.Coefficients);
    }

    private static PanelMatrix Matrix(double[][] series) =>
        PanelMatrix.Packed([.. series.SelectMany(x => x)], series[0].Length, series.Length);

    private static FitTask Task(PanelMatrix matrix, int target, TrainingRows rows) =>
        new(matrix.Column(target), rows, [.. matrix.AllColumns().Where(j => j != target)]);

    private static double[] Move(double[] series, double shift, double scale) =>
        [.. series.Select(v => (v + shift) * scale)];
}
