using System.Text;

namespace Fspda.Reporting;

/// <summary>One picture of a result.</summary>
public sealed class Figure
{
    private readonly Chart chart;

    internal Figure(Chart chart)
    {
        this.chart = chart;
    }

    /// <summary>A file stem of lower-case letters, digits and hyphens, unique among a result's figures.</summary>
    public string Name => chart.Name;

    /// <summary>What the last <see cref="Draw"/> could not do, such as letters that no installed font has.</summary>
    public IReadOnlyList<Warning> Warnings { get; private set; } = [];

    /// <summary>The content of the figure's file.</summary>
    /// <exception cref="PanelException">PNG or PDF needs a font or a native library that is missing.</exception>
    public byte[] Draw(FigureFormat format)
    {
        Scene scene = chart.Lay(Chart.PageWidth, standsAlone: true);
        (byte[] content, Warnings) = format switch
        {
            FigureFormat.Svg => (Encoding.UTF8.GetBytes(SvgWriter.File(scene)), []),
            FigureFormat.Png or FigureFormat.Pdf => SkiaPainter.Paint(scene, format),
            _ => throw new ArgumentOutOfRangeException(nameof(format), format, "The format must be SVG, PNG or PDF."),
        };
        return content;
    }
}
