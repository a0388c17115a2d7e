using Fspda.Estimators;
using Fspda.Estimators.Penalised;
using Fspda.Numerics;

namespace Fspda.Tests.EveryMethod;

public class LassoTests
{
    private static readonly FitOptions Plain = new() { Method = Method.Lasso };

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_fit_at_any_lambda_meets_the_optimality_conditions(bool intercept)
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var made = MadeUpTask.Untidy(seed, mostRows: 40, mostColumns: 60);
            double lambda = Math.Pow(10, -(seed % 7));
            AssertOptimal(made, made.Fit(Plain with { Lambda = lambda, Intercept = intercept }), intercept, _ => 1);
        }
    }

    [Fact]
    public void Whole_numbers_with_exact_ties_are_solved_too()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var made = new MadeUpTask(seed, rows: 6, columns: 30);
            foreach (double[] series in made.Columns.Append(made.Target))
            {
                Array.ConvertAll(series, value => value > 0 ? 1.0 : 0).CopyTo(series, 0);
            }

            AssertOptimal(made, made.Fit(Plain with { Lambda = 0.001 }), intercept: true, _ => 1);
        }
    }

    [Fact]
    public void The_chosen_lambda_has_the_lowest_criterion_among_separate_fits()
    {
        for (int seed = 0; seed < 8; seed++)
        {
            var made = new MadeUpTask(seed, rows: 24, columns: 40);
            double[] y = Vectors.Centred(made.Target);
            double top = made.Candidates.Max(j => Math.Abs(Vectors.Dot(made.Columns[j], y)) / made.Spread(j)) / 24;
            var criterion = new InformationCriterion(Criterion.Mbic, 2, 24, 40, intercept: true);
            LinearModel best = Enumerable.Range(0, 100)
                .Select(i => made.Fit(Plain with { Lambda = top * Math.Pow(0.01, i / 99.0) }))
                .Where(model => model.Columns.Length <= 12)
                .MinBy(model => criterion.Value(made.Rss(model), model.Columns.Length));

            LinearModel chosen = made.Fit(Plain);

            Near.Equal(best.Lambda.Value, chosen.Lambda);
            Assert.Equal(best.Columns, chosen.Columns);
            Near.Equal(best.Coefficients, chosen.Coefficients);
        }
    }

    [Fact]
    public void A_given_grid_replaces_the_default_one()
    {
        var made = new MadeUpTask(1, rows: 50, columns: 100);
        double[] grid = [.. Enumerable.Range(1, 100).Select(i => i / 100.0)];

        LinearModel model = new Lasso(Plain with { Intercept = false }, grid)
            .Fit(made.Matrix, made.Task, MadeUpTask.OneThread);

        Assert.Contains(model.Lambda.Value, grid);
        Assert.NotEmpty(model.Columns);
        AssertOptimal(made, model, intercept: false, _ => 1);
    }

    [Fact]
    public void The_size_stays_within_half_the_rows_unless_runaway_is_allowed()
    {
        var made = new MadeUpTask(2, rows: 20, columns: 60, noise: 2);
        FitOptions lax = Plain with { Penalty = 0.01 };

        Assert.InRange(made.Fit(lax).Columns.Length, 4, 10);
        Assert.InRange(made.Fit(lax with { MaxSize = 3 }).Columns.Length, 1, 3);
        Assert.InRange(made.Fit(lax with { AllowRunaway = true }).Columns.Length, 11, 18);
    }

    [Fact]
    public void The_earlier_of_two_copies_takes_the_whole_coefficient()
    {
        var made = new MadeUpTask(3, rows: 30, columns: 6);
        made.Columns[4] = [.. made.Columns[1].Select(x => (3 * x) + 7)];

        LinearModel model = made.Fit(Plain with { Lambda = 1e-4 });

        Assert.Equal([0, 1, 2, 3, 5], model.Columns);
    }

    [Fact]
    public void Post_lasso_is_least_squares_on_the_lassos_controls()
    {
        var made = new MadeUpTask(4, rows: 40, columns: 30);
        LinearModel lasso = made.Fit(Plain);

        LinearModel post = made.Fit(new FitOptions { Method = Method.PostLasso });

        Assert.NotEmpty(post.Columns);
        Assert.Equal(lasso.Columns, post.Columns);
        Assert.All(post.Columns, j => Near.Equal(0, Vectors.Dot(made.Training(j), made.Residual(post))));
    }

    [Fact]
    public void The_adaptive_lasso_is_optimal_for_penalties_divided_by_the_first_fit()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            var made = new MadeUpTask(seed, rows: 40, columns: 25);
            FitOptions options = Plain with { Lambda = seed % 2 == 0 ? null : 0.05 };
            LinearModel first = made.Fit(options);
            LinearModel second = made.Fit(options with { Method = Method.AdaptiveLasso });

            made.Candidates = first.Columns;
            Assert.Subset(first.Columns.ToHashSet(), second.Columns.ToHashSet());
            AssertOptimal(made, second, intercept: true, j => Factor(j) / first.Columns.Average(Factor));

            double Factor(int j) => 1 / Math.Abs(made.Spread(j) * MadeUpTask.Coefficient(first, j));
        }
    }

    /// <summary>x′r/T is ±λ·f·s for a control in the model, by its sign, and no larger for any other.</summary>
    private static void AssertOptimal(MadeUpTask made, LinearModel model, bool intercept, Func<int, double> factor)
    {
        double[] residual = made.Residual(model);
        Assert.Empty(model.Warnings);
        Assert.Subset(made.Candidates.ToHashSet(), model.Columns.ToHashSet());
        Near.Equal(0, intercept ? residual.Average() : model.Intercept);
        foreach (int j in made.Candidates.Where(j => made.Spread(j) > 0))
        {
            double slope = Vectors.Dot(made.Training(j), residual) / residual.Length / made.Spread(j);
            double bound = model.Lambda.Value * factor(j);
            int sign = Math.Sign(MadeUpTask.Coefficient(model, j));
            Near.Equal(sign == 0 ? Math.Clamp(slope, -bound, bound) : sign * bound, slope, 1e-10);
        }
    }
}
