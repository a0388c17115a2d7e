namespace Fspda.Reporting;

/// <summary>Who was treated when: a bar for each set of units that were treated in the same periods.</summary>
internal sealed record ScheduleChart(IReadOnlyList<Period> Periods, IReadOnlyList<TreatmentPattern> Patterns) : Chart
{
    /// <summary>More bars than this would be thinner than a line.</summary>
    private const int MostPatterns = 150;

    private static readonly Pen Treated = new(Ink.Blue, 6);
    private static readonly Pen Untreated = new(Ink.Grid, 6);

    private Axis Axis => TimeAxis.Over(Periods[0], Periods[^1]);

    public static ScheduleChart Of(StaggeredResult study)
    {
        int count = study.Schedule.Count;
        int shown = Math.Min(count, MostPatterns);
        TreatmentPattern[] patterns =
            [.. Enumerable.Range(1, shown).Select(place => study.Schedule[(int)((long)place * count / shown) - 1])];
        return new(study.Periods, patterns)
        {
            Name = FigureNames.Schedule,
            Title = "Who was treated when",
            Quantity = "Units that were treated in the same periods, earliest first",
            Note = shown == count ? null : $"{shown} of the {Phrase.Count(count)} patterns are shown, evenly spaced.",
        };
    }

    /// <summary>The runs of periods in which a pattern is treated.</summary>
    public static IEnumerable<Range> Stretches(TreatmentPattern pattern)
    {
        for (int row = 0, first = 0; row <= pattern.IsTreated.Count; row++)
        {
            if (row == pattern.IsTreated.Count || !pattern.IsTreated[row])
            {
                if (row > first)
                {
                    yield return first..row;
                }

                first = row + 1;
            }
        }
    }

    /// <summary>Another library draws each pattern as a line, at the height of the units up to and with it.</summary>
    public override void Describe(ChartData data)
    {
        List<Trace> traces = [];
        int units = 0;
        foreach (TreatmentPattern pattern in Patterns)
        {
            int height = units += pattern.Units.Count;
            Point[] Line(bool all) =>
                [.. Periods.Select((t, row) =>
                    new Point(TimeAxis.Position(t), all || pattern.IsTreated[row] ? height : double.NaN))];
            traces.Add(new Trace("Untreated", Line(all: true), Untreated) { Unit = Label(pattern) });
            traces.Add(new Trace("Treated", Line(all: false), Treated) { Unit = Label(pattern) });
        }

        data.Lines(new LineChart(new Plot(Axis, traces)) { Name = Name, Title = Title, Quantity = Quantity });
    }

    protected override IEnumerable<Key> Keys() =>
        [new("Treated", Treated, IsArea: true), new("Untreated", Untreated, IsArea: true)];

    protected override double DrawBody(Scene scene, double left, double top, double width)
    {
        bool hasLabels = Patterns.Count <= RowChart.MostEntries;
        double height = hasLabels ? 22 : 450.0 / Patterns.Count;
        string[] labels = [.. Patterns.Select(one => hasLabels ? Font.Body.Wrap(Label(one), 0.3 * width, 1)[0] : "")];
        double indent = labels.Max(Font.Body.Measure) + (hasLabels ? 12 : 0);
        var area = new Box(left + indent, top, left + width, top + (Patterns.Count * height));

        // A period's bar reaches half a step to each side of its tick.
        double half = area.Width / Periods.Count / 2;
        Box ticks = area with { Left = area.Left + half, Right = area.Right - half };
        Axis axis = Axis;
        double Middle(int row) => ticks.Left + (axis.Place(TimeAxis.Position(Periods[row])) * ticks.Width);
        double Edge(int row) =>
            row == 0 ? area.Left : row == Periods.Count ? area.Right : (Middle(row - 1) + Middle(row)) / 2;
        foreach ((int place, TreatmentPattern pattern) in Patterns.Index())
        {
            (double upper, double lower) = (top + ((place + 0.12) * height), top + ((place + 0.88) * height));
            scene.Rectangle(area.Left, upper, area.Right, lower, Untreated.Ink);
            foreach (Range rows in Stretches(pattern))
            {
                scene.Rectangle(Edge(rows.Start.Value), upper, Edge(rows.End.Value), lower, Treated.Ink);
            }

            if (hasLabels)
            {
                scene.Text(left, (upper + lower) / 2, labels[place], Font.Body);
            }
        }

        axis.DrawBelow(scene, ticks, left, area.Right)
            .ForEach(x => scene.Line(x, area.Bottom, x, area.Bottom + 5, new Pen(Ink.Faint, 1)));
        return area.Bottom + 24;
    }

    private static string Label(TreatmentPattern pattern) =>
        pattern.Units is [string only] ? Names.Unit(only) : Phrase.Count(pattern.Units.Count, "unit");
}
