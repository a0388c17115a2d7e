namespace Fspda.Reporting;

/// <summary>The methods side by side.</summary>
internal static class CompareCharts
{
    public static Chart?[] Of(CompareResult study, RenderOptions options) =>
        [Methods(study, options), Backtest(study), FitBySize(study)];

    private static RowChart Methods(CompareResult study, RenderOptions options)
    {
        Digits digits = CompareSummary.DigitsOf(study);
        Entry Row(FitResult fit)
        {
            ShownEffect effect = CompareSummary.Shown(study, fit);
            return new(Names.Of(fit.Method), effect.Average, digits.Write(effect.Average))
            {
                Lower = effect.Lower,
                Upper = effect.Upper,
                IsMarked = fit.Method == study.Best,
            };
        }

        FitResult[] fits = [.. study.Methods.Select(method => method.Fit)];
        string? best =
            study.Best is null ? null : "The method in bold predicted best in the backtest before the start.";
        bool isMixed = fits.DistinctBy(fit => Names.Test(fit)).Count() > 1;
        return new RowChart([.. fits.Select(Row)], RowMark.Dot)
        {
            Name = FigureNames.Methods,
            Title = $"The effect on {Names.Treated(fits[0])} by each method",
            Quantity = ResultCharts.AverageEffect(fits, options, CompareSummary.OnLevel(study)),
            Note = isMixed ? $"Intervals are {CompareSummary.IntervalKinds(study)}. {best}".TrimEnd() : best,
        };
    }

    private static RowChart? Backtest(CompareResult study)
    {
        Digits digits = CompareSummary.BacktestDigits(study);
        Entry Row(ComparedMethod method)
        {
            double? error = CompareSummary.BacktestError(method);
            return new(Names.Of(method.Fit.Method), error, digits.Write(error))
            {
                IsMarked = method.Fit.Method == study.Best,
                IsFaded = method.Fit.Method != study.Best,
            };
        }

        Entry[] entries = [.. study.Methods.Select(Row).Where(row => row.Value is not null).OrderBy(row => row.Value)];
        return entries.Length == 0 ? null : new RowChart(entries, RowMark.Bar)
        {
            Name = FigureNames.Backtest,
            Title = "How well each method predicted before the start",
            Quantity = "Root mean squared error in the backtest; lower is better",
        };
    }

    private static LineChart? FitBySize(CompareResult study)
    {
        (Method Method, Func<FitAtSize, double?> Fit)[] searches =
        [
            (Method.Forward, fit => fit.Forward),
            (Method.BestSubset, fit => fit.BestSubset),
            (Method.Lasso, fit => fit.Lasso),
            (Method.PostLasso, fit => fit.PostLasso),
        ];
        List<Trace> traces = [];
        foreach ((int i, (Method method, Func<FitAtSize, double?> fit)) in searches.Index())
        {
            IEnumerable<Point> all = study.FitBySize.Select(at => new Point(at.Size, fit(at) ?? double.NaN));
            Point[] points = [.. all.Where(point => double.IsFinite(point.Y))];
            if (points.Length > 0)
            {
                traces.Insert(0, new Trace(Names.Of(method), points, Pen.Series(i)) { HasDots = true });
            }
        }

        NumberAxis sizes = NumberAxis.Around(study.FitBySize.Select(at => (double)at.Size), 0.03, NumberKind.Whole);
        ReadoutStop Stop(FitAtSize at) => new(
            sizes.Place(at.Size),
            Phrase.Count(at.Size, "control"),
            [.. searches.Select(search => Digits.Fixed(search.Fit(at), 3))]);

        return traces.Count == 0 ? null : new LineChart(new Plot(sizes, traces))
        {
            Name = FigureNames.FitBySize,
            Title = "How near each search comes to the best subset",
            Quantity = "R² before the start",
            Along = "Number of controls",
            Readout = new([.. searches.Select(search => Names.Of(search.Method))], [.. study.FitBySize.Select(Stop)]),
        };
    }
}
