namespace Fspda.Reporting;

/// <summary>A fit look by look, and group by group.</summary>
internal static class ExperimentCharts
{
    /// <summary>The first looks would flatten the rest, so the band is cut at so many of the latest margin.</summary>
    private const double MostMargins = 3;

    public static LineChart? Looks(FitResult fit, RenderOptions options)
    {
        if (fit.Inference.Sequential is not SequentialTest test)
        {
            return null;
        }

        IReadOnlyList<Look> looks = test.Looks;
        (double X, double Lower, double Upper)[] ranges =
        [
            .. from look in looks
               where look is { Lower: not null, Upper: not null }
               select (TimeAxis.Position(look.Period), look.Lower!.Value, look.Upper!.Value),
        ];
        double reach = MostMargins * (looks[^1].Upper - looks[^1].Lower) / 2 ?? double.PositiveInfinity;
        var band = new Band($"Sequential {Names.Interval(fit.Options)}", ranges)
        {
            Within = (looks.Min(look => look.Effect) - reach, looks.Max(look => look.Effect) + reach),
        };
        Point[] points = [.. looks.Select(look => new Point(TimeAxis.Position(look.Period), look.Effect))];
        Axis axis = TimeAxis.Over(fit.Start, test.PlannedEnd);
        var plot = new Plot(axis, [new Trace("Average so far", points, new Pen(Ink.Text, 2)) { HasDots = true }])
        {
            Band = band,
            Baseline = 0,
            Upright = new Guide(TimeAxis.Position(test.PlannedEnd), $"Planned end: {test.PlannedEnd}"),
        };
        Digits digits = LookWording.DigitsOf(fit);
        ReadoutStop Stop(Look look) => new(
            axis.Place(TimeAxis.Position(look.Period)),
            $"{look.Period}",
            [digits.Write(look.Effect), digits.Range(look.Lower, look.Upper)]);

        return new LineChart(plot)
        {
            Name = FigureNames.Looks,
            Title = $"The effect on {Names.Treated(fit)}, look by look",
            Quantity = $"Average effect on {LookWording.Outcome(fit, options.AxisLabel)} since the start",
            Along = new Timeline(fit).Along,
            Note = "Earlier looks are drawn by the latest fit, so they may differ a little from what was seen then."
                + (band.Drawn.SequenceEqual(ranges) ? "" : " The widest intervals are cut off."),
            Readout = new(["Average so far", Names.Interval(fit.Options)], [.. looks.Select(Stop)]),
        };
    }

    public static RowChart? Groups(FitResult fit, RenderOptions options)
    {
        if (fit.Groups.Count == 0)
        {
            return null;
        }

        Digits digits = GroupWording.DigitsOf(fit);
        Entry Row(string name, EffectEstimate one) =>
            new(name, one.Effect, digits.Write(one.Effect)) { Lower = one.Lower, Upper = one.Upper };

        bool pairsFit = fit.Groups.Count + fit.Contrasts.Count <= RowChart.MostEntries;
        Entry[] entries =
        [
            .. fit.Groups.Take(RowChart.MostEntries).Select(group => Row(group.Name, group)),
            ResultCharts.Estimate("All treated units", fit.Effect.Average, fit.Inference.Leading, digits)
                with { IsMarked = true, StartsGroup = true },
            .. fit.Contrasts.Where(_ => pairsFit)
                .Select((pair, i) => Row(GroupWording.Name(pair), pair) with { StartsGroup = i == 0 }),
        ];
        return new RowChart(entries, RowMark.Dot)
        {
            Name = FigureNames.Groups,
            Title = "The effect on each group",
            Quantity = ResultCharts.AverageEffect([fit], options),
            Note = ResultCharts.Cut(fit.Groups.Count, "first"),
        };
    }
}
