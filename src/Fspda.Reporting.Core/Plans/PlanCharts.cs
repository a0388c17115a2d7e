namespace Fspda.Reporting;

/// <summary>The plans side by side, their chances, and the best one's rehearsal.</summary>
internal static class PlanCharts
{
    private const int MostRows = 12;
    private const int MostCurves = 3;
    private const int MostCells = 6;

    public static Chart?[] Of(PlanResult study, RenderOptions options)
    {
        string outcome = ResultCharts.Outcome(study.Data, study.Options, options);
        return [Plans(study, outcome), ByLift(study, outcome), ByLength(study), Rehearsal(study, options)];
    }

    private static RowChart Plans(PlanResult study, string outcome)
    {
        bool isRelative = study.Plans[0].Detectable.Relative is not null;
        Digits digits = Digits.For(study.Plans[0].Detectable.MinimumDetectableEffect);
        Entry Row(Plan plan, int place)
        {
            HorizonPower power = CellSections.Weakest(plan);
            double? value = isRelative ? power.Relative : power.MinimumDetectableEffect;
            string name = $"{place + 1}. {PlanSummary.Length(study, plan)}: {PlanSummary.Units(plan)}";
            return new Entry(name, value, isRelative ? Digits.Percent(value) : digits.Write(value))
            {
                IsMarked = place == 0,
            };
        }

        return new RowChart([.. study.Plans.Take(MostRows).Select(Row)], RowMark.Bar)
        {
            Name = FigureNames.Plans,
            Title = "Which experiment would show an effect most clearly",
            Quantity = $"Smallest effect on {outcome} that is found {Digits.Rate(study.Search.Power)} of the time"
                + (study.Search.Cells > 1 ? " in the weakest cell" : "")
                + (isRelative ? ", as a share of the units' usual level" : ""),
            Kind = isRelative ? NumberKind.Percent : NumberKind.Real,
            Note = study.Plans.Count > MostRows ? $"The best {MostRows} of {study.Plans.Count} are shown." : null,
        };
    }

    private static LineChart ByLift(PlanResult study, string outcome)
    {
        (string Name, HorizonPower Power)[] shown = study.Search.Cells > 1
            ? [.. study.Plans[0].Cells.Take(MostCells).Select(cell => ($"Cell {cell.Name}", cell.Detectable))]
            : [.. study.Plans.Take(MostCurves).Select((plan, i) => ($"Plan {i + 1}", plan.Detectable))];
        bool isRelative = Array.TrueForAll(shown, one => one.Power.Relative > 0);
        double Lift(HorizonPower power, double effect) => !isRelative ? effect
            : power.Relative == Math.Exp(power.MinimumDetectableEffect) - 1 ? Math.Exp(effect) - 1
            : effect * power.Relative.GetValueOrDefault() / power.MinimumDetectableEffect;
        IEnumerable<Trace> curves = shown.Select((one, i) => new Trace(
            one.Name,
            [.. one.Power.Curve.Select(point => new Point(Lift(one.Power, point.Effect), point.Power))],
            Pen.Series(i)));
        return Chances(study, [.. curves.Reverse()], isRelative ? NumberKind.Percent : NumberKind.Real) with
        {
            Name = FigureNames.PowerCurve,
            Title = "The chance of detection, by the size of the lift",
            Along = isRelative ? "Lift, as a share of the usual level" : $"Effect per {study.Data.Step} on {outcome}",
        };
    }

    /// <summary>Every length's curve is given at the same effects, so one point of each makes a line.</summary>
    private static LineChart? ByLength(PlanResult study)
    {
        HorizonPower best = study.Plans[0].Detectable;
        int promised = best.Curve.Count / 2;
        IEnumerable<Trace> lines = ((int[])[promised * 3 / 2, promised, promised / 2]).Select((point, i) =>
            new Trace(
                $"{Digits.Plain(study.Lengths[0].Curve[point].Effect)} per {study.Data.Step}",
                [.. study.Lengths.Select(length => new Point(length.Horizon, length.Curve[point].Power))],
                Pen.Series(i)));
        return study.Lengths.Count < 2 ? null : Chances(study, [.. lines.Reverse()], NumberKind.Whole) with
        {
            Name = FigureNames.PowerByLength,
            Title = "The chance of detection, by the length of the experiment",
            Along = $"{Names.Capitalised(study.Data.Step)}s of treatment",
            Note = "For the best plan's units, with its detectable effect, half of that, and half as much again.",
        };
    }

    private static LineChart Chances(PlanResult study, Trace[] traces, NumberKind kind)
    {
        NumberAxis along = NumberAxis.Around(traces.SelectMany(trace => trace.Points).Select(at => at.X), 0.01, kind);
        double power = study.Search.Power;
        var goal =
            new Trace($"{Digits.Rate(power)} chance", [new(along.Low, power), new(along.High, power)], Pen.Marker);
        return new LineChart(new Plot(along, [goal, .. traces]) { Kind = NumberKind.Percent, Baseline = 0 })
        {
            Name = "",
            Title = "",
            Quantity = $"Chance that the {Names.Test(study.Options)} test finds it",
        };
    }

    private static Chart Rehearsal(PlanResult study, RenderOptions options) =>
        FitCharts.Of(study.Rehearsal, options).First(chart => chart?.Name == FigureNames.Effect)! with
        {
            Name = FigureNames.Rehearsal,
            Title = $"A rehearsal on {Names.Treated(study.Rehearsal)}",
            Note = "Nothing was done at this start, so the band should hold zero.",
        };
}
