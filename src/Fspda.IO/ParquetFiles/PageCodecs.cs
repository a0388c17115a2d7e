using System.Buffers.Binary;
using System.IO.Compression;
using K4os.Compression.LZ4;

namespace Fspda.IO;

/// <summary>Unpacks a page to the size that it declares.</summary>
internal static class PageCodecs
{
    public static ReadOnlyMemory<byte> Unpack(long codec, ReadOnlyMemory<byte> packed, long size)
    {
        if (codec == 0 || size == 0)
        {
            return codec == 0 ? packed : default;
        }

        byte[] page = new byte[size];
        int length = codec switch
        {
            1 => Snappier.Snappy.Decompress(packed.Span, page),
            2 => Gzip(packed, page),
            3 => throw new NotSupportedException("it is compressed with LZO"),
            4 => BrotliDecoder.TryDecompress(packed.Span, page, out int written) ? written : -1,
            5 when IsHadoopLz4(packed.Span, page) => page.Length,
            5 or 7 => LZ4Codec.Decode(packed.Span, page),
            6 => Zstd(packed.Span, page),
            _ => throw new NotSupportedException($"it uses compression number {codec}"),
        };
        return length == size ? page : throw new InvalidDataException("a page does not unpack to its stated size");
    }

    private static int Gzip(ReadOnlyMemory<byte> packed, byte[] page)
    {
        using var gzip = new GZipStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);
        int length = gzip.ReadAtLeast(page, page.Length, throwOnEndOfStream: false);

        // The checksum is verified only at the end.
        return gzip.ReadByte() < 0 ? length : -1;
    }

    private static int Zstd(ReadOnlySpan<byte> packed, Span<byte> page)
    {
        using var zstd = new ZstdSharp.Decompressor();
        return zstd.Unwrap(packed, page);
    }

    /// <summary>Hadoop puts two sizes before each block. Other writers give the same codec a bare block.</summary>
    private static bool IsHadoopLz4(ReadOnlySpan<byte> packed, Span<byte> page)
    {
        while (packed.Length >= 8)
        {
            int size = BinaryPrimitives.ReadInt32BigEndian(packed);
            int length = BinaryPrimitives.ReadInt32BigEndian(packed[4..]);
            if ((uint)size > page.Length || (uint)length > packed.Length - 8
                || LZ4Codec.Decode(packed.Slice(8, length), page[..size]) != size)
            {
                return false;
            }

            packed = packed[(8 + length)..];
            page = page[size..];
        }

        return packed.IsEmpty && page.IsEmpty;
    }
}
