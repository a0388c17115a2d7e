using Fspda.Estimators;
using Fspda.Numerics;

namespace Fspda.Tests.EveryMethod;

public class SyntheticControlTests
{
    private static readonly FitOptions Options = new() { Method = Method.SyntheticControl };

    [Fact]
    public void The_weights_meet_the_optimality_conditions()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var made = MadeUpTask.Untidy(seed, mostRows: 40, mostColumns: 150);
            AssertOptimal(made, made.Fit(Options));
        }
    }

    [Fact]
    public void Planted_weights_are_found()
    {
        var made = new MadeUpTask(1, rows: 30, columns: 12);
        Array.Clear(made.Target);
        Vectors.AddScaled(made.Target, 0.7, made.Columns[2]);
        Vectors.AddScaled(made.Target, 0.3, made.Columns[9]);

        LinearModel model = made.Fit(Options);

        Assert.Equal([2, 9], model.Columns);
        Near.Equal([0.7, 0.3], model.Coefficients);
    }

    [Fact]
    public void A_copy_of_the_target_takes_all_the_weight()
    {
        var made = new MadeUpTask(2, rows: 10, columns: 30);
        made.Columns[7] = made.Columns[20] = made.Target;

        LinearModel model = made.Fit(Options);

        Assert.Equal([7], model.Columns);
        Assert.Equal([1], model.Coefficients);
    }

    [Fact]
    public void Controls_of_far_larger_scale_do_not_spoil_the_fit()
    {
        var made = new MadeUpTask(3, rows: 25, columns: 20);
        double alone = made.Rss(made.Fit(Options));
        int[] unused = [.. made.Candidates.Except(made.Fit(Options).Columns)];
        foreach (int j in unused)
        {
            Vectors.Rescale(made.Columns[j], 1e12);
        }

        Assert.InRange(made.Rss(made.Fit(Options)), 0, alone * (1 + 1e-9));
    }

    /// <summary>
    /// Moving weight towards any candidate cannot lower the RSS: (x − fit)′r ≤ 0, and 0 for a member.
    /// </summary>
    private static void AssertOptimal(MadeUpTask made, LinearModel model)
    {
        Assert.Empty(model.Warnings);
        Assert.Equal(0, model.Intercept);
        Assert.All(model.Coefficients, weight => Assert.True(weight > 0));
        Near.Equal(1, model.Coefficients.Sum(), 1e-14);
        double[] residual = made.Residual(model);
        double level = Vectors.Dot(made.Rows.Gather(model.Predict(made.Matrix)), residual);
        foreach (int j in made.Candidates)
        {
            double slope = Vectors.Dot(made.Training(j), residual) - level;
            Near.Equal(model.Columns.Contains(j) ? 0 : Math.Min(slope, 0), slope, 1e-10);
        }
    }
}
