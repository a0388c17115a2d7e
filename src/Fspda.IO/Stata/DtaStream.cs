using System.Text;

namespace Fspda.IO;

/// <summary>The bytes of a Stata file. No length that the file claims is trusted beyond its real size.</summary>
internal sealed class DtaStream(Stream stream, Reading reading)
{
    private readonly long length = stream.Length;
    private readonly TextEncoding encoding = new(reading);

    public bool IsBigEndian { get; set; }

    public long Position
    {
        get => stream.Position;
        set => stream.Position = value;
    }

    public long Left => length - Position;

    public byte[] Bytes(long count)
    {
        Require(count);
        byte[] bytes = count <= Array.MaxLength ? new byte[count] : throw Damaged("a part is over 2 GB");
        Fill(bytes);
        return bytes;
    }

    public void Fill(byte[] bytes) => stream.ReadExactly(bytes);

    public void Skip(long count)
    {
        Require(count);
        Position += count;
    }

    /// <summary>Reads an unsigned integer.</summary>
    public long Integer(int size) => Integer(Bytes(size));

    /// <summary>One to eight bytes as an integer in the file's byte order.</summary>
    public long Integer(ReadOnlySpan<byte> bytes)
    {
        long value = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            value = (value << 8) | bytes[IsBigEndian ? i : bytes.Length - 1 - i];
        }

        return value;
    }

    /// <summary>Text that ends at its first zero byte, if it has one.</summary>
    public string Text(ReadOnlySpan<byte> bytes)
    {
        bytes = bytes.IndexOf((byte)0) is int end and >= 0 ? bytes[..end] : bytes;
        return reading.Options.Encoding is null ? encoding.Decode(bytes) : reading.Encoding!.GetString(bytes);
    }

    public string[] Texts(int count, int size)
    {
        Require((long)count * size);
        return [.. Enumerable.Range(0, count).Select(_ => Text(Bytes(size)))];
    }

    /// <summary>Passes over a tag if it comes next.</summary>
    public bool Accept(string tag)
    {
        long start = Position;
        bool isNext = Left >= tag.Length && Encoding.ASCII.GetString(Bytes(tag.Length)) == tag;
        Position = isNext ? Position : start;
        return isNext;
    }

    public void Expect(string tag)
    {
        if (!Accept(tag))
        {
            throw Damaged($"expected {tag} at byte {Phrase.Count(Position)}");
        }
    }

    public void ReportEncoding() => encoding.Report();

    public PanelException Damaged(string problem) =>
        reading.Error("damaged-file", $"the Stata file is damaged or cut short: {problem}. Copy or save it again.");

    private void Require(long count)
    {
        if (count < 0 || count > Left)
        {
            throw Damaged($"it claims more than the {Phrase.Count(length, "byte")} that it holds");
        }
    }
}
