namespace Fspda.IO;

/// <summary>Reads a page's bytes from the front. Reading past the end throws.</summary>
internal sealed class ByteCursor(ReadOnlyMemory<byte> bytes)
{
    private int position;

    public int Left => bytes.Length - position;

    /// <summary>The unsigned number in a run of up to 64 bits, of which the lowest comes first.</summary>
    public static long Bits(ReadOnlySpan<byte> packed, long first, int width)
    {
        ulong value = 0;
        for (int got = 0; got < width;)
        {
            int skipped = (int)((first + got) & 7);
            value |= (ulong)(packed[(int)((first + got) >> 3)] >> skipped) << got;
            got += 8 - skipped;
        }

        return (long)(width == 64 ? value : value & ((1UL << width) - 1));
    }

    /// <summary>Undoes the zigzag that keeps small negative numbers short.</summary>
    public static long Signed(long zigzag) => (zigzag >>> 1) ^ -(zigzag & 1);

    public ReadOnlyMemory<byte> Take(long count)
    {
        ReadOnlyMemory<byte> taken = count >= 0 && count <= Left
            ? bytes.Slice(position, (int)count)
            : throw new InvalidDataException("a page ends early");
        position += taken.Length;
        return taken;
    }

    public long Fixed(int size) => Bits(Take(size).Span, 0, 8 * size);

    /// <summary>The bytes that follow a count of them.</summary>
    public ReadOnlyMemory<byte> Counted() => Take(Fixed(4));

    public long Varint()
    {
        long value = 0;
        for (int shift = 0; ; shift += 7)
        {
            long part = Fixed(1);
            value |= (part & 0x7F) << shift;
            if (part < 0x80)
            {
                return value;
            }
        }
    }
}
