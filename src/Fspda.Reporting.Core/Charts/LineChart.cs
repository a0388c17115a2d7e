namespace Fspda.Reporting;

/// <summary>One plot, or several small ones in a grid under one legend.</summary>
internal sealed record LineChart(params IReadOnlyList<Plot> Plots) : Chart
{
    private const double Gutter = 16;
    private const double SmallHeight = 170;

    /// <summary>What the horizontal axis measures, where that is not plain from its labels.</summary>
    public string? Along { get; init; }

    /// <summary>The number of small plots across a page.</summary>
    public int Columns { get; init; } = 3;

    public override void Describe(ChartData data) => data.Lines(this);

    protected override IEnumerable<Key> Keys() =>
    [
        // The trace to look at first is painted last, on top.
        .. Plots.SelectMany(plot => plot.Traces.Reverse())
            .Where(trace => trace.Name is not null)
            .Select(trace => new Key(trace.Name!, trace.Pen)),
        .. Plots.Where(plot => plot.Band?.Ranges.Count > 0)
            .Select(plot => new Key(plot.Band!.Name, new Pen(Ink.Wash, 0), IsArea: true)),
    ];

    protected override double DrawBody(Scene scene, double left, double top, double width)
    {
        bool isNarrow = width <= PhoneWidth;
        int columns = Math.Min(Plots.Count, isNarrow ? 2 : Columns);
        double height = Plots.Count > 1 ? SmallHeight : isNarrow ? 250 : 320;
        double each = (width - (Gutter * (columns - 1))) / columns;
        double bottom = top;
        for (int i = 0; i < Plots.Count; i++)
        {
            double x = left + (i % columns * (each + Gutter));
            double y = top + (i / columns * (height + 10));
            Box area = Plots[i].Draw(scene, new Box(x, y, x + each, y + height));
            scene.PlotArea = Plots.Count == 1 ? area : null;
            bottom = y + height;
        }

        if (Along is null)
        {
            return bottom;
        }

        scene.Text(left + (width / 2), bottom + 10, Font.Small.Wrap(Along, width, 1)[0], Font.Small, Anchor.Middle);
        return bottom + 19;
    }
}
