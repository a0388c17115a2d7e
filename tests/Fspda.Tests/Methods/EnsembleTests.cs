using Fspda.Estimators;
using Fspda.Estimators.Ensembles;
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
    public void The_seed_decides_the_draws()
    {
        var made = new MadeUpTask(2, rows: 30, columns: 30);

        LinearModel model = made.Fit(Options);

        Assert.Equal(model.Coefficients, made.Fit(Options).Coefficients);
        Assert.NotEqual(model.Coefficients, made.Fit(Options with { Seed = 2 }).Coefficients);
        Assert.Equal(model.Columns.Order(), model.Columns);
        Assert.All(model.Shares, share => Assert.InRange(share, 1.0 / 32, 1));
    }

    [Fact]
    public void Each_round_offers_every_candidate_twice()
    {
        foreach (int count in new[] { 1, 2, 3, 10 })
        {
            int[] candidates = [.. Enumerable.Range(5, count)];
            Assert.All(MemberDraws.Offers(candidates, seed: 1), round =>
            {
                Assert.Equal(candidates.Concat(candidates).Order(), round.SelectMany(offer => offer).Order());
                Assert.All(round, offer => Assert.Equal(offer.Order(), offer));
                Assert.All(round, Assert.NotEmpty);
            });
        }
    }

    [Fact]
    public void Members_see_two_thirds_of_the_tasks_rows_and_no_others()
    {
        double[] numbers = [.. Enumerable.Range(0, 24).Select(row => (double)row)];
        for (int start = 0; start < 24; start++)
        {
            for (int end = start; end <= Math.Min(24, start + 12); end++)
            {
                var rows = new TrainingRows(24, start, end);
                for (int round = 0; round < Rounds; round++)
                {
                    double[] seen = MemberDraws.Rows(rows, round, fewest: 3).Gather(numbers);
                    Assert.Equal(rows.Count - (rows.Count / 3), seen.Intersect(rows.Gather(numbers)).Count());
                    Assert.Equal(rows.Count - (rows.Count / 3), seen.Length);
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
