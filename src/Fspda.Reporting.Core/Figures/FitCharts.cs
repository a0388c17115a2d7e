namespace Fspda.Reporting;

/// <summary>A fit over time.</summary>
internal static class FitCharts
{
    private static readonly Pen ObservedPen = new(Ink.Text, 2);
    private static readonly Pen CounterfactualPen = new(Ink.Blue, 2, 6, 3);
    private static readonly Pen JointPen = new(Ink.Blue, 1, 2, 3);

    public static Chart?[] Of(FitResult fit, RenderOptions options)
    {
        string outcome = ResultCharts.Outcome(fit.Data, fit.Options, options);
        return
        [
            Counterfactual(fit, outcome), Levels(fit, options), Effect(fit, outcome), Cumulative(fit, options),
            ExperimentCharts.Looks(fit, options), ExperimentCharts.Groups(fit, options),
            .. ModelCharts.Of(fit, options),
        ];
    }

    /// <summary>A label for an axis. The user's own words keep their case.</summary>
    private static string Quantity(string outcome) =>
        outcome.StartsWith("the ", StringComparison.Ordinal) ? Names.Capitalised(outcome[4..]) : outcome;

    private static LineChart Counterfactual(FitResult fit, string outcome)
    {
        IReadOnlyList<SeriesPoint> series = Course.Series(fit);
        var time = new Timeline(fit);
        Plot plot = time.Plot(
            time.Trace("Counterfactual", series.Select(point => point.Counterfactual), CounterfactualPen),
            time.Trace("Observed", series.Select(point => point.Observed), ObservedPen));

        // The result's band is the effect's, which is observed minus counterfactual.
        Band band = Band(fit, point => (point.Observed - point.Upper, point.Observed - point.Lower));
        Digits digits = FitSummary.PeriodDigits(fit);
        return new LineChart(plot with { Band = band })
        {
            Name = FigureNames.Counterfactual,
            Title = $"Observed and counterfactual for {Names.Treated(fit)}",
            Quantity = Quantity(outcome),
            Along = time.Along,
            Readout = time.Readout(["Observed", "Counterfactual", "Gap"], i =>
            [
                digits.Write(series[i].Observed),
                digits.Write(series[i].Counterfactual),
                digits.Write(series[i].Effect),
            ]),
        };
    }

    private static LineChart? Levels(FitResult fit, RenderOptions options)
    {
        IReadOnlyList<LevelPoint> levels = Course.Levels(fit);
        if (levels.Count == 0)
        {
            return null;
        }

        var time = new Timeline(fit, [.. levels.Select(point => point.Period)]);
        Plot plot = time.Plot(
            time.Trace("Counterfactual", levels.Select(point => point.Counterfactual), CounterfactualPen),
            time.Trace("Observed", levels.Select(point => point.Observed), ObservedPen));
        Digits digits = Digits.For(levels, point => point.Observed - point.Counterfactual);
        Band band = Band(
            fit, levels.Select(at => (at.Period, at.Observed - at.Upper, at.Observed - at.Lower)));
        return new LineChart(plot with { Band = band })
        {
            Name = FigureNames.Levels,
            Title = $"Observed and counterfactual for {Names.Treated(fit)}, on the original scale",
            Quantity = options.AxisLabel ?? fit.Data.Outcome ?? "Outcome",
            Along = time.Along,
            Note = fit.Options.Transform == Transform.Log
                ? null
                : "From the start on, the predicted changes are added up, and so are their errors: the later the "
                    + "period, the less certain the gap.",
            Readout = time.Readout(
                ["Observed", "Counterfactual"],
                i => [digits.Write(levels[i].Observed), digits.Write(levels[i].Counterfactual)]),
        };
    }

    private static LineChart Effect(FitResult fit, string outcome)
    {
        IReadOnlyList<SeriesPoint> series = Course.Series(fit);
        var time = new Timeline(fit);
        var rounding = new RoundingError(fit);
        Trace gap = time.Trace("Gap", series.Select(point => rounding.Clear(point.Effect)), ObservedPen);
        Trace Edge(Func<SeriesPoint, double?> end) =>
            time.Trace(JointBand.Name(fit), series.Select(point => end(point) ?? double.NaN), JointPen);
        Plot plot = JointBand.IsShown(fit)
            ? time.Plot(Edge(point => point.JointLower), Edge(point => point.JointUpper), gap)
            : time.Plot(gap);
        Digits digits = FitSummary.PeriodDigits(fit);
        Band band = Band(fit, point => (rounding.Clear(point.Lower), rounding.Clear(point.Upper)));
        return new LineChart(plot with { Band = band, Baseline = 0 })
        {
            Name = FigureNames.Effect,
            Title = $"Effect on {Names.Treated(fit)} in each {fit.Data.Step}",
            Quantity = $"Gap in {outcome}: observed minus counterfactual",
            Along = time.Along,
            Note = "Before the start, the gap is the model's error on the periods that it was fitted to.",
            Readout = time.Readout(
                ["Gap", Names.Band(fit.Options)],
                i => [digits.Write(series[i].Effect), digits.Range(series[i].Lower, series[i].Upper)]),
        };
    }

    /// <summary>Always on the original scale, since a sum of transformed gaps is in no known unit.</summary>
    private static LineChart Cumulative(FitResult fit, RenderOptions options)
    {
        bool isTransformed = fit.Levels.Count > 0;
        bool isNil = RoundingError.IsEveryGap(fit);
        RunningTotal[] totals = [.. RunningTotal.Of(fit)];

        // The line leaves from zero in the last period before the start.
        int first = fit.Data.PrePeriods - 1;
        double[] sums = [0, .. totals.Select(total => isNil ? 0 : total.Sum)];
        var time = new Timeline(fit, [.. fit.Series.Skip(first).Select(point => point.Period)]);
        Plot plot = time.Plot(time.Trace("Sum of the gaps", sums, ObservedPen)) with { Baseline = 0 };
        (Period Period, double? Lower, double? Upper)[] ends =
            isNil ? [] : [.. totals.Select(total => (total.Period, total.Lower, total.Upper))];
        if (ends.Any(end => end.Lower is not null))
        {
            plot = plot with { Band = Band(fit, ends.Prepend((fit.Series[first].Period, 0, 0))) };
        }

        Digits digits = Digits.For(sums, sum => sum);
        string outcome = fit.Data.Numerator ?? options.AxisLabel ?? fit.Data.Outcome ?? "the outcome";
        return new LineChart(plot)
        {
            Name = FigureNames.Cumulative,
            Title = $"Cumulative effect on {Names.Treated(fit)}",
            Quantity = $"Gaps in {outcome}{(isTransformed ? " on the original scale" : "")}, added up from the start",
            Along = time.Along,
            Readout = time.Readout(["Sum so far", Names.Band(fit.Options)], i =>
            [
                digits.Write(sums[i]),
                i == 0 || isNil ? null : digits.Range(ends[i - 1].Lower, ends[i - 1].Upper),
            ]),
        };
    }

    private static Band Band(FitResult fit, Func<SeriesPoint, (double? Lower, double? Upper)> ends) =>
        Band(fit, Course.Series(fit).Select(point => (point.Period, ends(point).Lower, ends(point).Upper)));

    private static Band Band(FitResult fit, IEnumerable<(Period, double?, double?)> ends)
    {
        List<(double, double, double)> ranges = [];
        foreach ((Period, double?, double?) end in ends)
        {
            if (end is (Period period, double lower, double upper) && double.IsFinite(upper - lower))
            {
                ranges.Add((TimeAxis.Position(period), lower, upper));
            }
        }

        return new Band(Names.Band(fit.Options), ranges);
    }
}
