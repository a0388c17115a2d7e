using Fspda.Estimators;
using Fspda.Numerics;

namespace Fspda.Tests.EveryMethod;

public class CompareTests
{
    [Fact]
    public void An_exact_fit_is_never_the_best()
    {
        CompareResult[] results =
        [
            .. from seed in Enumerable.Range(0, 12)
               let series = MadeUp.Series(seed, 24, 5)
               let sum = series[1].Zip(series[2], (a, b) => a + b).ToArray()
               select Pda.Compare(MadeUp.Panel([sum, .. series[1..]]), MadeUp.From(8 + seed)),
        ];

        Assert.All(results, result =>
        {
            Assert.Contains(result.Methods, method => method.Fit.Codes().Contains("exact-fit"));
            Assert.Null(result.Best);
        });
    }

    [Fact]
    public void Each_row_is_the_methods_own_fit()
    {
        Panel panel = PanelOf(new MadeUpTask(1, rows: 40, columns: 12));
        var options = new FitOptions { Level = 0.9, Seed = 5, Conformal = true, Anticipation = 1 };

        CompareResult result = Pda.Compare(panel, From(31), options);

        Assert.Equal(RolloutRules.ForOneSeries, result.Methods.Select(row => row.Fit.Method));
        Assert.Empty(result.Skipped);
        Assert.All(result.Methods, row =>
        {
            FitResult alone = Pda.Fit(panel, From(31), options with { Method = row.Fit.Method });
            Assert.Equal(alone.Effect.Average, row.Fit.Effect.Average);
            Assert.Equal(alone.Inference.CrossFit?.Lower, row.Fit.Inference.CrossFit?.Lower);
            Assert.Equal(alone.Inference.Calibrated?.Lower, row.Fit.Inference.Calibrated?.Lower);
            Assert.Equal(alone.Inference.Conformal.PValue, row.Fit.Inference.Conformal.PValue);
            Assert.Equal(row.Fit.Method is Method.Auto or Method.Calendar, row.Fit.Inference.CrossFit is null);
            Assert.Equal(row.Fit.Method is Method.Auto or Method.Calendar, row.Fit.Inference.Calibrated is not null);
        });
    }

    [Fact]
    public void The_backtest_is_the_error_of_fits_at_earlier_starts_and_picks_the_best()
    {
        Panel panel = PanelOf(new MadeUpTask(2, rows: 34, columns: 8));

        CompareResult result = Pda.Compare(panel, From(31));

        int[] origins = [21, 23, 25, 27, 29];
        Assert.Equal(origins.Select(origin => Period.FromNumber(origin)), result.BacktestOrigins);
        Assert.Equal(result.Methods.MinBy(row => row.BacktestRmspe).Fit.Method, result.Best);
        Assert.All(result.Methods, row =>
        {
            IEnumerable<double> errors = origins.SelectMany(origin => Pda
                .Fit(panel, From(origin), new() { Method = row.Fit.Method, To = $"{Math.Min(30, origin + 3)}" })
                .Series.Skip(origin - 1).Select(point => point.Observed - point.Counterfactual));
            Near.Equal(Vectors.RootMeanSquare([.. errors]), row.BacktestRmspe);
        });
    }

    [Fact]
    public void The_post_period_changes_neither_the_backtest_nor_the_best()
    {
        var made = new MadeUpTask(3, rows: 40, columns: 10);
        CompareResult before = Pda.Compare(PanelOf(made), From(31));
        Vectors.Rescale(made.Target.AsSpan(30), -4, 100);

        CompareResult after = Pda.Compare(PanelOf(made), From(31));

        Assert.Equal(before.Best, after.Best);
        Assert.Equal(before.Methods.Select(row => row.BacktestRmspe), after.Methods.Select(row => row.BacktestRmspe));
    }

    [Fact]
    public void No_search_fits_better_than_the_best_subset_and_refitting_the_lasso_never_fits_worse()
    {
        var made = new MadeUpTask(4, rows: 40, columns: 16) { Rows = new TrainingRows(30) };

        IReadOnlyList<FitAtSize> sizes = Pda.Compare(PanelOf(made), From(31)).FitBySize;

        Assert.Equal(Enumerable.Range(1, 10), sizes.Select(fit => fit.Size));
        Assert.Contains(sizes, fit => fit.BestSubset > fit.Forward + 1e-4);
        Assert.InRange(sizes.Count(fit => fit.Lasso is not null), 5, 10);
        double tss = made.Rss(made.Fit(new FitOptions { Size = 0 }));
        Assert.All(sizes, fit =>
        {
            LinearModel best = made.Fit(new FitOptions { Method = Method.BestSubset, Size = fit.Size });
            Near.Equal(1 - (made.Rss(best) / tss), fit.BestSubset);
            Assert.True(fit.Forward <= fit.BestSubset + 1e-12);
            Assert.True(fit.Lasso is null || (fit.Lasso < fit.PostLasso && fit.PostLasso <= fit.BestSubset + 1e-12));
        });
    }

    [Fact]
    public void Methods_that_cannot_serve_many_controls_are_skipped_with_the_reason()
    {
        CompareResult result = Pda.Compare(PanelOf(new MadeUpTask(5, rows: 25, columns: 500)), From(21));

        Assert.Equal(
            [Method.BestSubset, Method.Ols, Method.Backward], result.Skipped.Select(skipped => skipped.Method));
        Assert.All(result.Skipped, skipped => Assert.Contains("500 candidates", skipped.Reason));
        Assert.Equal([1, 2, 3], result.FitBySize.Where(fit => fit.BestSubset is not null).Select(fit => fit.Size));
    }

    [Fact]
    public void A_method_that_cannot_be_backtested_is_shown_with_a_warning()
    {
        CompareResult result = Pda.Compare(PanelOf(new MadeUpTask(6, rows: 20, columns: 11)), From(16));

        Assert.Equal(
            [Method.Ols, Method.Backward],
            result.Methods.Where(row => row.BacktestRmspe is null).Select(row => row.Fit.Method));
        Assert.StartsWith(
            "ols and backward cannot", Assert.Single(result.Warnings, w => w.Code == "no-backtest").Message);
    }

    [Fact]
    public void Four_constant_pre_periods_give_fits_but_no_best()
    {
        var made = new MadeUpTask(7, rows: 8, columns: 3);
        made.Target.AsSpan(0, 4).Fill(2);

        CompareResult result = Pda.Compare(PanelOf(made), From(5));

        Assert.Null(result.Best);
        Assert.Empty(result.BacktestOrigins);
        Assert.Empty(result.FitBySize);
        Assert.Equal(14, result.Methods.Count);
    }

    private static Intervention From(int start) => new("treated", $"{start}");

    private static Panel PanelOf(MadeUpTask made) => new(
        ["treated", .. made.Columns.Select((_, j) => $"c{j}")],
        [.. made.Target.Select((_, t) => Period.FromNumber(t + 1))],
        [made.Target, .. made.Columns]);
}
