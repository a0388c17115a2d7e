using SharpCompress.Compressors;
using SharpCompress.Compressors.BZip2;
using SharpCompress.Compressors.Xz;

namespace Fspda.IO;

/// <summary>Unpacks bzip2, xz or zstd, and refuses a file that is damaged or unpacks past the limit.</summary>
internal sealed class ArchiveSource(PeekedStream source, Reading reading) : ForwardStream
{
    private readonly string kind = source.Start[0] switch { 0xFD => "xz", (byte)'B' => "bzip2", _ => "zstd" };
    private readonly Counted packed = new(source, isBzip2: source.Start[0] == 'B');
    private Stream? unpacked;
    private long unpackedBytes;

    public static bool Starts(ReadOnlySpan<byte> start) =>
        start is [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', 0, ..]
            or [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, 0x59, 0x26, ..]
            or [0x28, 0xB5, 0x2F, 0xFD, ..] or [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18, ..];

    public override int Read(Span<byte> buffer)
    {
        try
        {
            unpacked ??= Open();
            int length = unpacked.Read(buffer);
            unpackedBytes += length;
            GzipSource.CheckUnpacked(unpackedBytes, packed.Count, reading);
            return length;
        }
        catch (Exception exception) when (exception is not (PanelException or OperationCanceledException))
        {
            throw reading.Error(
                "damaged-file",
                $"the {kind} data is damaged or cut short. Copy or compress the file again.",
                cause: exception);
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            unpacked?.Dispose();
            packed.Dispose();
        }

        base.Dispose(disposing);
    }

    private Stream Open() => kind switch
    {
        "xz" => new XZStream(packed),
        "bzip2" => BZip2Stream.Create(packed, CompressionMode.Decompress, true),
        _ => new ZstdSharp.DecompressionStream(packed),
    };

    /// <summary>Buffers and counts the packed bytes. Every read is filled, even from a pipe.</summary>
    private sealed class Counted(Stream source, bool isBzip2) : ForwardStream
    {
        private readonly byte[] held = new byte[1 << 16];
        private int start;
        private int end;
        private UInt128 tail;

        public long Count { get; private set; }

        public override long Position => Count - (end - start);

        public override int ReadByte()
        {
            if (start == end)
            {
                (start, end) = (0, source.Read(held));
                Count += end;
            }

            if (start < end)
            {
                tail = (tail << 8) | held[start];
                return held[start++];
            }

            // The library makes up what a bzip2 file lacks. A whole one ends in this mark, a checksum and padding.
            bool IsMark(int padding) => ((tail >> (32 + padding)) & 0xFFFF_FFFF_FFFF) == 0x1772_4538_5090;
            return !isBzip2 || Enumerable.Range(0, 8).Any(IsMark) ? -1 : throw new InvalidDataException();
        }

        public override int Read(Span<byte> buffer)
        {
            int length = 0;
            for (int next; length < buffer.Length && (next = ReadByte()) >= 0;)
            {
                buffer[length++] = (byte)next;
            }

            return length;
        }
    }
}
