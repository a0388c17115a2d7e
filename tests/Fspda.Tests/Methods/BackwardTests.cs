using Fspda.Estimators;
using Fspda.Estimators.Subsets;

namespace Fspda.Tests.EveryMethod;

public class BackwardTests
{
    private static readonly FitOptions Backward = new() { Method = Method.Backward };

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Each_size_and_the_choice_are_those_of_refitting_without_every_control_in_turn(bool intercept)
    {
        for (int seed = 0; seed < 10; seed++)
        {
            var made = new MadeUpTask(seed, rows: 26, columns: 10) { Rows = new(24, seed, seed + 3) };
            FitOptions options = Backward with { Intercept = intercept };
            List<int[]> nested = [made.Candidates];
            while (nested[^1] is [_, ..] left)
            {
                nested.Add(left.Select(column => left.Except([column]).ToArray()).MinBy(Rss));
                Assert.Equal(nested[^1], made.Fit(options with { Size = left.Length - 1 }).Columns);
            }

            Assert.Equal(nested.MinBy(Aicc), made.Fit(options).Columns);
            Assert.Equal(nested.TakeLast(3).MinBy(Aicc), made.Fit(options with { MaxSize = 2 }).Columns);

            double Rss(int[] columns) => LeastSquares
                .Solve(made.Matrix, made.Task with { Candidates = columns }, intercept, MadeUpTask.OneThread).Rss;

            double Aicc(int[] columns) => (21 * Math.Log(Rss(columns) / 21)) + (2 * (columns.Length + 2))
                + (2.0 * (columns.Length + 2) * (columns.Length + 3) / (21 - columns.Length - 3));
        }
    }

    [Fact]
    public void An_identity_is_found_among_other_controls_and_copies()
    {
        var made = new MadeUpTask(1, rows: 30, columns: 9);
        made.Columns[7] = made.Columns[2];
        made.Columns[2].Zip(made.Columns[5], (a, b) => a - (2 * b)).ToArray().CopyTo(made.Target, 0);

        LinearModel model = made.Fit(Backward);

        Assert.Equal([2, 5], model.Columns);
        Assert.Equal(StopReason.ExactFit, model.StopReason);
    }

    [Fact]
    public void It_needs_two_more_pre_periods_than_candidates()
    {
        double[][] series = MadeUp.Series(1, periods: 20, controls: 10);

        Assert.NotEmpty(MadeUp.Fit(series, 12, Backward).Chosen());
        Assert.Equal("too-few-periods", Assert.Throws<PanelException>(() => MadeUp.Fit(series, 11, Backward)).Code);
    }

    [Fact]
    public void A_comparison_leaves_it_out_of_a_very_large_panel()
    {
        var made = new MadeUpTask(1, rows: 1000, columns: 800);

        string reason = new BackwardElimination(Backward).ObstacleToComparing(made.Matrix, made.Task, new());

        Assert.Contains("800 candidates", reason);
    }
}
