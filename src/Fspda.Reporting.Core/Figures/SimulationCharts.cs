namespace Fspda.Reporting;

/// <summary>A Monte Carlo study's distributions and measures.</summary>
internal static class SimulationCharts
{
    public static Chart?[] Of(SimulationResult study, RenderOptions _)
    {
        IGrouping<string, SimulationCell>[] methods = [.. study.Cells.GroupBy(cell => cell.Method)];
        return
        [
            .. methods.Select(cells => Densities(study, cells, "t")),
            .. methods.Select(cells => Densities(study, cells, "effect")),
            .. Setting.Outcomes(study).Select(outcome => Measure(study, outcome.Index)),
        ];
    }

    /// <summary>A small plot for each scenario and factor process, with a line for each size of panel.</summary>
    private static LineChart? Densities(
        SimulationResult study, IGrouping<string, SimulationCell> cells, string statistic)
    {
        bool isT = statistic == "t";
        Setting[] sizes =
            [.. Setting.Shown(study).Where(setting => setting != Setting.Factors).DefaultIfEmpty(Setting.PrePeriods)];
        string Size(SimulationCell cell) => Setting.Describe(sizes, cell);
        List<string> lines = [.. cells.Select(Size).Distinct()];
        var panels = cells
            .SelectMany(cell => cell.Densities.Select(density => (Cell: cell, Density: density)))
            .Where(pair => pair.Density.Statistic == statistic && pair.Density.Points.Count > 0)
            .OrderBy(pair => isT ? "" : pair.Density.Scenario, StringComparer.Ordinal)
            .GroupBy(pair => $"{pair.Density.Scenario}, {Setting.Factors.InWords(pair.Cell)}");
        List<Plot> plots = [];
        foreach (var panel in panels)
        {
            NumberAxis axis = NumberAxis.Around(panel.SelectMany(pair => pair.Density.Points), 0);
            IEnumerable<Trace> traces = panel.Reverse().Select(pair => new Trace(
                Size(pair.Cell),
                [.. pair.Density.Points.Zip(pair.Density.Values, (x, y) => new Point(x, y))],
                Pen.Series(lines.IndexOf(Size(pair.Cell))) with { Width = 1.5 }));
            plots.Add(new Plot(axis, isT ? [Normal(axis), .. traces] : [.. traces])
            {
                Heading = panel.Key,
                Upright = isT ? null : new Guide(panel.First().Density.Truth),
            });
        }

        string method = SimulationSummary.MethodName(cells.Key);
        return plots.Count == 0 ? null : new LineChart(plots)
        {
            Name = FigureNames.Density(statistic, cells.Key),
            Title = method + (isT ? ": the paper's t where there is no effect" : ": the estimated average effect"),
            Quantity = "Density over the replications",
            Note = isT ? null : "The dotted line marks the true average effect.",
            Columns = isT ? 3 : 4,
        };
    }

    private static Trace Normal(Axis axis)
    {
        const int Steps = 80;
        IEnumerable<Point> points = Enumerable.Range(0, Steps + 1)
            .Select(i => double.Lerp(axis.Low, axis.High, (double)i / Steps))
            .Select(x => new Point(x, Math.Exp(-x * x / 2) / Math.Sqrt(2 * Math.PI)));
        return new Trace("Standard normal", [.. points], new Pen(Ink.Faint, 3.5));
    }

    /// <summary>One measure in every cell. A study with densities has those as its figures instead.</summary>
    private static RowChart? Measure(SimulationResult study, int index)
    {
        if (study.Cells.Any(cell => cell.Densities.Count > 0))
        {
            return null;
        }

        Setting[] settings = Setting.Shown(study);
        bool hasMethods = study.Cells.DistinctBy(cell => cell.Method).Count() > 1;
        int decimals = SimulationSummary.Decimals(study, index);
        Entry Row(SimulationCell cell, int row)
        {
            Measure measure = cell.Measures[index];
            string[] parts = [hasMethods || settings.Length == 0 ? cell.Method : "", Setting.Describe(settings, cell)];
            string name = string.Join(", ", parts.Where(part => part.Length > 0)).Replace(" = ", "=");
            return new Entry(name, measure.Value, Digits.Fixed(measure.Value, decimals))
            {
                Lower = measure.Value - (2 * measure.MonteCarloError),
                Upper = measure.Value + (2 * measure.MonteCarloError),
                StartsGroup = hasMethods && row > 0 && cell.Method == study.Cells[0].Method,
            };
        }

        Measure first = study.Cells[0].Measures[index];
        IEnumerable<SimulationCell> bySetting =
            study.Cells.GroupBy(cell => Setting.Describe(settings, cell)).SelectMany(methods => methods);
        return new RowChart([.. bySetting.Take(RowChart.MostEntries).Select(Row)], RowMark.Dot)
        {
            Name = FigureNames.Measure(first.Name),
            Title = first.Label,
            Quantity = first.MonteCarloError is null ? "By setting" : "By setting, ± two Monte Carlo errors",
            Note = ResultCharts.Cut(study.Cells.Count, "first"),
        };
    }
}
