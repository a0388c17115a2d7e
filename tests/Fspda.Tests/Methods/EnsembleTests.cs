using Fspda.Estimators;
using Fspda.Estimators.Ensembles;
using Fspda.Estimators.Forward;
using Fspda.Numerics;
using static Fspda.Tuning.SelectionTuning;

namespace Fspda.Tests.EveryMethod;

public class EnsembleTests
{
    private static readonly FitOptions Options = new() { Method = Method.Ensemble };

    [Fact]
    public void It_predicts_better_than_forward_selection_when_many_controls_carry_the_signal() =>
        Assert.InRange(ErrorRatio(_ => { }), 0, 0.93);

    [Theory]
    [InlineData(0.002)]
    [InlineData(0.03)]
    [InlineData(0.15)]
    [InlineData(0.35)]
    public void A_near_twin_of_the_treated_unit_does_not_spoil_it(double noise) =>
        Assert.InRange(ErrorRatio(made => Plant(made, noise, 3)), 0, 1.1);

    [Fact]
    public void Nor_do_several_controls_that_are_each_indispensable() =>
        Assert.InRange(ErrorRatio(made => Plant(made, 0.1, 3, 8, 15, 20)), 0, 1.1);

    [Fact]
    public void An_exact_combination_is_recovered_with_no_stray_coefficients()
    {
        var made = new MadeUpTask(1, rows: 40, columns: 20);
        Plant(made, 0, 3);

        LinearModel model = made.Fit(Options);

        Assert.Equal([3], model.Columns);
        Near.Equal([1], model.Coefficients);
        Assert.Equal([1], model.Shares);
    }

    [Fact]
    public void It_is_the_weighted_mean_of_selections_that_each_pass_over_the_earlier_ones_controls()
    {
        var made = new MadeUpTask(2, rows: 30, columns: 30);
        var forward = new ForwardSelection(new FitOptions());
        LinearModel[][] rounds = [.. Enumerable.Range(0, Rounds).Select(round => Members(round).ToArray())];
        LinearModel expected = MemberAverage.Of(rounds, made.Matrix, made.Task, intercept: true);

        LinearModel model = made.Fit(Options);

        Assert.Contains(rounds, round => round.Length == MembersPerRound);
        Assert.Equal(expected.Columns, model.Columns);
        Assert.Equal(expected.Coefficients, model.Coefficients);
        Assert.All(model.Shares, share => Assert.InRange(share, double.Epsilon, 1));

        IEnumerable<LinearModel> Members(int round)
        {
            FitTask task = made.Task with { Rows = MemberRows.Of(made.Task.Rows, round, fewest: 3) };
            for (int m = 0; m < MembersPerRound && task.Candidates.Length > 0; m++)
            {
                LinearModel member = forward.Fit(made.Matrix, task, MadeUpTask.OneThread);
                yield return member;
                int[] rest = [.. task.Candidates.Except(member.Columns)];
                task = task with { Candidates = member.Columns.Length == 0 ? [] : rest };
            }
        }
    }

    [Fact]
    public void Members_see_three_fifths_of_the_tasks_rows_and_no_others()
    {
        double[] numbers = [.. Enumerable.Range(0, 24).Select(row => (double)row)];
        for (int start = 0; start < 24; start++)
        {
            for (int end = start; end <= Math.Min(24, start + 12); end++)
            {
                var rows = new TrainingRows(24, start, end);
                for (int round = 0; round < Rounds; round++)
                {
                    double[] seen = MemberRows.Of(rows, round, fewest: 3).Gather(numbers);
                    Assert.Equal(rows.Count - (2 * rows.Count / 5), seen.Intersect(rows.Gather(numbers)).Count());
                    Assert.Equal(rows.Count - (2 * rows.Count / 5), seen.Length);
                }
            }
        }
    }

    private static void Plant(MadeUpTask made, double noise, params int[] columns)
    {
        var random = new RandomStream(BitConverter.DoubleToInt64Bits(made.Target[0]));
        for (int t = 0; t < made.Target.Length; t++)
        {
            made.Target[t] = columns.Sum(j => made.Columns[j][t]) + (noise * random.Normal());
        }
    }

    /// <summary>The geometric mean, over 40 panels, of its error after 40 rows over forward selection's.</summary>
    private static double ErrorRatio(Action<MadeUpTask> edit) => Math.Exp(Enumerable.Range(0, 40).Average(seed =>
    {
        var made = new MadeUpTask(seed, rows: 70, columns: 50) { Rows = new TrainingRows(40) };
        edit(made);
        (LinearModel ensemble, LinearModel forward) = (made.Fit(Options), made.Fit(new FitOptions()));
        made.Rows = new TrainingRows(70, 0, 40);
        return Math.Log(made.Rss(ensemble) / made.Rss(forward)) / 2;
    }));
}
