using System.Buffers.Binary;

namespace Fspda.IO;

/// <summary>What the footer of one Parquet file says, and the columns that it has without storing them.</summary>
internal sealed class ParquetPart
{
    /// <summary>Reads the footer.</summary>
    /// <param name="stream">The file.</param>
    /// <param name="path">Its path within a folder of parts, or null for a file by itself.</param>
    /// <param name="reading">The reading.</param>
    public ParquetPart(Stream stream, string? path, Reading reading)
    {
        ThriftRecord footer = ReadFooter(stream, path, reading);
        (Path, Bytes, Groups) = (path, stream.Length, footer.Records(4));
        Rows = Groups.Sum(group => Math.Abs(group.Required(3)));
        string? Note(string key) => Array.Find(footer.Records(5), pair => pair.Text(1) == key)?.Text(2);
        var metadata = new FrameMetadata(
            Note("pandas"), Note("ARROW:schema") is string schema ? ArrowFile.SchemaOf(schema) : null);
        Stored = [.. metadata.IndexFirst(ParquetSchema.Columns(footer.Records(2)), column => column.Name)];
        string? session = Note("org.apache.spark.timeZone");
        Array.ForEach(Stored, column => column.Apply(metadata, session, reading));
        string[] stored = Array.ConvertAll(Stored, column => column.Name);
        Implied = path is not null
            ? [.. PartsFolder.Partitions(path).ExceptBy(stored, one => one.Name).Select(Constant)]
            : metadata.Range(() => Rows, stored) is { } range ? [range] : [];
        Names = [.. Implied.Select(column => column.Name), .. stored];

        // Arrow names the folder of a time in UTC, whatever zone the column has.
        (string, Func<long, Field>) Constant((string Name, Field Cell) one)
        {
            Field cell = one.Cell.Text is [.., 'Z'] stamp
                && PeriodSpelling.Read(stamp)?.ToDate() - DateTime.UnixEpoch is TimeSpan time
                    ? new Clock(one.Name, metadata.Zones.GetValueOrDefault(one.Name), reading)
                        .Show((long)time.TotalSeconds)
                    : one.Cell;
            return (one.Name, _ => cell);
        }
    }

    public string? Path { get; }

    public long Bytes { get; }

    public long Rows { get; }

    public ThriftRecord[] Groups { get; }

    /// <summary>A range of row labels, or the partitions that the path names. They come first.</summary>
    public (string Name, Func<long, Field> Cells)[] Implied { get; }

    public ParquetColumn[] Stored { get; }

    public string[] Names { get; }

    /// <summary>The column at a place among the names, unless it is implied.</summary>
    public ParquetColumn? StoredAt(int place) => place < Implied.Length ? null : Stored[place - Implied.Length];

    private static ThriftRecord ReadFooter(Stream stream, string? path, Reading reading)
    {
        Span<byte> end = stackalloc byte[8];
        stream.Position = Math.Max(0, stream.Length - end.Length);
        if (stream.ReadAtLeast(end, end.Length, throwOnEndOfStream: false) < end.Length || !end.EndsWith("PAR1"u8))
        {
            throw end.EndsWith("PARE"u8)
                ? Formats.Unreadable("an encrypted Parquet file", reading)
                : new InvalidDataException(path is null ? "its end is missing" : $"the end of {path} is missing");
        }

        stream.Position -= end.Length + BinaryPrimitives.ReadUInt32LittleEndian(end);
        return ThriftRecord.Read(stream);
    }
}
