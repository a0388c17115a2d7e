namespace Fspda.Reporting;

/// <summary>
/// A laid-out figure: shapes in painting order, in pixels from the top left. Layout is done here and not by a charting
/// package so that one drawing serves SVG, PNG and PDF, can be laid out again for a phone, follows the report's dark
/// mode, and needs no native library for SVG.
/// </summary>
internal sealed class Scene(string title, double width)
{
    private readonly List<Shape> shapes = [];

    public string Title => title;

    public double Width => width;

    public double Height { get; set; }

    /// <summary>Where the data of a chart with one plot lie, for the report's pointer.</summary>
    public Box? PlotArea { get; set; }

    public IReadOnlyList<Shape> Shapes => shapes;

    public void Add(Shape shape) => shapes.Add(shape);

    public void Line(double x1, double y1, double x2, double y2, Pen pen) =>
        Add(new Stroke([new(x1, y1), new(x2, y2)], pen));

    public void Rectangle(double left, double top, double right, double bottom, Ink ink) =>
        Add(new Area([new(left, top), new(right, top), new(right, bottom), new(left, bottom)], ink));

    /// <summary>One line of text whose middle is at the given height.</summary>
    public void Text(double x, double middle, string text, Font font, Anchor anchor = Anchor.Start) =>
        Add(new Label(new(x, middle + (0.35 * font.Size)), SafeText.Line(text), font, anchor));

    /// <summary>Text wrapped into a width and cut after so many lines. Returns the height below it.</summary>
    public double Paragraph(double left, double top, double room, string text, Font font, int mostLines)
    {
        foreach (string line in font.Wrap(text, room, mostLines))
        {
            Text(left, top + (font.LineHeight / 2), line, font);
            top += font.LineHeight;
        }

        return top;
    }
}
