namespace Fspda.IO;

/// <summary>Cuts text into chunks of whole rows. Where it cuts depends on the text alone.</summary>
internal sealed class ChunkReader(Stream stream, Reading reading)
{
    /// <summary>Small enough to stay in a core's cache between being read and being parsed.</summary>
    public const int ChunkBytes = 1 << 19;

    private byte[] rest = [];
    private bool streamEnded;

    public bool HasEnded => streamEnded && rest.Length == 0;

    /// <summary>The start of the text, with a few lines in it if they are not too long.</summary>
    public ReadOnlySpan<byte> Peek()
    {
        byte[] buffer = GC.AllocateUninitializedArray<byte>(ChunkBytes);
        int length = Fill(buffer, 0, buffer.Length);
        while (!streamEnded && length < reading.Limits.RowBytes && FieldScanner.CountLines(buffer) < 4)
        {
            Array.Resize(ref buffer, 2 * length);
            length = Fill(buffer, length, buffer.Length);
        }

        rest = buffer[..length];
        return rest;
    }

    /// <summary>Puts the next chunk in a buffer, which is replaced if it is too small.</summary>
    /// <returns>The chunk's length, which is zero at the end.</returns>
    public int Read(ref byte[] buffer, byte separator)
    {
        reading.Options.Cancellation.ThrowIfCancellationRequested();
        int length = rest.Length;
        int wanted = streamEnded ? length : length + ChunkBytes;
        Reserve(ref buffer, wanted, 0);
        rest.CopyTo(buffer, 0);
        while (true)
        {
            length = Fill(buffer, length, wanted);
            int whole = streamEnded ? length : FieldScanner.WholeRows(buffer.AsSpan(0, length), separator);
            if (whole > 0 || streamEnded)
            {
                rest = buffer[whole..length];
                return whole;
            }

            if (length >= reading.Limits.RowBytes)
            {
                throw reading.Error(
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
