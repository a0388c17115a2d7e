namespace Fspda.Reporting;

/// <summary>Treated units with starts of their own.</summary>
internal static class StaggeredCharts
{
    public static Chart?[] Of(StaggeredResult study, RenderOptions options) =>
        [EventTime(study, options), Units(study, options)];

    private static LineChart? EventTime(StaggeredResult study, RenderOptions options)
    {
        IReadOnlyList<EventTimeEffect> times = study.EventTime;
        if (times.Count == 0)
        {
            return null;
        }

        FitResult first = study.Units[0];
        NumberAxis axis = NumberAxis.Around(times.Select(at => (double)at.Time), 0.03, NumberKind.Whole);
        Point[] points = [.. times.Select(at => new Point(at.Time, at.Effect))];
        (double, double, double)[] ranges =
            [.. times.Where(at => at.Lower is not null).Select(at => (at.Time, at.Lower!.Value, at.Upper!.Value))];
        var plot = new Plot(axis, [new Trace("Mean gap", points, new Pen(Ink.Text, 2)) { HasDots = true }])
        {
            Band = new Band(Names.Band(first.Options), ranges),
            Upright = new Guide(0, "Start"),
            Baseline = 0,
        };
        Digits digits = StaggeredSummary.DigitsOf(study);
        string step = Names.Capitalised(first.Data.Step);
        ReadoutStop Stop(EventTimeEffect at) => new(
            axis.Place(at.Time),
            $"{step} {Digits.Fixed(at.Time, 0)}",
            [digits.Write(at.Effect), digits.Range(at.Lower, at.Upper), Phrase.Count(at.Units)]);

        string outcome = ResultCharts.Outcome(first.Data, first.Options, options);
        int fewest = times.Min(at => at.Units);
        int most = times.Max(at => at.Units);
        return new LineChart(plot)
        {
            Name = FigureNames.EventTime,
            Title = "Effect by time since the start",
            Quantity = $"Gap in {outcome}: observed minus counterfactual",
            Along = $"{step}s since each unit's start",
            Note = Before(study)
                + (fewest == most ? "" : $" Each point is a mean over {fewest} to {Phrase.Count(most, "unit")}."),
            Readout = new(["Mean gap", Names.Band(first.Options), "Units"], [.. times.Select(Stop)]),
        };
    }

    private static string Before(StaggeredResult study) => study.Units.All(fit => fit.Model.HeldOutRmspe is not null)
        ? $"Before the start, the gaps are those of {study.Units[0].Data.Step}s held out of the fit."
        : "Before the start, the gaps are the fit's own, so they understate its error.";

    private static RowChart Units(StaggeredResult study, RenderOptions options)
    {
        Digits digits = StaggeredSummary.DigitsOf(study);
        Entry Row(FitResult fit) => ResultCharts.Estimate(
            $"{fit.Treated[0]} ({fit.Start})", fit.Effect.Average, fit.Inference.Leading, digits);

        Entry average = ResultCharts.Estimate("Average", study.AverageEffect, study.Leading, digits);
        IEnumerable<Entry> units =
            study.Units.Take(RowChart.MostEntries).Select(Row).OrderByDescending(row => row.Value);
        return new RowChart([.. units, average with { IsMarked = true, StartsGroup = true }], RowMark.Dot)
        {
            Name = FigureNames.Units,
            Title = "The effect on each treated unit",
            Quantity = ResultCharts.AverageEffect(study.Units, options),
            Note = ResultCharts.Cut(study.Units.Count, "first"),
        };
    }
}
