namespace Fspda.Reporting;

internal readonly record struct Point(double X, double Y);

internal readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    public double Width => Right - Left;

    public double Height => Bottom - Top;
}

/// <summary>A line's look. Dashes are lengths drawn and left out, in turn.</summary>
internal sealed record Pen(Ink Ink, double Width, params float[] Dashes)
{
    public static Pen Grid { get; } = new(Ink.Grid, 1);

    public static Pen Rule { get; } = new(Ink.Muted, 1);

    public static Pen Marker { get; } = new(Ink.Muted, 1, 2, 3);

    /// <summary>Pens for several series, whose dashes differ too so that grey print tells them apart.</summary>
    public static Pen Series(int index) => (index % 6) switch
    {
        0 => new(Ink.Blue, 2),
        1 => new(Ink.Orange, 2, 7, 3),
        2 => new(Ink.Green, 2, 2, 2.5f),
        3 => new(Ink.Text, 1.6, 9, 3, 2, 3),
        4 => new(Ink.Pink, 2, 4, 4),
        _ => new(Ink.Muted, 1.2),
    };
}

internal enum Anchor
{
    Start,
    Middle,
    End,
}

internal abstract record Shape;

internal sealed record Stroke(IReadOnlyList<Point> Points, Pen Pen) : Shape;

internal sealed record Area(IReadOnlyList<Point> Points, Ink Ink) : Shape;

/// <summary>A circle with an edge of one ink, filled with the same or with another.</summary>
internal sealed record Dot(Point Centre, double Radius, Ink Edge, Ink Fill) : Shape
{
    public const double EdgeWidth = 1.5;
}

/// <summary>One line of harmless text, placed by its baseline.</summary>
internal sealed record Label(Point At, string Text, Font Font, Anchor Anchor) : Shape
{
    /// <summary>The room that the layout keeps for it.</summary>
    public Box Bounds
    {
        get
        {
            double width = Font.Measure(Text);
            double left = LeftFor(width);
            return new Box(left, At.Y - (0.8 * Font.Size), left + width, At.Y + (0.2 * Font.Size));
        }
    }

    /// <summary>Where the text begins if it is this wide.</summary>
    public double LeftFor(double width) => Anchor switch
    {
        Anchor.Middle => At.X - (width / 2),
        Anchor.End => At.X - width,
        _ => At.X,
    };
}
