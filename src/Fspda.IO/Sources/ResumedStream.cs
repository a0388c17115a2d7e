namespace Fspda.IO;

/// <summary>Bytes that were already taken from a stream, and then the rest of it.</summary>
internal sealed class ResumedStream(ReadOnlyMemory<byte> taken, Stream rest) : ForwardStream
{
    public override int Read(Span<byte> buffer)
    {
        int length = Math.Min(buffer.Length, taken.Length);
        taken.Span[..length].CopyTo(buffer);
        taken = taken[length..];
        return length > 0 ? length : rest.Read(buffer);
    }
}
