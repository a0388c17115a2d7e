using System.Buffers.Binary;
using System.Numerics;

namespace Fspda.IO;

/// <summary>A column of a Parquet file, which turns its stored values into cells.</summary>
internal sealed class ParquetColumn(string name, int leaf, ParquetStorage storage, ParquetMeaning meaning)
{
    private const long JulianEpoch = 2_440_588;
    private const long SecondsPerDay = Clock.SecondsPerDay;

    private Func<long, Field> moment = Clock.Walls();
    private Func<long, Field> whole = StoredValues.Whole;

    public string Name => name;

    /// <summary>Its place among a row group's chunks.</summary>
    public int Leaf => leaf;

    public ParquetStorage Storage => storage;

    public bool IsOptional { get; init; }

    public bool IsZoned { get; init; }

    /// <summary>A decimal's digits after the point.</summary>
    public long Scale { get; init; }

    /// <summary>How many of a time's units make a second.</summary>
    public long PerSecond { get; init; }

    /// <summary>The bytes in a value, where all have the same.</summary>
    public int Size { get; init; }

    /// <summary>What it holds, if that is neither numbers, text nor dates.</summary>
    public string? OtherKind { get; init; }

    /// <summary>Takes the zone or the kind of period that the file notes for the column.</summary>
    /// <param name="metadata">What pandas and Arrow noted.</param>
    /// <param name="session">The zone in which the whole file was written, or null.</param>
    /// <param name="reading">The reading.</param>
    public void Apply(FrameMetadata metadata, string? session, Reading reading)
    {
        whole = metadata.Periods(name) ?? whole;
        if (storage == ParquetStorage.Int96 || meaning == ParquetMeaning.Timestamp)
        {
            // INT96 does not say whether it is in UTC, so only times that look like midnights elsewhere are doubted.
            string? zone = metadata.Zones.GetValueOrDefault(name)
                ?? (storage == ParquetStorage.Int96 ? session ?? "UTC" : IsZoned ? session : "");
            moment = zone == "" ? moment : new Clock(name, zone, reading).Show;
        }
    }

    public Field Of(ReadOnlySpan<byte> bytes) => storage switch
    {
        ParquetStorage.Int32 => Of(BinaryPrimitives.ReadInt32LittleEndian(bytes)),
        ParquetStorage.Int64 => Of(BinaryPrimitives.ReadInt64LittleEndian(bytes)),
        ParquetStorage.Float => Field.Of(BinaryPrimitives.ReadSingleLittleEndian(bytes)),
        ParquetStorage.Double => Field.Of(BinaryPrimitives.ReadDoubleLittleEndian(bytes)),
        ParquetStorage.Int96 => moment(
            ((BinaryPrimitives.ReadInt32LittleEndian(bytes[8..]) - JulianEpoch) * SecondsPerDay)
            + StoredValues.Seconds(BinaryPrimitives.ReadInt64LittleEndian(bytes), 1_000_000_000)),
        _ when meaning == ParquetMeaning.Decimal => bytes.Length <= 128
            ? StoredValues.Scaled(new BigInteger(bytes, isBigEndian: true), Scale)
            : throw new NotSupportedException("its decimals have over 300 digits"),
        _ when meaning == ParquetMeaning.Half => Field.Of((double)BinaryPrimitives.ReadHalfLittleEndian(bytes)),
        _ when meaning == ParquetMeaning.Uuid => Field.Of(new Guid(bytes, bigEndian: true).ToString()),
        _ => StoredValues.Text(bytes),
    };

    public Field Of(long stored)
    {
        // Differences wrap round at the column's own width.
        bool isShort = storage == ParquetStorage.Int32;
        long value = isShort ? (int)stored : stored;
        return meaning switch
        {
            _ when storage == ParquetStorage.Boolean => Field.Of(value != 0 ? "true" : "false"),
            ParquetMeaning.Unsigned => StoredValues.Whole(new BigInteger(isShort ? (uint)value : (ulong)value)),
            ParquetMeaning.Decimal => StoredValues.Scaled(value, Scale),
            ParquetMeaning.Date => moment(value * SecondsPerDay),
            ParquetMeaning.Timestamp => moment(StoredValues.Seconds(value, PerSecond)),
            ParquetMeaning.TimeOfDay => StoredValues.TimeOfDay(value, PerSecond),
            _ => whole(value),
        };
    }
}
