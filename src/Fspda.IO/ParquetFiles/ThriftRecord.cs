namespace Fspda.IO;

/// <summary>A record of Parquet's metadata, in Thrift's compact form. Its fields are known by number.</summary>
internal sealed class ThriftRecord
{
    private const int LastFieldUsed = 15;
    private const int DeepestNesting = 32;
    private readonly object?[] fields = new object?[LastFieldUsed + 1];

    private ThriftRecord(Stream stream, int depth)
    {
        long id = 0;
        for (int head = Byte(stream); head != 0; head = Byte(stream))
        {
            id = head >> 4 == 0 ? ByteCursor.Signed(Varint(stream)) : id + (head >> 4);

            // A field's type holds its truth.
            int type = head & 15;
            object? value = type is 1 or 2 ? (long)(2 - type) : Value(stream, type, depth + 1);
            if (id is >= 0 and <= LastFieldUsed)
            {
                fields[id] = value;
            }
        }
    }

    public static ThriftRecord Read(Stream stream) => new(stream, 0);

    public long? Number(int id) => fields[id] as long?;

    public long Required(int id) => Number(id) ?? throw new InvalidDataException("the metadata lacks a field");

    public string Text(int id) => System.Text.Encoding.UTF8.GetString(fields[id] as byte[] ?? []);

    public ThriftRecord? Record(int id) => fields[id] as ThriftRecord;

    public ThriftRecord[] Records(int id) => [.. (fields[id] as List<object?> ?? []).OfType<ThriftRecord>()];

    private static object? Value(Stream stream, int type, int depth) => type switch
    {
        _ when depth > DeepestNesting => throw new InvalidDataException("the metadata is nested too deeply"),
        1 or 2 or 3 => (long)(sbyte)Byte(stream),
        4 or 5 or 6 => ByteCursor.Signed(Varint(stream)),
        7 => Bytes(stream, 8),
        8 => Bytes(stream, Varint(stream)),
        9 or 10 => List(stream, depth),
        11 => SkipMap(stream, depth),
        12 => new ThriftRecord(stream, depth),
        13 => Bytes(stream, 16),
        _ => throw new InvalidDataException("the metadata has a field of no known type"),
    };

    private static List<object?> List(Stream stream, int depth)
    {
        int head = Byte(stream);
        List<object?> items = [];
        for (long left = head >> 4 == 15 ? Varint(stream) : head >> 4; left > 0; left--)
        {
            items.Add(Value(stream, head & 15, depth + 1));
        }

        return items;
    }

    private static object? SkipMap(Stream stream, int depth)
    {
        long left = Varint(stream);
        for (int types = left > 0 ? Byte(stream) : 0; left > 0; left--)
        {
            Value(stream, types >> 4, depth + 1);
            Value(stream, types & 15, depth + 1);
        }

        return null;
    }

    private static byte[] Bytes(Stream stream, long count)
    {
        byte[] bytes = count < 4096 || count <= stream.Length ? new byte[count] : throw new EndOfStreamException();
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static long Varint(Stream stream)
    {
        long value = 0;
        for (int shift = 0, part = 0x80; part >= 0x80; shift += 7)
        {
            part = Byte(stream);
            value |= (long)(part & 0x7F) << shift;
        }

        return value;
    }

    private static int Byte(Stream stream) =>
        stream.ReadByte() is int value and >= 0 ? value : throw new EndOfStreamException();
}
