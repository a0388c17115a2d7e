using System.Text;
using SkiaSharp;

namespace Fspda.Reporting;

/// <summary>Draws labels with the installed fonts, borrowing from another where the first lacks a letter.</summary>
internal sealed class SkiaText : IDisposable
{
    private readonly SKFontManager installed = SKFontManager.CreateDefault();
    private readonly Dictionary<(int Letter, bool IsBold), SKTypeface> faces = [];
    private readonly SortedSet<Rune> missing = [];
    private readonly SKTypeface regular;
    private readonly SKTypeface bold;
    private bool needsShaping;

    public SkiaText()
    {
        regular = MainFace(SKFontStyle.Normal);
        bold = MainFace(SKFontStyle.Bold);
    }

    public void Draw(SKCanvas canvas, Label label)
    {
        List<(string Text, SKFont Font)> runs = Runs(label);
        float width = runs.Sum(run => run.Font.MeasureText(run.Text));

        // A face wider than the layout assumed is narrowed, so that labels never collide.
        float squeeze = (float)Math.Min(1, label.Bounds.Width / Math.Max(width, 1));
        float x = (float)label.LeftFor(width * squeeze);
        using SKPaint paint = SkiaPainter.Brush(label.Font.Ink);
        foreach ((string text, SKFont font) in runs)
        {
            using (font)
            {
                font.ScaleX = squeeze;
                DrawRun(canvas, text, new SKPoint(x, (float)label.At.Y), font, paint);
                x += font.MeasureText(text);
            }
        }
    }

    public List<Warning> Warnings()
    {
        List<Warning> warnings = [];
        if (missing.Count > 0)
        {
            warnings.Add(new Warning(
                "missing-glyphs",
                $"No installed font has {Phrase.QuotedList(missing.Select(letter => letter.ToString()))}, so the "
                    + "figure shows boxes there. Install a font that does (on Debian and Ubuntu, fonts-noto-core or "
                    + $"fonts-noto-cjk), or use {Svg}."));
        }

        if (needsShaping)
        {
            warnings.Add(new Warning(
                "unshaped-text",
                "PNG and PDF figures set letters one by one from left to right, which garbles scripts such as Arabic, "
                    + $"Hebrew and Devanagari. Use {Svg}."));
        }

        return warnings;
    }

    public void Dispose() => installed.Dispose();

    /// <summary>A PDF embeds each font whole, so letters from a very large one are drawn as outlines.</summary>
    private static void DrawRun(SKCanvas canvas, string text, SKPoint at, SKFont font, SKPaint paint)
    {
        const int MostEmbeddedGlyphs = 10_000;
        if (font.Typeface.GlyphCount <= MostEmbeddedGlyphs)
        {
            canvas.DrawText(text, at, font, paint);
            return;
        }

        using SKPath outlines = font.GetTextPath(text, at);
        canvas.DrawPath(outlines, paint);
    }

    private SKTypeface MainFace(SKFontStyle style) =>
        Font.Families.Concat(["Noto Sans", "DejaVu Sans"])
            .Select(family => installed.MatchFamily(family, style))
            .FirstOrDefault(HasLatin)
        ?? installed.MatchCharacter("sans-serif", style, null, 'a')
        ?? throw new PanelException(
            "no-font",
            "PNG and PDF figures need a font, and none is installed. Install one (on Debian and Ubuntu, "
                + $"fonts-liberation), or use {Svg}, which needs none.");

    private static string Svg => Mention.Remedy("figure-format", "svg");

    private static bool HasLatin(SKTypeface? face) => face is not null && face.GetGlyph('a') != 0;

    /// <summary>The label cut into stretches that one face can draw.</summary>
    private List<(string Text, SKFont Font)> Runs(Label label)
    {
        List<(string Text, SKFont Font)> runs = [];
        SKTypeface? previous = null;
        foreach (Rune letter in label.Text.EnumerateRunes())
        {
            // From Hebrew to Sinhala: the scripts that run right to left or join their letters.
            needsShaping |= letter.Value is >= 0x590 and <= 0xDFF;
            SKTypeface face = FaceFor(letter, label.Font.IsBold);
            if (face != previous)
            {
                var font = new SKFont(face, (float)label.Font.Size)
                {
                    Subpixel = true,
                    LinearMetrics = true,
                    Hinting = SKFontHinting.None,
                };
                runs.Add(("", font));
                previous = face;
            }

            runs[^1] = (runs[^1].Text + letter, runs[^1].Font);
        }

        return runs;
    }

    private SKTypeface FaceFor(Rune letter, bool isBold)
    {
        if (!faces.TryGetValue((letter.Value, isBold), out SKTypeface? face))
        {
            SKTypeface main = isBold ? bold : regular;
            face = main.GetGlyph(letter.Value) != 0
                ? main
                : installed.MatchCharacter(main.FamilyName, main.FontStyle, null, letter.Value);
            if (face is null)
            {
                missing.Add(letter);
            }

            faces[(letter.Value, isBold)] = face ??= main;
        }

        return face;
    }
}
