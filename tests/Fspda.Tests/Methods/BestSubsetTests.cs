using Fspda.Estimators;
using Fspda.Estimators.Subsets;
using Fspda.Numerics;

namespace Fspda.Tests.EveryMethod;

public class BestSubsetTests
{
    private static readonly FitOptions Plain = new() { Method = Method.BestSubset };

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Every_size_and_criterion_agrees_with_full_enumeration(bool intercept)
    {
        FitOptions options = Plain with { Intercept = intercept };
        for (int seed = 0; seed < 60; seed++)
        {
            var made = MadeUpTask.Untidy(seed, mostRows: 22, mostColumns: 12);
            double[] least = Enumerate(made, intercept);

            double[] found = new BestSubset(options).RssBySize(made.Matrix, made.Task, 12, MadeUpTask.OneThread);

            Assert.Equal(least.Length, found.Length);
            for (int size = 0; size < least.Length; size++)
            {
                Near.Equal(1, found[size] / least[size], 1e-7);
                Near.Equal(1, made.Rss(made.Fit(options with { Size = size })) / least[size], 1e-7);
            }

            foreach (Criterion kind in Enum.GetValues<Criterion>())
            {
                LinearModel model = made.Fit(options with { Criterion = kind, AllowRunaway = kind == Criterion.Mbic });
                var criterion = new InformationCriterion(kind, 1, made.Rows.Count, made.Candidates.Length, intercept);
                Assert.Equal(criterion.Choose(least), model.Columns.Length);
                Near.Equal(1, made.Rss(model) / least[model.Columns.Length], 1e-7);
            }
        }
    }

    [Fact]
    public void It_finds_a_pair_that_forward_selection_misses_and_takes_the_earlier_of_two_copies()
    {
        MadeUpTask made = WithHiddenPair();
        made.Columns[9] = [.. made.Columns[4].Select(x => 2 * x)];

        LinearModel model = made.Fit(Plain);

        Assert.NotEqual([4, 7], made.Fit(new FitOptions { Size = 2 }).Columns.Order());
        Assert.Equal([4, 7], model.Columns);
        Assert.Equal(StopReason.ExactFit, model.StopReason);
    }

    [Fact]
    public void At_its_budget_it_stops_says_so_and_is_no_worse_than_forward_selection()
    {
        var made = new MadeUpTask(1, rows: 60, columns: 40);
        var search = new BestSubset(Plain with { Size = 10 }, budget: 1_000_000);

        LinearModel model = search.Fit(made.Matrix, made.Task, MadeUpTask.OneThread);

        Assert.Equal(StopReason.Budget, model.StopReason);
        Assert.Equal("not-proven", Assert.Single(model.Warnings).Code);
        Assert.InRange(made.Rss(model), 0, made.Rss(made.Fit(new FitOptions { Size = 10 })) * (1 + 1e-12));
        Assert.InRange(search.RssBySize(made.Matrix, made.Task, 10, MadeUpTask.OneThread).Length, 2, 9);
    }

    [Fact]
    public void A_hopeless_search_is_refused_with_a_size_that_is_accepted()
    {
        Estimator estimator = Methods.Create(MethodRules.Resolve(Plain));

        PanelException refusal = Assert.Throws<PanelException>(() => estimator.Check(35, 87));

        Assert.Contains("MaxSize = 5 ", refusal.Message);
        Methods.Create(MethodRules.Resolve(Plain with { MaxSize = 5 })).Check(35, 87);
    }

    /// <summary>The target is the small difference of columns 4 and 7, so neither alone looks useful.</summary>
    private static MadeUpTask WithHiddenPair()
    {
        var made = new MadeUpTask(1, rows: 30, columns: 12);
        made.Columns[4] = [.. Enumerable.Range(0, 30).Select(t => 100 * Math.Sin(t * t))];
        made.Columns[7] = [.. made.Columns[4].Zip(made.Target, (x, y) => x + y)];
        return made;
    }

    /// <summary>The least RSS at each size that leaves a degree of freedom, by fitting every subset.</summary>
    private static double[] Enumerate(MadeUpTask made, bool intercept)
    {
        var least = new SortedDictionary<int, double>();
        for (int mask = 0; mask < 1 << made.Candidates.Length; mask++)
        {
            int[] subset = [.. made.Candidates.Where((_, i) => ((mask >> i) & 1) == 1)];
            var regression = new GrowingRegression(made.Target, made.Rows, intercept);
            if (subset.Length <= InformationCriterion.MostRegressors(made.Rows.Count, intercept)
                && subset.All(j => made.Spread(j) > 0 && regression.TryAdd(made.Columns[j])))
            {
                double known = least.GetValueOrDefault(subset.Length, double.MaxValue);
                least[subset.Length] = Math.Min(known, regression.Rss);
            }
        }

        return [.. least.Values];
    }
}
