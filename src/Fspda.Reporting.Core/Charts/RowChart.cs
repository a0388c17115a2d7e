namespace Fspda.Reporting;

/// <summary>A named value, with its interval if it has one and the text that stands at its right.</summary>
internal sealed record Entry(string Name, double? Value, string? Text)
{
    public double? Lower { get; init; }

    public double? Upper { get; init; }

    /// <summary>Whether it is the one to look at first.</summary>
    public bool IsMarked { get; init; }

    /// <summary>Whether it is there only for comparison.</summary>
    public bool IsFaded { get; init; }

    /// <summary>Whether a line parts it from the entries above.</summary>
    public bool StartsGroup { get; init; }

    public Ink Ink => IsMarked ? Ink.Orange : IsFaded ? Ink.Muted : Ink.Blue;

    public Font Font => IsMarked ? Font.Strong : IsFaded ? Font.Quiet : Font.Body;
}

internal enum RowMark
{
    Dot,

    /// <summary>A bar from zero.</summary>
    Bar,

    /// <summary>A dot, joined to the one above.</summary>
    Path,
}

/// <summary>One row for each entry, so that names of any length stay level and apart.</summary>
internal sealed record RowChart(IReadOnlyList<Entry> Entries, RowMark Mark) : Chart
{
    /// <summary>The most rows that still read as one figure on a page.</summary>
    public const int MostEntries = 25;

    private const double Gutter = 12;

    /// <summary>The heading of the texts at the right, where they are not the plotted values.</summary>
    public string? TextHeading { get; init; }

    public NumberKind Kind { get; init; }

    public override void Describe(ChartData data) => data.Rows(this);

    protected override IEnumerable<Key> Keys() => [];

    protected override double DrawBody(Scene scene, double left, double top, double width)
    {
        double right = left + width;
        List<string>[] names = [.. Entries.Select(entry => entry.Font.Wrap(entry.Name, 0.36 * width, 2))];
        double nameWidth = Entries.Select((entry, i) => names[i].Max(entry.Font.Measure)).Max();
        double textWidth = Entries.Max(entry => entry.Font.Measure(entry.Text ?? ""));
        if (TextHeading is not null)
        {
            scene.Text(right, top + 6, TextHeading, Font.Small, Anchor.End);
            top += 14;
        }

        double rowHeight = names.Any(lines => lines.Count > 1) ? 36 : Entries.Count > 12 ? 22 : 28;
        double bottom = top + (Entries.Count * rowHeight);
        var area = new Box(left + nameWidth + Gutter, top, right - textWidth - Gutter, bottom);
        NumberAxis axis = NumberAxis.Around(Values(), 0.04, Kind);
        double Map(double value) => area.Left + (axis.Place(value) * area.Width);
        double Middle(int row) => top + ((row + 0.5) * rowHeight);

        foreach (double x in axis.DrawBelow(scene, area, left, right))
        {
            scene.Line(x, area.Top, x, area.Bottom + 4, Pen.Grid);
        }

        if (Mark == RowMark.Path)
        {
            DrawPath(scene, Map, Middle);
        }
        else
        {
            scene.Line(Map(0), area.Top, Map(0), area.Bottom + 4, Pen.Rule);
        }

        foreach ((int row, Entry entry) in Entries.Index())
        {
            if (entry.StartsGroup)
            {
                scene.Line(left, Middle(row) - (rowHeight / 2), right, Middle(row) - (rowHeight / 2), Pen.Marker);
            }

            foreach ((int i, string line) in names[row].Index())
            {
                scene.Text(left, Middle(row) + (15 * (i - ((names[row].Count - 1) / 2.0))), line, entry.Font);
            }

            scene.Text(right, Middle(row), entry.Text ?? "", entry.Font, Anchor.End);
            DrawMark(scene, entry, Map, Middle(row));
        }

        return area.Bottom + 24;
    }

    private IEnumerable<double> Values() => Entries
        .SelectMany(entry => new[] { entry.Value, entry.Lower, entry.Upper })
        .OfType<double>()
        .Append(Mark == RowMark.Path ? double.NaN : 0);

    private void DrawPath(Scene scene, Func<double, double> map, Func<int, double> middle)
    {
        for (int row = 1; row < Entries.Count; row++)
        {
            if (Entries[row - 1].Value is double from && Entries[row].Value is double to && double.IsFinite(to - from))
            {
                Pen pen = Entries[row].IsFaded ? new(Ink.Faint, 1.5) : new(Ink.Blue, 1.5);
                scene.Line(map(from), middle(row - 1), map(to), middle(row), pen);
            }
        }
    }

    private void DrawMark(Scene scene, Entry entry, Func<double, double> map, double y)
    {
        if (entry.Lower is double lower && entry.Upper is double upper && double.IsFinite(upper - lower))
        {
            scene.Line(map(lower), y, map(upper), y, new Pen(entry.Ink, 2));
        }

        if (entry.Value is not double value || !double.IsFinite(value))
        {
            return;
        }

        if (Mark == RowMark.Bar)
        {
            scene.Rectangle(map(0), y - 6, map(value), y + 6, entry.IsFaded ? Ink.Faint : entry.Ink);
        }
        else
        {
            Ink fill = entry.IsFaded ? Ink.Paper : entry.Ink;
            scene.Add(new Dot(new(map(value), y), entry.IsMarked ? 5 : 4, entry.Ink, fill));
        }
    }
}
