namespace Fspda.IO;

/// <summary>Parquet's two ways to pack whole numbers.</summary>
internal static class PackedIntegers
{
    /// <summary>Runs of one number, mixed with groups of eight numbers of a given width in bits.</summary>
    public static Func<long> Runs(ByteCursor page, int width)
    {
        ReadOnlyMemory<byte> packed = default;
        (long left, long bit, long? repeated) = (0, 0, null);
        return () =>
        {
            while (left <= 0)
            {
                long head = page.Varint();
                bool isRun = (head & 1) == 0;
                (left, bit) = (isRun ? head >> 1 : 8 * (head >> 1), 0);
                repeated = isRun ? page.Fixed((width + 7) / 8) : null;

                // Some writers do not pad the last group.
                packed = isRun ? default : page.Take(Math.Min((head >> 1) * width, page.Left));
            }

            left--;
            bit += width;
            return repeated ?? ByteCursor.Bits(packed.Span, bit - width, width);
        };
    }

    /// <summary>A first number, then blocks of differences. The page is left just past them.</summary>
    public static Func<long> Deltas(ByteCursor page, int most)
    {
        (long perBlock, long parts, long count) = (page.Varint(), page.Varint(), page.Varint());
        if (parts <= 0 || perBlock < parts || perBlock > int.MaxValue || count < 0 || count > most)
        {
            throw new InvalidDataException("a page of differences has impossible sizes");
        }

        long first = ByteCursor.Signed(page.Varint());
        long perPart = perBlock / parts;
        Queue<(long Least, int Width, ReadOnlyMemory<byte> Packed)> found = [];
        for (long left = count - 1; left > 0;)
        {
            long least = ByteCursor.Signed(page.Varint());
            ReadOnlySpan<byte> widths = page.Take(parts).Span;
            for (int part = 0; part < parts && left > 0; part++, left -= perPart)
            {
                found.Enqueue((least, widths[part], page.Take(Math.Min(perPart * widths[part] / 8, page.Left))));
            }
        }

        (long Least, int Width, ReadOnlyMemory<byte> Packed) open = default;
        (long given, long place, long value) = (0, perPart, first);
        return () =>
        {
            if (given++ == 0)
            {
                return value;
            }

            (open, place) = place == perPart ? (found.Dequeue(), 0) : (open, place);
            return value += open.Least + ByteCursor.Bits(open.Packed.Span, place++ * open.Width, open.Width);
        };
    }
}
