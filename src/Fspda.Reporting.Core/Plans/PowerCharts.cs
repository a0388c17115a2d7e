namespace Fspda.Reporting;

/// <summary>What an experiment could detect.</summary>
internal static class PowerCharts
{
    // As many as there are pens that can be told apart.
    private const int MostCurves = 6;

    public static Chart?[] Of(PowerResult study, RenderOptions options)
    {
        string outcome = ResultCharts.Outcome(study.Data, study.Options, options);
        return [Curves(study, outcome), Candidates(study, outcome)];
    }

    private static LineChart Curves(PowerResult study, string outcome)
    {
        PowerCandidate best = study.Candidates[0];
        IEnumerable<Trace> curves = best.Horizons.Take(MostCurves).Select((horizon, i) => new Trace(
            Phrase.Count(horizon.Horizon, study.Data.Step),
            [.. horizon.Curve.Select(point => new Point(point.Effect, point.Power))],
            Pen.Series(i)));
        Trace[] traces = [.. curves.Reverse()];
        NumberAxis effects = NumberAxis.Around(traces.SelectMany(trace => trace.Points).Select(point => point.X), 0.01);
        var goal = new Trace(
            $"{Digits.Rate(study.Power)} chance",
            [new(effects.Low, study.Power), new(effects.High, study.Power)],
            Pen.Marker);
        return new LineChart(new Plot(effects, [goal, .. traces]) { Kind = NumberKind.Percent, Baseline = 0 })
        {
            Name = FigureNames.PowerCurve,
            Title = $"The chance of detecting an effect on {Names.Treated(best.Units, study.Options)}",
            Quantity =
                $"Chance that the {Names.Test(study.Options)} test finds it, by length of experiment",
            Along = $"Effect per {study.Data.Step} on {outcome}",
            Note = best.Horizons.Count > MostCurves ? $"The first {MostCurves} lengths are shown." : null,
        };
    }

    private static RowChart? Candidates(PowerResult study, string outcome)
    {
        PowerCandidate[] shown = [.. study.Candidates.Take(RowChart.MostEntries)];
        HorizonPower best = shown[0].Horizons[0];

        // The bars show the quantity that the candidates are ranked by.
        bool isRelative = study.IsRankedByShare;
        Digits digits = Digits.For(best.MinimumDetectableEffect);
        Entry Row(PowerCandidate candidate, int place)
        {
            HorizonPower power = candidate.Horizons[0];
            double? value = isRelative ? power.Relative : power.MinimumDetectableEffect;
            string? text = isRelative ? Digits.Percent(value) : digits.Write(value);
            return new Entry(Names.Group(candidate.Units), value, text)
            {
                IsMarked = place == 0,
                IsFaded = place > 0,
            };
        }

        return shown.Length < 2 ? null : new RowChart([.. shown.Select(Row)], RowMark.Bar)
        {
            Name = FigureNames.Candidates,
            Title = "Which unit would show an effect most clearly",
            Quantity = $"Smallest effect on {outcome} detectable in {Phrase.Count(best.Horizon, study.Data.Step)}"
                + (isRelative ? ", as a share of the unit's usual level" : ""),
            Kind = isRelative ? NumberKind.Percent : NumberKind.Real,
            Note = ResultCharts.Cut(study.Candidates.Count, "best"),
        };
    }
}
