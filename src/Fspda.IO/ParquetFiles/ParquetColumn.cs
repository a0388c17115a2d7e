using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;

namespace Fspda.IO;

/// <summary>A column of a Parquet file, which turns its stored values into cells.</summary>
internal sealed class ParquetColumn(string name, int leaf, ParquetStorage storage, ParquetMeaning meaning)
{
    private const long JulianEpoch = 2_440_588;
    private const long SecondsPerDay = 86_400;
    private const long ExactDigits = 1_000_000_000_000_000;
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private (long Second, Field Cell) lastMoment = (long.MinValue, Field.Of("(a date out of range)"));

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

    /// <summary>Whether a moment in UTC other than midnight was met.</summary>
    public bool HasZonedTimes { get; private set; }

    public Field Of(ReadOnlySpan<byte> bytes) => storage switch
    {
        ParquetStorage.Int32 => Of(BinaryPrimitives.ReadInt32LittleEndian(bytes)),
        ParquetStorage.Int64 => Of(BinaryPrimitives.ReadInt64LittleEndian(bytes)),
        ParquetStorage.Float => Field.Of(BinaryPrimitives.ReadSingleLittleEndian(bytes)),
        ParquetStorage.Double => Field.Of(BinaryPrimitives.ReadDoubleLittleEndian(bytes)),
        ParquetStorage.Int96 => Moment(
            ((BinaryPrimitives.ReadInt32LittleEndian(bytes[8..]) - JulianEpoch) * SecondsPerDay)
            + Seconds(BinaryPrimitives.ReadInt64LittleEndian(bytes), 1_000_000_000)),
        _ when meaning == ParquetMeaning.Decimal => bytes.Length <= 128
            ? Scaled(new BigInteger(bytes, isBigEndian: true))
            : throw new NotSupportedException("its decimals have over 300 digits"),
        _ when meaning == ParquetMeaning.Half => Field.Of((double)BinaryPrimitives.ReadHalfLittleEndian(bytes)),
        _ when meaning == ParquetMeaning.Uuid => Field.Of(new Guid(bytes, bigEndian: true).ToString()),
        _ when System.Text.Unicode.Utf8.IsValid(bytes) => Field.Of(System.Text.Encoding.UTF8.GetString(bytes)),
        _ => Field.Of("0x" + Convert.ToHexString(bytes)),
    };

    public Field Of(long stored)
    {
        // Differences wrap round at the column's own width.
        bool isShort = storage == ParquetStorage.Int32;
        long value = isShort ? (int)stored : stored;
        return meaning switch
        {
            _ when storage == ParquetStorage.Boolean => Field.Of(value != 0 ? "true" : "false"),
            ParquetMeaning.Unsigned => Whole(isShort ? (uint)value : (ulong)value),
            ParquetMeaning.Decimal => Scaled(value),
            ParquetMeaning.Date => Moment(value * SecondsPerDay),
            ParquetMeaning.Timestamp => Moment(Seconds(value, PerSecond)),
            ParquetMeaning.TimeOfDay => Field.Of(TimeSpan.FromSeconds(value / PerSecond).ToString()),
            _ => value is > -ExactDigits and < ExactDigits ? Field.Of(value) : Whole(value),
        };
    }

    /// <summary>An identifier keeps all its digits, even where a double would not.</summary>
    private static Field Whole(BigInteger value) => BigInteger.Abs(value) < ExactDigits
        ? Field.Of((long)value)
        : Field.Of(double.Parse(value.ToString(Invariant), Invariant)) with { Text = value.ToString(Invariant) };

    /// <summary>A time that was computed may lie a rounding error short of its second.</summary>
    private static long Seconds(long value, long perSecond)
    {
        (long seconds, long rest) = Math.DivRem(value, perSecond);
        rest += perSecond / 1000;
        return seconds + (rest < 0 ? -1 : rest / perSecond);
    }

    /// <summary>Only a quotient of two exact doubles is rounded once, so others go by way of the digits.</summary>
    private Field Scaled(BigInteger digits) => Scale switch
    {
        0 => Whole(digits),
        > 0 and <= 15 when BigInteger.Abs(digits) < ExactDigits => Field.Of((long)digits / Math.Pow(10, Scale)),
        _ => Field.Of(double.Parse(string.Create(Invariant, $"{digits}e{-Scale}"), Invariant)),
    };

    private Field Moment(long second)
    {
        if (second != lastMoment.Second)
        {
            bool isInRange = second is >= -62_135_596_800 and <= 253_402_300_799;
            HasZonedTimes |= IsZoned && second % SecondsPerDay != 0;
            lastMoment = (second, isInRange
                ? Field.Of(DateTimeOffset.FromUnixTimeSeconds(second).DateTime)
                : Field.Of("(a date out of range)"));
        }

        return lastMoment.Cell;
    }
}
