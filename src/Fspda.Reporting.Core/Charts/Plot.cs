namespace Fspda.Reporting;

/// <summary>A line through values. One that is not finite breaks it. Without a name it has no key.</summary>
internal sealed record Trace(string? Name, IReadOnlyList<Point> Points, Pen Pen)
{
    public bool HasDots { get; init; }

    /// <summary>Whose line it is, where many share one name.</summary>
    public string? Unit { get; init; }
}

/// <summary>A range at each of some places.</summary>
internal sealed record Band(string Name, IReadOnlyList<(double X, double Lower, double Upper)> Ranges)
{
    /// <summary>The values at which its drawing is cut off.</summary>
    public (double Low, double High) Within { get; init; } = (double.NegativeInfinity, double.PositiveInfinity);

    public IEnumerable<(double X, double Lower, double Upper)> Drawn =>
        Ranges.Select(range => (range.X, Math.Max(range.Lower, Within.Low), Math.Min(range.Upper, Within.High)));
}

/// <summary>A dotted line across a plot at one value, and maybe a second, with words above if it is upright.</summary>
internal sealed record Guide(double Value, string? Text = null, double? Through = null);

/// <summary>Lines and a band over one pair of axes.</summary>
internal sealed record Plot(Axis X, IReadOnlyList<Trace> Traces)
{
    /// <summary>The plot's name among several.</summary>
    public string? Heading { get; init; }

    public Band? Band { get; init; }

    public Guide? Upright { get; init; }

    /// <summary>A level to compare with, drawn as a rule and always in view.</summary>
    public double? Baseline { get; init; }

    public NumberKind Kind { get; init; }

    /// <summary>Draws the plot with its labels inside a frame, and returns the area of the data.</summary>
    public Box Draw(Scene scene, Box frame)
    {
        double top = frame.Top + (Upright?.Text is null ? 8 : 20);
        if (Heading is not null)
        {
            top = scene.Paragraph(frame.Left, frame.Top, frame.Width, Heading, Font.Body, 1) + 8;
        }

        NumberAxis y = NumberAxis.Around(Values(), 0.05, Kind);
        double bottom = frame.Bottom - 24;
        IReadOnlyList<Tick> ticks = y.Ticks(bottom - top, _ => Math.Min(34, (bottom - top) / 5));
        double labels = ticks.Select(tick => Font.Small.Measure(tick.Text)).DefaultIfEmpty().Max();
        var area = new Box(frame.Left + labels + 8, top, frame.Right - 4, bottom);
        Point Map(Point point) =>
            new(area.Left + (X.Place(point.X) * area.Width), area.Bottom - (y.Place(point.Y) * area.Height));

        foreach (Tick tick in ticks)
        {
            double level = Map(new(0, tick.Value)).Y;
            scene.Line(area.Left, level, area.Right, level, Pen.Grid);
            scene.Text(area.Left - 8, level, tick.Text, Font.Small, Anchor.End);
        }

        DrawBand(scene, Map);
        if (Baseline is double baseline)
        {
            double level = Map(new(0, baseline)).Y;
            scene.Line(area.Left, level, area.Right, level, Pen.Rule);
        }

        DrawBottom(scene, area, frame);
        DrawUpright(scene, area);
        foreach (Trace trace in Traces)
        {
            DrawTrace(scene, trace, Map, area.Width);
        }

        return area;
    }

    private IEnumerable<double> Values() =>
    [
        .. Traces.SelectMany(trace => trace.Points).Select(point => point.Y),
        .. Band?.Drawn.SelectMany(range => new[] { range.Lower, range.Upper }) ?? [],
        Baseline ?? double.NaN,
    ];

    private void DrawBottom(Scene scene, Box area, Box frame)
    {
        var pen = new Pen(Ink.Faint, 1);
        scene.Line(area.Left, area.Bottom, area.Right, area.Bottom, pen);
        foreach (double x in X.DrawBelow(scene, area, frame.Left, frame.Right))
        {
            scene.Line(x, area.Bottom, x, area.Bottom + 5, pen);
        }
    }

    private void DrawUpright(Scene scene, Box area)
    {
        if (Upright is null)
        {
            return;
        }

        double x = area.Left + (X.Place(Upright.Value) * area.Width);
        scene.Line(x, area.Top - 3, x, area.Bottom, Pen.Marker);
        if (Upright.Through is double through)
        {
            double second = area.Left + (X.Place(through) * area.Width);
            scene.Line(second, area.Top - 3, second, area.Bottom, Pen.Marker);
            x = (x + second) / 2;
        }

        if (Upright.Text is string text)
        {
            double half = Font.Small.Measure(text) / 2;
            double centre = Math.Min(Math.Max(x, area.Left + half), area.Right - half);
            scene.Text(centre, area.Top - 12, text, Font.Small, Anchor.Middle);
        }
    }

    private void DrawBand(Scene scene, Func<Point, Point> map)
    {
        var ranges = Band?.Drawn.Where(range => double.IsFinite(range.Upper - range.Lower)).ToList() ?? [];
        List<Point> upper = Thinning.Apply(ranges.ConvertAll(range => map(new(range.X, range.Upper))));
        List<Point> lower = Thinning.Apply(ranges.ConvertAll(range => map(new(range.X, range.Lower))));
        if (ranges.Count == 1)
        {
            // A band at one place has no width, so it becomes a bar.
            scene.Rectangle(upper[0].X - 5, upper[0].Y, upper[0].X + 5, lower[0].Y, Ink.Wash);
        }
        else if (ranges.Count > 1)
        {
            scene.Add(new Area([.. upper, .. Enumerable.Reverse(lower)], Ink.Wash));
        }
    }

    private static void DrawTrace(Scene scene, Trace trace, Func<Point, Point> map, double width)
    {
        double spacing = width / trace.Points.Count;
        Pen pen = trace.Pen;
        List<Point> run = [];
        foreach (Point point in trace.Points.Append(new(0, double.NaN)))
        {
            if (double.IsFinite(point.Y))
            {
                run.Add(map(point));
                continue;
            }

            if (run.Count > 1)
            {
                scene.Add(new Stroke(Thinning.Apply(run), pen));
            }

            if (run.Count == 1 || (trace.HasDots && spacing >= 14))
            {
                run.ForEach(centre => scene.Add(new Dot(centre, pen.Width, pen.Ink, pen.Ink)));
            }

            run = [];
        }
    }
}
