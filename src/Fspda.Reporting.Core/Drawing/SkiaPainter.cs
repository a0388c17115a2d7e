using System.Runtime.CompilerServices;
using SkiaSharp;

namespace Fspda.Reporting;

/// <summary>Paints a scene as PNG or PDF. Only this and its text painter load SkiaSharp.</summary>
internal static class SkiaPainter
{
    // Three dots a pixel is over 300 dots an inch across a page's text.
    private const float PngScale = 3;

    // A pixel is 1/96 inch and a point 1/72.
    private const float PdfScale = 0.75f;

    // Inlined, this would make its caller need SkiaSharp too.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static (byte[] Content, IReadOnlyList<Warning> Warnings) Paint(Scene scene, FigureFormat format)
    {
        RequireNativeLibrary();
        using var text = new SkiaText();
        byte[] content = format == FigureFormat.Png ? Png(scene, text) : Pdf(scene, text);
        return (content, text.Warnings());
    }

    public static SKPaint Brush(Ink ink) => new() { Color = SKColor.Parse(Palette.Light(ink)), IsAntialias = true };

    /// <summary>Fails before any Skia object exists, since a half-made one throws again in its finaliser.</summary>
    private static void RequireNativeLibrary()
    {
        try
        {
            SkiaSharpVersion.CheckNativeLibraryCompatible(throwIfIncompatible: true);
            _ = SKImageInfo.PlatformColorType;
        }
        catch (Exception failure) when (failure is DllNotFoundException or TypeInitializationException
            or BadImageFormatException or InvalidOperationException)
        {
            throw new PanelException(
                "no-skia",
                "PNG and PDF figures need the native library libSkiaSharp, which could not be loaded. On Linux it "
                    + "needs fontconfig (on Debian and Ubuntu, install libfontconfig1). Or use "
                    + $"{Mention.Remedy("figure-format", "svg")}, which needs nothing.",
                cause: failure);
        }
    }

    private static byte[] Png(Scene scene, SkiaText text)
    {
        using var bitmap = new SKBitmap((int)(scene.Width * PngScale), (int)(scene.Height * PngScale), isOpaque: true);
        using (var canvas = new SKCanvas(bitmap))
        {
            Draw(scene, canvas, PngScale, text);
        }

        // Flat colour compresses as well without filters, and several times faster.
        using SKPixmap pixels = bitmap.PeekPixels();
        using SKData png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, zLibLevel: 6))!;
        return png.ToArray();
    }

    private static byte[] Pdf(Scene scene, SkiaText text)
    {
        using var file = new MemoryStream();
        var metadata = new SKDocumentPdfMetadata(72, 101) { Title = SafeText.Line(scene.Title), Creator = "fspda" };
        using (SKDocument document = SKDocument.CreatePdf(file, metadata))
        {
            SKCanvas page = document.BeginPage((float)scene.Width * PdfScale, (float)scene.Height * PdfScale);
            Draw(scene, page, PdfScale, text);
            document.EndPage();
            document.Close();
        }

        return file.ToArray();
    }

    private static void Draw(Scene scene, SKCanvas canvas, float scale, SkiaText text)
    {
        canvas.Clear(SKColors.White);
        canvas.Scale(scale);
        foreach (Shape shape in scene.Shapes)
        {
            switch (shape)
            {
                case Stroke stroke:
                    DrawStroke(canvas, stroke);
                    break;
                case Area area:
                    DrawArea(canvas, area);
                    break;
                case Dot dot:
                    DrawDisc(canvas, dot.Centre, dot.Radius + (Dot.EdgeWidth / 2), dot.Edge);
                    DrawDisc(canvas, dot.Centre, dot.Radius - (Dot.EdgeWidth / 2), dot.Fill);
                    break;
                case Label label:
                    text.Draw(canvas, label);
                    break;
            }
        }
    }

    private static void DrawStroke(SKCanvas canvas, Stroke stroke)
    {
        using SKPath path = Path(stroke.Points, close: false);
        float[] pattern = stroke.Pen.Dashes;
        using SKPathEffect? dashes = pattern.Length > 0 ? SKPathEffect.CreateDash(pattern, 0) : null;
        using SKPaint paint = Brush(stroke.Pen.Ink);
        paint.Style = SKPaintStyle.Stroke;
        paint.StrokeWidth = (float)stroke.Pen.Width;
        paint.StrokeJoin = SKStrokeJoin.Round;
        paint.PathEffect = dashes;
        canvas.DrawPath(path, paint);
    }

    private static void DrawArea(SKCanvas canvas, Area area)
    {
        using SKPath path = Path(area.Points, close: true);
        using SKPaint paint = Brush(area.Ink);
        canvas.DrawPath(path, paint);
    }

    private static void DrawDisc(SKCanvas canvas, Point centre, double radius, Ink ink)
    {
        using SKPaint paint = Brush(ink);
        canvas.DrawCircle((float)centre.X, (float)centre.Y, (float)radius, paint);
    }

    private static SKPath Path(IReadOnlyList<Point> points, bool close)
    {
        var path = new SKPath();
        path.AddPoly([.. points.Select(point => new SKPoint((float)point.X, (float)point.Y))], close);
        return path;
    }
}
