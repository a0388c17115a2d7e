using Fspda.Estimators;
using Fspda.Numerics;

namespace Fspda.Tests.EveryMethod;

/// <summary>What tests, placebos and studies rely on, whatever the method.</summary>
public class EstimatorContractTests
{
    private static readonly Dictionary<string, Action<MadeUpTask>> Awkward = new()
    {
        ["constant target"] = made => Array.Fill(made.Target, 0.1),
        ["zero target"] = made => Array.Clear(made.Target),
        ["constant controls"] = made => Array.ForEach(made.Columns, x => Array.Fill(x, 0.3)),
        ["all zero"] = made => Array.ForEach([made.Target, .. made.Columns], x => Array.Clear(x)),
        ["identical controls"] = made => Array.Fill(made.Columns, made.Columns[0]),
        ["copy of the target"] = made => made.Columns[2] = made.Target,
        ["one candidate"] = made => made.Candidates = [4],
        ["a total"] = made => made.Columns[2] = [.. made.Columns[0].Zip(made.Columns[1], (a, b) => a + b)],
        ["near copies"] = made => Array.ForEach(made.Columns[1..], x => Blend(x, made.Columns[0], 1e-9)),
        ["large mean"] = made => Array.ForEach([made.Target, .. made.Columns], x => Vectors.Rescale(x, 1, 1e9)),
        ["mixed scales"] = made => Array.ForEach(made.Candidates, j => Scale(made, j)),
        ["one spike each"] = made => Array.ForEach(made.Candidates, j => Spike(made, j)),
    };

    public static TheoryData<Method> All => [.. RolloutRules.ForOneSeries];

    [Theory]
    [MemberData(nameof(All))]
    public void Awkward_data_gives_a_finite_model_of_candidates(Method method)
    {
        foreach ((string name, Action<MadeUpTask> spoil) in Awkward)
        {
            foreach (int rows in new[] { 3, 4, 7, 25 })
            {
                foreach (bool intercept in NeedsIntercept(method) ? [true] : new[] { true, false })
                {
                    var made = new MadeUpTask(rows, rows + 2, columns: 10) { Rows = new TrainingRows(rows + 1, 1, 2) };
                    spoil(made);

                    LinearModel model = made.Fit(new FitOptions { Method = method, Intercept = intercept });

                    Assert.True(model.Predict(made.Matrix).All(double.IsFinite), $"{name}, {rows} rows");
                    Assert.Equal(model.Columns, model.Columns.Intersect(made.Candidates));
                    Assert.DoesNotContain(model.Warnings, warning => warning.Code == "not-optimal");
                }
            }
        }
    }

    [Fact]
    public void Awkward_data_gives_a_finite_model_with_ar1_errors_too()
    {
        foreach ((string name, Action<MadeUpTask> spoil) in Awkward)
        {
            foreach ((int rows, Method method) in new[] { (3, Method.Forward), (7, Method.Forward), (12, Method.Ols) })
            {
                var made = new MadeUpTask(rows, rows + 2, columns: 10) { Rows = new TrainingRows(rows + 1, 1, 2) };
                spoil(made);

                LinearModel model = made.Fit(new FitOptions { Method = method, Errors = ErrorModel.Ar1 });

                Assert.True(model.Predict(made.Matrix).All(double.IsFinite), $"{name}, {rows} rows");
            }
        }
    }

    [Theory]
    [MemberData(nameof(All))]
    public void Nothing_outside_the_training_rows_and_candidates_changes_the_model(Method method)
    {
        for (int hole = 0; hole <= 20; hole += 5)
        {
            var made = new MadeUpTask(hole, rows: 30, columns: 12) { Rows = new TrainingRows(25, hole, hole + 5) };
            made.Candidates = made.Candidates[1..];
            LinearModel before = made.Fit(new FitOptions { Method = method });
            foreach (double[] series in made.Columns.Append(made.Target))
            {
                Vectors.Rescale(series.AsSpan(hole, 5), -30, 7);
                Vectors.Rescale(series.AsSpan(25), 50);
            }

            made.Columns[0] = made.Target;

            LinearModel after = made.Fit(new FitOptions { Method = method });

            Assert.Equal(before.Columns, after.Columns);
            Near.Equal([before.Intercept, .. before.Coefficients], [after.Intercept, .. after.Coefficients], 1e-11);
        }
    }

    [Theory]
    [MemberData(nameof(All))]
    public void A_prediction_reads_neither_the_targets_later_rows_nor_any_beyond_the_predicted(Method method)
    {
        var made = new MadeUpTask(8, rows: 30, columns: 8) { Rows = new TrainingRows(20), Predicted = new(22, 27) };
        made.Candidates = made.Candidates[1..];
        double[] before = made.Fit(new FitOptions { Method = method }).Predict(made.Matrix);
        Vectors.Rescale(made.Target.AsSpan(20), -30, 7);
        Array.ForEach(made.Columns, x => Vectors.Rescale(x.AsSpan(27), 50));
        made.Columns[0] = made.Target;

        double[] after = made.Fit(new FitOptions { Method = method }).Predict(made.Matrix);

        Near.Equal(before[..27], after[..27], 1e-11);
    }

    [Theory]
    [MemberData(nameof(All))]
    public void The_outcomes_unit_and_origin_do_not_change_the_weights(Method method)
    {
        foreach ((double scale, double shift) in new[] { (1e-8, 0.0), (1e12, 0.0), (1.0, 1e9) })
        {
            var made = new MadeUpTask(5, rows: 30, columns: 14);
            LinearModel before = made.Fit(new FitOptions { Method = method });
            Array.ForEach([made.Target, .. made.Columns], x => Vectors.Rescale(x, scale, shift));

            LinearModel after = made.Fit(new FitOptions { Method = method });

            // Adding 1e9 rounds the data themselves at 1e-7.
            Assert.Equal(before.Columns, after.Columns);
            Near.Equal(before.Coefficients, after.Coefficients, shift == 0 ? 1e-10 : 1e-5);
        }
    }

    [Theory]
    [MemberData(nameof(All))]
    public void Fitting_together_on_many_threads_equals_fitting_alone(Method method)
    {
        var made = new MadeUpTask(6, rows: 30, columns: 12);
        Estimator estimator = Methods.Create(MethodRules.Resolve(new FitOptions { Method = method }));
        FitTask[] tasks =
        [
            .. made.Candidates.Select(j => new FitTask(
                made.Columns[j], new TrainingRows(30 - (j % 2), j, 2 * j), [.. made.Candidates.Except([j])])),
        ];

        LinearModel[] together = estimator.FitMany(made.Matrix, tasks, new RunOptions { Threads = 4 });

        for (int i = 0; i < tasks.Length; i++)
        {
            LinearModel alone = estimator.Fit(made.Matrix, tasks[i], MadeUpTask.OneThread);
            Assert.Equal(alone.Predict(made.Matrix), together[i].Predict(made.Matrix));
        }
    }

    [Theory]
    [MemberData(nameof(All))]
    public void A_cancelled_run_stops(Method method)
    {
        var made = new MadeUpTask(7, rows: 30, columns: 12);
        Estimator estimator = Methods.Create(MethodRules.Resolve(new FitOptions { Method = method }));
        var run = new RunOptions { Cancellation = new CancellationToken(canceled: true) };

        Assert.Throws<OperationCanceledException>(() => estimator.FitMany(made.Matrix, [made.Task], run));
    }

    private static bool NeedsIntercept(Method method) =>
        method is Method.Did or Method.ForwardDid or Method.SyntheticDid or Method.GlsRidge or Method.Auto
            or Method.Calendar
            or Method.L2Relaxation;

    private static void Blend(double[] series, double[] model, double own)
    {
        Vectors.Rescale(series, own);
        Vectors.AddScaled(series, 1, model);
    }

    private static void Scale(MadeUpTask made, int j) => Vectors.Rescale(made.Columns[j], j % 2 == 0 ? 1e-8 : 1e12);

    private static void Spike(MadeUpTask made, int j)
    {
        Array.Clear(made.Columns[j]);
        made.Columns[j][j % made.Target.Length] = 1;
    }
}
