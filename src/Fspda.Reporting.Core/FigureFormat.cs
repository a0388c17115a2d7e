namespace Fspda.Reporting;

/// <summary>The file format of a figure.</summary>
public enum FigureFormat
{
    /// <summary>Vector graphics with text kept as text. It needs no font or native library to draw.</summary>
    Svg,

    /// <summary>An image 2,160 pixels wide.</summary>
    Png,

    /// <summary>One page of vector graphics, with its fonts embedded.</summary>
    Pdf,
}
