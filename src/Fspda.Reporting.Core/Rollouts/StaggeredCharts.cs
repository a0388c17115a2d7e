namespace Fspda.Reporting;

/// <summary>Treated units with starts of their own.</summary>
internal static class StaggeredCharts
{
    public static Chart?[] Of(StaggeredResult study, RenderOptions options) =>
    [
        study.EventTime.Count == 0 ? null : EventTime(study, options),
        study.Schedule.Count == 0 ? null : ScheduleChart.Of(study),
        Units(study, options),
    ];

    public static string AverageEffect(StaggeredResult study, RenderOptions options) =>
        $"Average effect on {ResultCharts.Outcome(study.Units[0].Data, study.Options, options)}, with its "
        + Names.Interval(study.Options);

    /// <summary>What a gap before the start is measured from.</summary>
    public static string Leads(StaggeredResult study)
    {
        string step = study.Units[0].Data.Step;
        return study.Options.Method switch
        {
            Method.CallawaySantanna => $"Every gap is a change from the last {step} before the start.",
            _ when study.IsPooled => $"Before the start, each {step} is predicted from the earlier ones.",
            _ when study.Units.All(fit => fit.Model.HeldOutRmspe is not null) =>
                $"Before the start, the gaps are those of {step}s held out of the fit.",
            _ => "Before the start, the gaps are the fit's own, so they understate its error.",
        };
    }

    public static Plot Plot(StaggeredResult study)
    {
        IReadOnlyList<EventTimeEffect> times = study.EventTime;
        NumberAxis axis = NumberAxis.Around(times.Select(at => (double)at.Time), 0.03, NumberKind.Whole);
        Point[] Path(Func<EventTimeEffect, double?> value) =>
            [.. times.Select(at => new Point(at.Time, End(at, value)))];

        // The period that the others are measured from has no error, so its bands close on it.
        double End(EventTimeEffect at, Func<EventTimeEffect, double?> end) =>
            end(at) ?? (at is { Time: < 0, Effect: 0 } && study.Leading is not null ? 0 : double.NaN);

        (double, double, double)[] ranges =
        [
            .. times.Select(at => ((double)at.Time, Lower: End(at, one => one.Lower), End(at, one => one.Upper)))
                .Where(range => !double.IsNaN(range.Lower)),
        ];
        var dashed = new Pen(Ink.Blue, 1, 4, 3);
        Trace Joint(Func<EventTimeEffect, double?> end) => new("Joint band", Path(end), dashed);
        Trace[] joint = [Joint(at => at.JointLower), Joint(at => at.JointUpper)];
        var gaps = new Trace("Mean gap", Path(at => at.Effect), new Pen(Ink.Text, 2)) { HasDots = true };
        return new Plot(axis, ranges.Length == 0 ? [gaps] : [.. joint, gaps])
        {
            Band = new Band(Names.Band(study.Options), ranges),
            Upright = new Guide(0, "Start"),
            Baseline = 0,
        };
    }

    public static LineChart EventTime(StaggeredResult study, RenderOptions options)
    {
        IReadOnlyList<EventTimeEffect> times = study.EventTime;
        FitResult first = study.Units[0];
        Plot plot = Plot(study);
        Digits digits = StaggeredSummary.DigitsOf(study);
        string step = Names.Capitalised(first.Data.Step);
        ReadoutStop Stop(EventTimeEffect at) => new(
            plot.X.Place(at.Time),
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
            Note = Leads(study)
                + (fewest == most ? "" : $" Each point is a mean over {fewest} to {Phrase.Count(most, "unit")}."),
            Readout = new(["Mean gap", Names.Band(first.Options), "Units"], [.. times.Select(Stop)]),
        };
    }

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
            Quantity =
                study.IsPooled ? AverageEffect(study, options) : ResultCharts.AverageEffect(study.Units, options),
            Note = ResultCharts.Cut(study.Units.Count, "first"),
        };
    }
}
