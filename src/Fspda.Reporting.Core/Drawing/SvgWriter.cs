using System.Diagnostics;
using System.Text;

namespace Fspda.Reporting;

/// <summary>Writes a scene as SVG, with its text kept as text.</summary>
internal sealed class SvgWriter
{
    private static readonly string[] Variables =
        [.. Enum.GetNames<Ink>().Select(name => $"--{Phrase.Hyphenate(name)}")];

    private readonly Func<Ink, string> colour;

    private SvgWriter(Func<Ink, string> colour)
    {
        this.colour = colour;
    }

    /// <summary>A file of its own, on white, which any program that reads SVG can show.</summary>
    public static string File(Scene scene)
    {
        string size = $"width=\"{N(scene.Width)}\" height=\"{N(scene.Height)}\"";
        string opening = $"<title>{Markup.Escape(scene.Title)}</title>\n"
            + $"<rect {size} fill=\"{Palette.Light(Ink.Paper)}\"/>\n";
        return new SvgWriter(Palette.Light).Write(scene, $"xmlns=\"http://www.w3.org/2000/svg\" {size}", opening);
    }

    /// <summary>An element of the report, coloured by the page's variables so that it follows dark mode.</summary>
    public static string Inline(Scene scene, string cssClass)
    {
        string attributes = $"class=\"{cssClass}\" aria-label=\"{Markup.Escape(scene.Title)}\"";
        if (scene.PlotArea is Box plot)
        {
            attributes += $" data-plot=\"{N(plot.Left)} {N(plot.Top)} {N(plot.Width)} {N(plot.Height)}\"";
        }

        return new SvgWriter(ink => $"var({Variable(ink)})").Write(scene, attributes, "");
    }

    public static string Variable(Ink ink) => Variables[(int)ink];

    private static string N(double value) => Append(new StringBuilder(8), value).ToString();

    /// <summary>To a tenth of a pixel. Whole numbers are written several times as fast as the format "0.#".</summary>
    private static StringBuilder Append(StringBuilder text, double value)
    {
        if (!double.IsFinite(value))
        {
            return text.Append("NaN");
        }

        long tenths = (long)Math.Round(10 * Math.Abs(value), MidpointRounding.AwayFromZero);
        text.Append(value < 0 && tenths > 0 ? "-" : "").Append(tenths / 10);
        return tenths % 10 == 0 ? text : text.Append('.').Append(tenths % 10);
    }

    private static StringBuilder Points(IReadOnlyList<Point> points)
    {
        var text = new StringBuilder(12 * points.Count);
        foreach (Point point in points)
        {
            Append(text.Append(text.Length > 0 ? " " : ""), point.X).Append(',');
            Append(text, point.Y);
        }

        return text;
    }

    private string Write(Scene scene, string attributes, string opening)
    {
        string families = string.Join(", ", Font.Families) + ", sans-serif";
        string head = $"<svg {attributes} viewBox=\"0 0 {N(scene.Width)} {N(scene.Height)}\" role=\"img\" "
            + $"font-family=\"{families}\" fill=\"none\" stroke-linejoin=\"round\">\n";
        StringBuilder svg = new StringBuilder(head).Append(opening);
        foreach (Shape shape in scene.Shapes)
        {
            svg.Append(Element(shape)).Append('\n');
        }

        return svg.Append("</svg>\n").ToString();
    }

    private string Element(Shape shape) => shape switch
    {
        Stroke stroke => $"<polyline points=\"{Points(stroke.Points)}\" {Outline(stroke.Pen)}/>",
        Area area => $"<polygon points=\"{Points(area.Points)}\" fill=\"{colour(area.Ink)}\"/>",
        Dot dot => $"<circle cx=\"{N(dot.Centre.X)}\" cy=\"{N(dot.Centre.Y)}\" r=\"{N(dot.Radius)}\" "
            + $"fill=\"{colour(dot.Fill)}\" {Outline(new Pen(dot.Edge, Dot.EdgeWidth))}/>",
        Label label => $"<text x=\"{N(label.At.X)}\" y=\"{N(label.At.Y)}\" font-size=\"{N(label.Font.Size)}\" "
            + $"fill=\"{colour(label.Font.Ink)}\""
            + (label.Font.IsBold ? " font-weight=\"bold\"" : "")
            + (label.Anchor == Anchor.Start ? "" : $" text-anchor=\"{Phrase.Keyword(label.Anchor)}\"")
            + $">{Markup.Escape(label.Text)}</text>",
        _ => throw new UnreachableException(),
    };

    private string Outline(Pen pen) => $"stroke=\"{colour(pen.Ink)}\" stroke-width=\"{N(pen.Width)}\""
        + (pen.Dashes.Length == 0 ? "" : $" stroke-dasharray=\"{string.Join(' ', pen.Dashes.Select(d => N(d)))}\"");
}
