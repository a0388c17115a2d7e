using System.IO.Compression;
using System.Text;

namespace Fspda.IO.Tests;

/// <summary>Files held in memory. In a text, a slash between spaces ends a line.</summary>
internal static class Files
{
    public static readonly ReadOptions Long = new() { Unit = "unit", Time = "time", Outcome = "y" };

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text.Replace(" / ", "\n"));

    public static Panel Read(string text, ReadOptions options = null) => Read(Bytes(text), options);

    public static Panel Read(byte[] bytes, ReadOptions options = null) =>
        PanelReader.Read(new MemoryStream(bytes), "f", options);

    public static string Error(string text, ReadOptions options = null) => Error(Bytes(text), options);

    public static string Error(byte[] bytes, ReadOptions options = null) =>
        Assert.Throws<PanelException>(() => Read(bytes, options)).Describe(AsFlag);

    public static string AsFlag(string option, IReadOnlyList<string> values) =>
        string.Join(' ', [$"--{option}", .. values]);

    /// <summary>A whole panel in a line: "2001 2002 | A: 1 2 | B: 3 NaN".</summary>
    public static string Show(this Panel panel)
    {
        static string Digits(double value) => FormattableString.Invariant($"{value}");
        string Series(int unit) => string.Join(' ', panel.Series(unit).ToArray().Select(Digits));
        return string.Join(" | ", [panel.ShowPeriods(), .. panel.Units.Select((name, u) => $"{name}: {Series(u)}")]);
    }

    public static string ShowPeriods(this Panel panel) => string.Join(' ', panel.Periods);

    public static string Codes(this Panel panel) => string.Join(' ', panel.Warnings.Select(warning => warning.Code));

    public static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }
}

/// <summary>Like a pipe, it cannot seek and gives a few bytes at a time.</summary>
internal sealed class Pipe(byte[] bytes) : ForwardStream
{
    private readonly MemoryStream source = new(bytes);

    public override int Read(Span<byte> buffer) => source.Read(buffer[..Math.Min(buffer.Length, 997)]);

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        base.Dispose(disposing);
    }
}
