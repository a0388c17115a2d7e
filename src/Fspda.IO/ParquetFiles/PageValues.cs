namespace Fspda.IO;

/// <summary>The encodings of a page's values. Each gives the next value that is not null.</summary>
internal static class PageValues
{
    private const int PlainEncoding = 0;
    private const int OldDictionary = 2;
    private const int Runs = 3;
    private const int Deltas = 5;
    private const int DeltaLengths = 6;
    private const int SharedPrefixes = 7;
    private const int Dictionary = 8;
    private const int SplitBytes = 9;

    public static Func<Field> Open(long encoding, ByteCursor page, int most, ParquetColumn column, Field[] dictionary)
    {
        switch (encoding)
        {
            case PlainEncoding:
                return Plain(page, column);
            case OldDictionary or Dictionary:
                Func<long> index = PackedIntegers.Runs(page, (int)page.Fixed(1));
                return () => dictionary[index()];
            case Runs:
                Func<long> truth = PackedIntegers.Runs(new ByteCursor(page.Counted()), 1);
                return () => column.Of(truth());
            case Deltas:
                Func<long> number = PackedIntegers.Deltas(page, most);
                return () => column.Of(number());
            case DeltaLengths:
                Func<long> length = PackedIntegers.Deltas(page, most);
                return () => column.Of(page.Take((int)length()).Span);
            case SharedPrefixes:
                return Prefixed(page, most, column);
            case SplitBytes:
                return Split(page.Take(page.Left), column);
            default:
                throw new NotSupportedException($"it uses encoding number {encoding}");
        }
    }

    public static Func<Field> Plain(ByteCursor page, ParquetColumn column)
    {
        if (column.Storage != ParquetStorage.Boolean)
        {
            bool isCounted = column.Storage == ParquetStorage.Bytes;
            return () => column.Of((isCounted ? page.Counted() : page.Take(column.Size)).Span);
        }

        ReadOnlyMemory<byte> bits = page.Take(page.Left);
        long bit = 0;
        return () => column.Of(ByteCursor.Bits(bits.Span, bit++, 1));
    }

    /// <summary>Each value starts with some bytes of the one before.</summary>
    private static Func<Field> Prefixed(ByteCursor page, int most, ParquetColumn column)
    {
        Func<long> shared = PackedIntegers.Deltas(page, most);
        Func<long> length = PackedIntegers.Deltas(page, most);
        byte[] value = [];
        return () =>
        {
            value = [.. value.AsSpan(0, (int)shared()), .. page.Take((int)length()).Span];
            return column.Of(value);
        };
    }

    /// <summary>All first bytes come first, then all second bytes, and so on.</summary>
    private static Func<Field> Split(ReadOnlyMemory<byte> streams, ParquetColumn column)
    {
        byte[] value = new byte[Math.Min(column.Size, streams.Length)];
        int count = streams.Length / column.Size;
        int row = 0;
        return () =>
        {
            for (int part = 0; part < value.Length; part++)
            {
                value[part] = streams.Span[(part * count) + row];
            }

            return row++ < count ? column.Of(value) : throw new InvalidDataException("a page ends early");
        };
    }
}
