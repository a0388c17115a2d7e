namespace Fspda.IO;

/// <summary>A stream whose first bytes can be looked at before it is read, even if it is a pipe.</summary>
internal sealed class PeekedStream : ForwardStream
{
    private readonly Stream source;
    private readonly byte[] start = new byte[1024];
    private readonly int count;
    private int position;

    public PeekedStream(Stream source)
    {
        this.source = source;
        count = source.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
    }

    public ReadOnlySpan<byte> Start => start.AsSpan(0, count);

    /// <summary>Passes over bytes of <see cref="Start"/>.</summary>
    public void Skip(int bytes) => position += bytes;

    public override int Read(Span<byte> buffer)
    {
        if (position == count)
        {
            return count < start.Length ? 0 : source.Read(buffer);
        }

        int length = Math.Min(buffer.Length, count - position);
        Start.Slice(position, length).CopyTo(buffer);
        position += length;
        return length;
    }

    /// <summary>The line feeds still in a source that can seek and holds more than some bytes; else zero.</summary>
    public long CountLineFeeds(long leastBytes)
    {
        if (!source.CanSeek || source.Length - source.Position <= leastBytes)
        {
            return 0;
        }

        long resume = source.Position;
        long feeds = 0;
        byte[] buffer = new byte[1 << 16];
        for (int length; (length = source.Read(buffer)) > 0;)
        {
            feeds += buffer.AsSpan(0, length).Count((byte)'\n');
        }

        source.Position = resume;
        return feeds;
    }

    /// <summary>The unread stream as one that can seek and starts at zero: the source itself, or a copy.</summary>
    public Stream ToSeekable(Reading reading)
    {
        if (source.CanSeek && source.Position == count)
        {
            source.Position = 0;
            return source;
        }

        var copy = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int length; (length = Read(buffer)) > 0;)
        {
            reading.Options.Cancellation.ThrowIfCancellationRequested();
            if (copy.Length + length > Array.MaxLength)
            {
                throw reading.Error(
                    "too-large", "in this format, at most 2 GB can be piped or gzipped. Give it as a plain file.");
            }

            copy.Write(buffer, 0, length);
        }

        copy.Position = 0;
        return copy;
    }
}
