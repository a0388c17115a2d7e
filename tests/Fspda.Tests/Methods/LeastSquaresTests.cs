using Fspda.Estimators;
using Fspda.Numerics;

namespace Fspda.Tests.EveryMethod;

public class LeastSquaresTests
{
    private static readonly FitOptions Options = new() { Method = Method.Ols };

    [Fact]
    public void The_residual_is_orthogonal_to_every_candidate_and_redundant_ones_are_reported()
    {
        var made = new MadeUpTask(1, rows: 20, columns: 6);
        made.Columns[3] = made.Columns[1];
        Array.Fill(made.Columns[4], 2);

        LinearModel model = made.Fit(Options);

        Assert.Equal([0, 1, 2, 5], model.Columns);
        Assert.All(made.Columns, column => Near.Equal(0, Vectors.Dot(column, made.Residual(model))));
        Assert.Contains("left out 2 candidates", Assert.Single(model.Warnings).Message);
    }

    [Fact]
    public void It_needs_a_residual_degree_of_freedom()
    {
        Estimator estimator = Methods.Create(Options);

        estimator.Check(prePeriods: 12, candidates: 10);
        PanelException refusal = Assert.Throws<PanelException>(() => estimator.Check(11, 10));

        Assert.Contains("at least 12 pre-periods, but there are 11", refusal.Message);
    }
}
