using System.IO.Compression;

namespace Fspda.IO;

/// <summary>Unpacks gzip, and refuses a file that is cut short or unpacks past the limit.</summary>
internal sealed class GzipSource : ForwardStream
{
    private readonly Reading reading;
    private readonly Packed packed;
    private readonly GZipStream unpacked;
    private long unpackedBytes;

    public GzipSource(Stream source, Reading reading)
    {
        this.reading = reading;
        packed = new Packed(source);
        unpacked = new GZipStream(packed, CompressionMode.Decompress);
    }

    public static void CheckUnpacked(long unpackedBytes, long packedBytes, Reading reading)
    {
        long most = reading.Limits.MostUnpacked(Math.Min(packedBytes, reading.ArchiveBytes));
        if (unpackedBytes > most)
        {
            throw reading.Error(
                "too-large",
                $"the file unpacks to more than {Phrase.Count(most, "byte")}, which is the limit for its size. "
                + "If it does hold a panel, give that as plain text.");
        }
    }

    public override int Read(Span<byte> buffer)
    {
        try
        {
            int length = unpacked.Read(buffer);
            unpackedBytes += length;
            CheckUnpacked(unpackedBytes, packed.Count, reading);
            return length;
        }
        catch (InvalidDataException exception)
        {
            throw reading.Error(
                "damaged-file",
                "the gzip data is damaged or cut short. Copy or compress the file again.",
                cause: exception);
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            unpacked.Dispose();
        }

        base.Dispose(disposing);
    }

    /// <summary>
    /// GZipStream takes an early end of its input for the end of the data. So the input is followed by one zero,
    /// at which a whole archive stops; only one that is cut short asks for more.
    /// </summary>
    private sealed class Packed(Stream source) : ForwardStream
    {
        private bool hasEnded;

        public long Count { get; private set; }

        public override int Read(Span<byte> buffer)
        {
            int length = hasEnded ? throw new InvalidDataException() : source.Read(buffer);
            Count += length;
            if (length > 0)
            {
                return length;
            }

            hasEnded = true;
            buffer[0] = 0;
            return 1;
        }
    }
}
