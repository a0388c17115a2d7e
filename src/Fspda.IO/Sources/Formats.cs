namespace Fspda.IO;

/// <summary>The file formats. To add one, give it a folder that makes a <see cref="Table"/>, and a row here.</summary>
internal static class Formats
{
    private const string OtherR = "R data in another form than the binary one that R saves by default";

    /// <summary>The first that knows the file's first bytes is taken.</summary>
    private static readonly Format[] All =
    [
        new("xlsx", ZipSource.Starts, ["sheet"], Seeking(Workbook.Open)),
        new("xls", Workbook.StartsCompound, ["sheet", "encoding"], Seeking(Workbook.Open)),
        new("Stata", DtaHeader.Starts, ["encoding"], Seeking(DtaFile.Open)),
        new("parquet", ParquetFile.Starts, [], Seeking(ParquetFile.Open)),
        new("arrow", ArrowFile.Starts, [], Seeking(ArrowFile.Open)),
        new("R", RFile.Starts, ["sheet", "encoding"], Seeking(RFile.Open)),
        new("text", _ => true, ["encoding", "separator"], OpenText),
    ];

    public static Table Open(Stream stream, Reading reading)
    {
        PeekedStream? source = stream is PartsFolder ? null : Unpack(new PeekedStream(stream), reading);
        Format format = All.First(format => source is null ? format.Name == "parquet" : format.Starts(source.Start));
        reading.Format = format.Name;
        Check("sheet", reading.WantedSheet, format, reading);
        Check("encoding", reading.Options.Encoding, format, reading);
        Check("separator", reading.Options.Separator, format, reading);
        return source is null ? ParquetFile.Open((PartsFolder)stream, reading) : format.Open(source, reading);
    }

    public static PanelException Unreadable(string kind, Reading reading) => reading.Error(
        "unknown-format",
        $"the file is {kind}. Give the table as {Phrase.List(All.Select(format => format.Name), conjunction: "or")}.");

    /// <summary>A file in a zip archive may be compressed itself, as R's are, or be a workbook.</summary>
    private static PeekedStream Unpack(PeekedStream source, Reading reading, bool isInZip = false)
    {
        if (source.Start is [0x1F, 0x8B, ..])
        {
            reading.IsGzipped = true;
            source = new PeekedStream(new GzipSource(source, reading));
        }
        else if (ArchiveSource.Starts(source.Start))
        {
            source = new PeekedStream(new ArchiveSource(source, reading));
        }

        if (!ZipSource.Starts(source.Start))
        {
            return source;
        }

        source = ZipSource.Unpack(source, reading, mustBeWorkbook: isInZip);
        return reading.Format == "xlsx" ? source : Unpack(source, reading, isInZip: true);
    }

    private static Func<PeekedStream, Reading, Table> Seeking(Func<Stream, Reading, Table> open) =>
        (source, reading) => open(source.ToSeekable(reading), reading);

    private static DelimitedTable OpenText(PeekedStream source, Reading reading)
    {
        RefuseKnownOthers(source.Start, reading);
        return new DelimitedTable(source, reading);
    }

    private static void Check(string option, string? value, Format format, Reading reading)
    {
        if (value is not null && !format.Options.Contains(option))
        {
            string others = Phrase.List(All.Where(other => other.Options.Contains(option)).Select(other => other.Name));
            throw reading.Error(
                "wrong-format",
                $"{Mention.Of(option)} applies only to {others} files, not to this one. Leave the option out.");
        }
    }

    private static void RefuseKnownOthers(ReadOnlySpan<byte> start, Reading reading)
    {
        ReadOnlySpan<byte> text = start is [0xEF, 0xBB, 0xBF, ..] ? start[3..] : start;
        string? kind = start switch
        {
            [0x1F, 0x8B, ..] => "gzipped twice",
            _ when ArchiveSource.Starts(start) => "compressed twice",
            [(byte)'7', (byte)'z', 0xBC, ..] => "a 7z archive",
            [(byte)'R', (byte)'D', _, (byte)'1' or (byte)'2' or (byte)'3', (byte)'\n', ..] => OtherR,
            _ when start.StartsWith("A\n"u8) && start.IndexOf("\n197888\n"u8) is > 0 and < 12 => OtherR,
            _ when start.StartsWith("$FL"u8) => "an SPSS file",
            _ when start.StartsWith("%PDF"u8) => "a PDF",
            _ when start.StartsWith("FEA1\0"u8) => "in version 1 of Feather, which Arrow has replaced",
            _ when text.StartsWith("<!"u8) || text.StartsWith("<?xml"u8) || text.StartsWith("<html"u8) => "HTML or XML",
            _ when text.StartsWith("{"u8) || text.StartsWith("[{"u8) || text.StartsWith("[\n"u8) => "JSON",
            _ => null,
        };
        if (kind is not null)
        {
            throw Unreadable(kind, reading);
        }
    }

    /// <summary>A format's name, how it is known, which of the formats' own options apply, and how it opens.</summary>
    private sealed record Format(
        string Name, Func<ReadOnlySpan<byte>, bool> Starts, string[] Options, Func<PeekedStream, Reading, Table> Open);
}
