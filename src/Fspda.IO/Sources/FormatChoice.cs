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

        bool isZip = source.Start is [(byte)'P', (byte)'K', 3, 4, ..];
        bool isWorkbook = isZip || source.Start is [0xD0, 0xCF, 0x11, 0xE0, ..];
        bool isStata = DtaHeader.Starts(source.Start);
        bool isParquet = source.Start is
            [(byte)'P', (byte)'A', (byte)'R', (byte)'1', < 0x20 and not (9 or 10 or 13), ..];
        ReadOptions options = reading.Options;
        Refuse("--sheet", isWorkbook ? null : options.Sheet, "a workbook", reading);
        Refuse("--encoding", isZip || isParquet ? options.Encoding : null, "text, xls and Stata files", reading);
        if (!isWorkbook && !isStata && !isParquet)
        {
            RefuseKnownOthers(source.Start, reading);
            return new DelimitedTable(source, reading);
        }

        Refuse("--separator", options.Separator, "delimited text", reading);
        Stream seekable = source.ToSeekable(reading);
        return isWorkbook ? Workbook.Open(seekable, isZip, reading)
            : isStata ? DtaFile.Open(seekable, reading)
            : ParquetFile.Open(seekable, reading);
    }

    public static PanelException Unreadable(string kind, Reading reading) => reading.Error(
        $"the file is {kind}. Give the table as delimited text, xlsx, xls, Stata's dta or Parquet.");

    private static PeekedStream Unpack(Stream source, Reading reading) => new(new GzipSource(source, reading));

    private static void Refuse(string option, string? value, string format, Reading reading)
    {
        if (value is not null)
        {
            throw reading.Error($"{option} applies only to {format}, not to this file. Leave the option out.");
        }
    }

    private static void RefuseKnownOthers(ReadOnlySpan<byte> start, Reading reading)
    {
        ReadOnlySpan<byte> text = start is [0xEF, 0xBB, 0xBF, ..] ? start[3..] : start;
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
}
