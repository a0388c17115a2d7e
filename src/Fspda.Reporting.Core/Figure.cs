using System.Text;

namespace Fspda.Reporting;

/// <summary>One picture of a result.</summary>
public sealed class Figure
{
    private readonly Func<Scene> lay;
    private readonly Chart? chart;

    internal Figure(Chart chart)
        : this(chart.Name, () => chart.Lay(Chart.PageWidth, standsAlone: true))
    {
        this.chart = chart;
    }

    private Figure(string name, Func<Scene> lay)
    {
        Name = name;
        this.lay = lay;
    }

    /// <summary>A file stem of lower-case letters, digits and hyphens, unique among a result's figures.</summary>
    public string Name { get; }

    /// <summary>What the last <see cref="Draw"/> could not do, such as letters that no installed font has.</summary>
    public IReadOnlyList<Warning> Warnings { get; private set; } = [];

    /// <summary>A figure that was kept as the SVG that <see cref="Draw"/> gave, to draw in another format.</summary>
    /// <remarks>Its name is <c>figure</c>. SVG from anywhere else is not understood.</remarks>
    public static Figure FromSvg(string svg)
    {
        Scene scene = SvgReader.Read(svg);
        return new Figure("figure", () => scene);
    }

    /// <summary>The content of the figure's file.</summary>
    /// <exception cref="PanelException">PNG or PDF needs SkiaSharp or a font, and it is missing.</exception>
    public byte[] Draw(FigureFormat format)
    {
        Scene scene = lay();
        (byte[] content, Warnings) = format switch
        {
            FigureFormat.Svg => (Encoding.UTF8.GetBytes(SvgWriter.File(scene)), []),
            FigureFormat.Png or FigureFormat.Pdf => Paint(scene, format),
            _ => throw new ArgumentOutOfRangeException(nameof(format), format, "The format must be SVG, PNG or PDF."),
        };
        return content;
    }

    /// <summary>
    /// What is drawn, as JSON for another plotting library: the words, the pens, and under <c>table</c> the columns of
    /// a tidy table.
    /// </summary>
    /// <exception cref="InvalidOperationException">The figure came from <see cref="FromSvg"/>.</exception>
    public string ToJson() =>
        ChartData.Of(chart ?? throw new InvalidOperationException("A figure that was read from SVG has no data."));

    // Without SkiaSharp the painter fails as it is compiled, so only its caller can catch that.
    private static (byte[], IReadOnlyList<Warning>) Paint(Scene scene, FigureFormat format)
    {
        try
        {
            return SkiaPainter.Paint(scene, format);
        }
        catch (FileNotFoundException absent)
            when (absent.FileName?.StartsWith("SkiaSharp,", StringComparison.Ordinal) == true)
        {
            throw new PanelException(
                "no-skia",
                "PNG and PDF figures need SkiaSharp, which this program lacks. Reference the package Fspda.Reporting, "
                    + $"which brings it. Or use {Mention.Remedy("figure-format", "svg")}, which needs nothing.",
                cause: absent);
        }
    }
}
