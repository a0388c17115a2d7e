using System.Text;

namespace Fspda.IO;

/// <summary>Cuts text into chunks of whole rows. Where it cuts depends on the text alone.</summary>
internal sealed class ChunkReader(Stream stream, Reading reading)
{
    /// <summary>Small enough to stay in a core's cache between being read and being parsed.</summary>
    public const int ChunkBytes = 1 << 19;

    /// <summary>Starts with what has been read beyond the last chunk.</summary>
    private byte[] rest = [];
    private int restLength;
    private bool streamEnded;

    public bool HasEnded => streamEnded && restLength == 0;

    /// <summary>The start of the text, with a few lines in it if they are not too long.</summary>
    public ReadOnlySpan<byte> Peek()
    {
        while (!streamEnded
            && restLength < reading.Limits.RowBytes
            && FieldScanner.CountLines(rest.AsSpan(0, restLength)) < 4)
        {
            int wanted = Math.Max(ChunkBytes, 2 * restLength);
            Reserve(ref rest, wanted, restLength);
            restLength = Fill(rest, restLength, wanted);
        }

        return rest.AsSpan(0, restLength);
    }

    /// <summary>Starts again, turning a code page into UTF-8, so that no second byte passes for a separator.</summary>
    public void Transcode(Encoding page)
    {
        var whole = new ResumedStream(rest.AsMemory(0, restLength), streamEnded ? Stream.Null : stream);
        stream = Encoding.CreateTranscodingStream(whole, page, Encoding.UTF8);
        (rest, restLength, streamEnded) = ([], 0, false);
    }

    /// <summary>Puts the next chunk in a buffer, which is replaced if it is too small.</summary>
    /// <returns>The chunk's length, which is zero at the end.</returns>
    public int Read(ref byte[] buffer, byte separator)
    {
        reading.Options.Cancellation.ThrowIfCancellationRequested();
        int length = restLength;
        int wanted = streamEnded ? length : length + ChunkBytes;
        Reserve(ref buffer, wanted, 0);
        Array.Copy(rest, buffer, length);
        while (true)
        {
            length = Fill(buffer, length, wanted);
            int whole = streamEnded ? length : FieldScanner.WholeRows(buffer.AsSpan(0, length), separator);
            if (whole > 0 || streamEnded)
            {
                restLength = length - whole;
                Reserve(ref rest, restLength, 0);
                Array.Copy(buffer, whole, rest, 0, restLength);
                return whole;
            }

            if (length >= reading.Limits.RowBytes)
            {
                throw reading.Error(
                    "too-large",
                    $"a row is longer than {Phrase.Count(reading.Limits.RowBytes, "byte")}, which is the limit. "
                    + "Look for a quote that is never closed.");
            }

            wanted = Math.Min(2 * length, reading.Limits.RowBytes);
            Reserve(ref buffer, wanted, length);
        }
    }

    private static void Reserve(ref byte[] buffer, int size, int keep)
    {
        if (buffer.Length < size)
        {
            byte[] larger = GC.AllocateUninitializedArray<byte>(size + (size / 2));
            buffer.AsSpan(0, keep).CopyTo(larger);
            buffer = larger;
        }
    }

    private int Fill(byte[] buffer, int length, int wanted)
    {
        if (!streamEnded)
        {
            Span<byte> room = buffer.AsSpan(length, wanted - length);
            length += stream.ReadAtLeast(room, room.Length, throwOnEndOfStream: false);
            streamEnded = length < wanted;
        }

        return length;
    }
}
