using Fspda.Estimators;
using Fspda.Numerics;

namespace Fspda.Tests.EveryMethod;

public class DifferenceTests
{
    private static readonly FitOptions Forward = new() { Method = Method.ForwardDid };

    [Fact]
    public void Did_weighs_every_candidate_alike_and_leaves_no_mean_gap()
    {
        var made = MadeUpTask.Untidy(1, mostRows: 30, mostColumns: 20);

        LinearModel model = made.Fit(new FitOptions { Method = Method.Did });

        Assert.Equal(made.Candidates, model.Columns);
        Assert.All(model.Coefficients, weight => Near.Equal(1.0 / made.Candidates.Length, weight));
        Near.Equal(0, made.Residual(model).Average());
    }

    [Fact]
    public void Forward_did_agrees_with_trying_every_candidate_at_every_step()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            MadeUpTask made = seed == 0 ? new(seed, rows: 12, columns: 140) : MadeUpTask.Untidy(seed, 30, 16);
            List<int> order = [];
            while (order.Count < made.Candidates.Length)
            {
                order.Add(made.Candidates.Except(order).MinBy(j => Rss(made, [.. order, j])));
            }

            int size = Enumerable.Range(1, order.Count).MinBy(k => Rss(made, order[..k]));

            LinearModel model = made.Fit(Forward);

            Assert.Equal(order, model.Path.Columns);
            Assert.Equal(order[..size], model.Columns);
            Near.Equal(Rss(made, order[..size]), made.Rss(model));
            Near.Equal(made.Rss(model), model.Path.Rss[size]);
        }
    }

    [Fact]
    public void Forward_did_obeys_a_size_and_a_largest_size()
    {
        var made = new MadeUpTask(1, rows: 30, columns: 40, noise: 2);
        LinearModel free = made.Fit(Forward);

        Assert.InRange(free.Columns.Length, 3, 29);
        Assert.Equal(free.Path.Columns.Take(30), made.Fit(Forward with { Size = 30 }).Columns);
        Assert.Equal(free.Columns[..2], made.Fit(Forward with { MaxSize = 2 }).Columns);
    }

    [Fact]
    public void Forward_did_refuses_a_search_that_would_take_hours_and_says_what_would_not()
    {
        PanelException refusal = Assert.Throws<PanelException>(() => Methods.Create(Forward).Check(100, 1_000_000));

        Assert.Contains("MaxSize = 500 ", refusal.Message);
        Methods.Create(Forward with { MaxSize = 500 }).Check(100, 1_000_000);
    }

    private static double Rss(MadeUpTask made, List<int> columns)
    {
        double[] gap = [.. made.Target.Select((y, t) => y - columns.Average(j => made.Columns[j][t]))];
        return Vectors.Centred(made.Rows.Gather(gap)).Sum(e => e * e);
    }
}
