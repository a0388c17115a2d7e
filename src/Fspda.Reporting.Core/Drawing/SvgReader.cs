using System.Globalization;
using System.Xml.Linq;

namespace Fspda.Reporting;

/// <summary>The scene of a file that <see cref="SvgWriter"/> wrote. It reads no other SVG.</summary>
internal static class SvgReader
{
    public static Scene Read(string svg)
    {
        var root = XElement.Parse(svg, LoadOptions.PreserveWhitespace);
        string title = root.Element(root.Name.Namespace + "title")?.Value ?? "";
        var scene = new Scene(title, Number(root, "width")) { Height = Number(root, "height") };
        foreach (XElement element in root.Elements().Where(one => one.Name.LocalName is not ("title" or "rect")))
        {
            scene.Add(Shape(element));
        }

        return scene;
    }

    private static Shape Shape(XElement element) => element.Name.LocalName switch
    {
        "polyline" => new Stroke(
            Points(element),
            new Pen(
                Colour(element, "stroke"),
                Number(element, "stroke-width"),
                Array.ConvertAll(Numbers(element, "stroke-dasharray"), length => (float)length))),
        "polygon" => new Area(Points(element), Colour(element, "fill")),
        "circle" => new Dot(
            new(Number(element, "cx"), Number(element, "cy")),
            Number(element, "r"),
            Colour(element, "stroke"),
            Colour(element, "fill")),
        "text" => new Label(
            new(Number(element, "x"), Number(element, "y")),
            element.Value,
            new Font(Number(element, "font-size"), Colour(element, "fill"), Text(element, "font-weight") == "bold"),
            Text(element, "text-anchor") switch { "middle" => Anchor.Middle, "end" => Anchor.End, _ => Anchor.Start }),
        string other => throw new FormatException($"A figure has no element {other}."),
    };

    private static string Text(XElement element, string name) => element.Attribute(name)?.Value ?? "";

    private static double Number(XElement element, string name) => Parse(Text(element, name));

    private static double[] Numbers(XElement element, string name) =>
        Array.ConvertAll(Text(element, name).Split([' ', ','], StringSplitOptions.RemoveEmptyEntries), Parse);

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    private static Point[] Points(XElement element) =>
        [.. Numbers(element, "points").Chunk(2).Select(pair => new Point(pair[0], pair[^1]))];

    private static Ink Colour(XElement element, string name) =>
        Array.Find(Enum.GetValues<Ink>(), ink => Palette.Light(ink) == Text(element, name));
}
