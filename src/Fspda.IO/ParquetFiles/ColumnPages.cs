using System.IO.Hashing;

namespace Fspda.IO;

/// <summary>The cells of one column in one row group. It holds one page at a time.</summary>
internal sealed class ColumnPages
{
    private const int DataPage = 0;
    private const int DictionaryPage = 2;
    private const int DataPageV2 = 3;
    private const int LevelsInRuns = 3;
    private readonly Stream stream;
    private readonly ParquetColumn column;
    private readonly Action<long> countUnpacked;
    private readonly long codec;
    private long position;
    private int left;
    private Field[] dictionary = [];
    private Func<long>? isPresent;
    private Lazy<Func<Field>>? values;

    /// <summary>Finds the first page.</summary>
    /// <param name="stream">The file, which other columns share.</param>
    /// <param name="chunk">The column's entry in the row group.</param>
    /// <param name="column">The column.</param>
    /// <param name="countUnpacked">Is told each page's size before its memory is taken.</param>
    public ColumnPages(Stream stream, ThriftRecord chunk, ParquetColumn column, Action<long> countUnpacked)
    {
        (this.stream, this.column, this.countUnpacked) = (stream, column, countUnpacked);
        if (chunk.Record(8) is not null || chunk.Text(1).Length > 0)
        {
            throw new NotSupportedException(chunk.Record(8) is null ? "it is kept in another file" : "it is encrypted");
        }

        ThriftRecord details = chunk.Record(3) ?? throw new InvalidDataException("its metadata is missing");
        codec = details.Required(4);

        // Some writers give 0 for a page that is not there.
        (long data, long words) = (details.Required(9), details.Number(11) ?? 0);
        position = words > 0 && (words < data || data == 0) ? words : data;
    }

    public Field Next()
    {
        while (left <= 0)
        {
            ReadPage();
        }

        left--;
        return isPresent is null || isPresent() != 0 ? values!.Value() : Field.None;
    }

    private void ReadPage()
    {
        stream.Position = position;
        var header = ThriftRecord.Read(stream);
        (long kind, long size, long length) = (header.Required(1), header.Required(2), header.Required(3));
        byte[] packed = size >= 0 && length <= stream.Length - stream.Position
            ? new byte[length]
            : throw new InvalidDataException("a page ends early");
        countUnpacked(size);
        stream.ReadExactly(packed);
        position = stream.Position;
        if (header.Number(4) is long checksum && (uint)checksum != Crc32.HashToUInt32(packed))
        {
            throw new InvalidDataException("a page is damaged, and does not match its checksum");
        }

        if (kind == DictionaryPage && header.Record(7) is ThriftRecord words)
        {
            Func<Field> next = PageValues.Plain(new ByteCursor(PageCodecs.Unpack(codec, packed, size)), column);
            dictionary = words.Required(1) <= Math.Max(2, size)
                ? new Field[words.Required(1)]
                : throw new InvalidDataException("a dictionary ends early");
            for (int word = 0; word < dictionary.Length; word++)
            {
                dictionary[word] = next();
            }
        }
        else if (kind == DataPage && header.Record(5) is ThriftRecord first)
        {
            if (column.IsOptional && first.Required(3) != LevelsInRuns)
            {
                throw new NotSupportedException("its nulls are marked in the retired BIT_PACKED encoding");
            }

            var page = new ByteCursor(PageCodecs.Unpack(codec, packed, size));
            Start(first.Required(1), first.Required(2), column.IsOptional ? page.Counted() : default, page);
        }
        else if (kind == DataPageV2 && header.Record(8) is ThriftRecord second)
        {
            // The marks of repeats and of nulls come first, and are never compressed.
            var page = new ByteCursor(packed);
            page.Take(second.Required(6));
            ReadOnlyMemory<byte> nulls = page.Take(second.Required(5));
            size -= length - page.Left;
            bool isPacked = second.Number(7) != 0;
            ReadOnlyMemory<byte> rest = PageCodecs.Unpack(isPacked ? codec : 0, page.Take(page.Left), size);
            Start(second.Required(1), second.Required(4), nulls, new ByteCursor(rest));
        }
    }

    private void Start(long count, long encoding, ReadOnlyMemory<byte> nulls, ByteCursor page)
    {
        left = checked((int)count);
        isPresent = column.IsOptional ? PackedIntegers.Runs(new ByteCursor(nulls), 1) : null;

        // A page of nulls may have no bytes for values at all.
        values = new(() => PageValues.Open(encoding, page, (int)count, column, dictionary), isThreadSafe: false);
    }
}
