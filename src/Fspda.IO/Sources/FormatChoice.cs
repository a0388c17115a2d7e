namespace Fspda.IO;

/// <summary>Knows a file's format by its first bytes.</summary>
internal static class FormatChoice
{
    public static Table Open(Stream stream, Reading reading)
    {
        var source = new PeekedStream(stream);
        if (source.Start is [0x1F, 0x8B, ..])
        {
            reading.IsGzipped = true;
            source = Unpack(source, reading);
        }

        RefuseKnownOthers(source.Start, reading);
        Refuse("--sheet", reading.Options.Sheet, "a workbook", reading);
        return new DelimitedTable(source, reading);
    }

    private static PeekedStream Unpack(Stream source, Reading reading) => new(new GzipSource(source, reading));

    private static void Refuse(string option, string? value, string format, Reading reading)
    {
        if (value is not null)
        {
            throw reading.Error($"{option} applies to {format}, and this file is not that. Leave the option out.");
        }
    }

    private static void RefuseKnownOthers(ReadOnlySpan<byte> start, Reading reading)
    {
        ReadOnlySpan<byte> text = start.TrimStart(" \t\r\n\uFEFF"u8);
        string? kind = start switch
        {
            [0x1F, 0x8B, ..] => "gzipped twice",
            [0xFD, (byte)'7', (byte)'z', ..] or [(byte)'7', (byte)'z', 0xBC, ..] => "an xz or 7z archive",
            [0x28, 0xB5, 0x2F, 0xFD, ..] => "a zstd archive",
            [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..] => "a bzip2 archive",
            [(byte)'R', (byte)'D', _, _, (byte)'\n', ..] or [(byte)'X', (byte)'\n', 0, ..] => "R data",
            _ when start.StartsWith("$FL"u8) => "an SPSS file",
            _ when start.StartsWith("%PDF"u8) => "a PDF",
            _ when start.StartsWith("ARROW1"u8) => "an Arrow file",
            _ when text.StartsWith("<!"u8) || text.StartsWith("<?xml"u8) || text.StartsWith("<html"u8) => "HTML or XML",
            _ when text.StartsWith("{"u8) || text.StartsWith("[{"u8) || text.StartsWith("[\n"u8) => "JSON",
            _ => null,
        };
        if (kind is not null)
        {
            throw Unreadable(kind, reading);
        }
    }

    public static PanelException Unreadable(string kind, Reading reading) => reading.Error(
        $"the file is {kind}. Give the table as delimited text, xlsx, xls, Stata's dta or Parquet.");
}
