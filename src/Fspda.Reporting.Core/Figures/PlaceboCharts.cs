namespace Fspda.Reporting;

/// <summary>The treated unit against its placebos.</summary>
internal static class PlaceboCharts
{
    // More lines than this only darken the background, and long ones swell the file.
    private const int MostLines = 100;
    private const int MostPoints = 30_000;

    public static Chart?[] Of(PlaceboResult study, RenderOptions options) =>
        [Gaps(study, options), Ratios(study), Dates(study, options), LeaveOneOut(study, options)];

    /// <summary>
    /// Each unit's gaps over its own pre-period RMSPE, which is what the rank test compares, and which puts large
    /// and small units on one scale. An exact fit has no such scale.
    /// </summary>
    private static LineChart Gaps(PlaceboResult study, RenderOptions options)
    {
        FitResult fit = study.Fit;
        bool isScaled = study.Treated.Ratio is not null;
        List<PlaceboFit> drawable = PlaceboSummary.Ranked(study)
            .FindAll(unit => unit != study.Treated && (unit.Ratio is not null || !isScaled));
        int count = Math.Min(drawable.Count, Math.Clamp(MostPoints / fit.Series.Count, 20, MostLines));
        var time = new Timeline(fit, [.. fit.Series.Select(point => point.Period)]);
        Trace Line(string name, PlaceboFit unit, Pen pen) =>
            time.Trace(name, unit.Gaps.Select(gap => isScaled ? gap / unit.PreRmspe : gap), pen) with
            {
                Unit = unit.Unit,
            };

        Trace treated = Line(Names.Group(fit.Treated), study.Treated, new Pen(Ink.Orange, 2.6));
        IEnumerable<Trace> others = Enumerable.Range(0, count)
            .Select(i => Line("Untreated units", drawable[i * drawable.Count / count], new Pen(Ink.Faint, 0.8)));
        Dictionary<Period, double> ranks = study.PeriodPValues.ToDictionary(rank => rank.Period, rank => rank.PValue);
        Digits digits = FitSummary.PeriodDigits(fit);
        return new LineChart(time.Plot([.. others, treated]) with { Baseline = 0 })
        {
            Name = FigureNames.PlaceboGaps,
            Title = $"The gap for {Names.Treated(fit)} among those of untreated units",
            Quantity = isScaled
                ? "Gap, in multiples of the unit's typical gap before the start"
                : $"Gap in {ResultCharts.Outcome(fit.Data, fit.Options, options)}",
            Along = time.Along,
            Note = count == study.InSpace.Count
                ? null
                : $"{Phrase.Count(count)} of the {Phrase.Count(study.InSpace.Count, "untreated unit")} are drawn, "
                    + "taken evenly from the ranking and without exact fits.",
            Readout = time.Readout(["Gap", "In multiples", "Rank p"], i =>
            [
                digits.Write(fit.Series[i].Effect),
                isScaled ? Digits.Fixed(fit.Series[i].Effect / study.Treated.PreRmspe, 1) : null,
                ranks.TryGetValue(fit.Series[i].Period, out double p) ? Digits.PValue(p) : null,
            ]),
        };
    }

    private static RowChart? Ratios(PlaceboResult study)
    {
        List<PlaceboFit> ranked = PlaceboSummary.Ranked(study);
        List<Entry> entries = [];
        foreach ((int place, PlaceboFit unit) in ranked.Index())
        {
            bool isTreated = unit == study.Treated;
            if (place < RowChart.MostEntries || isTreated)
            {
                entries.Add(new Entry(unit.Unit, unit.Ratio, PlaceboSummary.Ratio(unit))
                {
                    IsMarked = isTreated,
                    IsFaded = !isTreated,
                    StartsGroup = place > RowChart.MostEntries,
                });
            }
        }

        string treated = entries.Count > RowChart.MostEntries ? " The treated unit comes further down." : "";
        return study.InSpace.Count == 0 ? null : new RowChart(entries, RowMark.Bar)
        {
            Name = FigureNames.PlaceboRatios,
            Title = "How much each unit's gap grew",
            Quantity = "Typical gap from the start on, over the typical gap before",
            Note = ResultCharts.Cut(ranked.Count, "largest") is string cut ? cut + treated : null,
        };
    }

    private static RowChart? Dates(PlaceboResult study, RenderOptions options) =>
        study.InTime.Count == 0 ? null : new RowChart(
            Against(study, $"{study.Fit.Start} (true start)", study.InTime, fit => fit.Start.ToString()), RowMark.Dot)
        {
            Name = FigureNames.PlaceboDates,
            Title = "The effect if the start is moved back",
            Quantity = ResultCharts.AverageEffect([study.Fit], options),
            Note = ResultCharts.Cut(study.InTime.Count, "first"),
        };

    private static RowChart? LeaveOneOut(PlaceboResult study, RenderOptions options) =>
        study.LeaveOneOut.Count == 0 ? null : new RowChart(
            Against(study, "None left out", study.LeaveOneOut, fit => $"Without {fit.Unit}"), RowMark.Dot)
        {
            Name = FigureNames.LeaveOneOut,
            Title = PlaceboSummary.LeavesOutOnlySome(study)
                ? "The effect without each of the most important controls"
                : "The effect without each chosen control",
            Quantity = ResultCharts.AverageEffect([study.Fit], options),
            Note = ResultCharts.Cut(study.LeaveOneOut.Count, "first"),
        };

    /// <summary>The real estimate, then the others.</summary>
    private static Entry[] Against(
        PlaceboResult study, string real, IReadOnlyList<PlaceboFit> others, Func<PlaceboFit, string> name)
    {
        Digits digits = EffectWording.DigitsOf(study.Fit);
        Entry Row(string label, PlaceboFit fit) =>
            ResultCharts.Estimate(label, fit.Effect, fit.Leading, digits);

        return
        [
            Row(real, study.Treated) with { IsMarked = true },
            .. others.Take(RowChart.MostEntries).Select(fit => Row(name(fit), fit)),
        ];
    }
}
