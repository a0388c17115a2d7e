using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;

namespace Fspda.IO;

/// <summary>The numbers and strings of R's XDR format. No length is believed that the file is too short for.</summary>
internal sealed class RStream(Stream stream, Reading reading)
{
    private const int Latin1Flag = 1 << 14;
    private const int Utf8Flag = 1 << 15;
    private readonly long end = stream.Length;
    private readonly TextEncoding fallback = new(reading);
    private Encoding? native;

    /// <summary>Reads up to the first object. A workspace has five more bytes in front.</summary>
    public void ReadHeader()
    {
        bool isWorkspace = Bytes(2)[0] == 'R';
        Skip(isWorkspace ? 5 : 0);
        int version = Integer();
        if (version is not (2 or 3))
        {
            throw Formats.Unreadable($"R data of version {version}, and only 2 and 3 are read", reading);
        }

        Skip(8);
        string writer = version == 3 ? Encoding.ASCII.GetString(Bytes(Count(1))) : "";
        native = reading.Encoding ?? (writer is ['C', 'P', .. string page] && int.TryParse(page, out int number)
            ? CodePagesEncodingProvider.Instance.GetEncoding(Math.Clamp(number, 1, ushort.MaxValue))
            : CodePagesEncodingProvider.Instance.GetEncoding(writer));
    }

    public int Integer()
    {
        Span<byte> bytes = stackalloc byte[4];
        return stream.ReadAtLeast(bytes, 4, throwOnEndOfStream: false) == 4
            ? BinaryPrimitives.ReadInt32BigEndian(bytes)
            : throw Damaged("it ends too soon");
    }

    /// <summary>A vector's length, each of whose elements takes at least some bytes.</summary>
    public int Count(int bytesEach)
    {
        long count = Integer();
        return Checked(count == -1 ? ((long)Integer() << 32) | (uint)Integer() : count, bytesEach);
    }

    public int[] Integers()
    {
        int[] values = new int[Count(4)];
        stream.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
        if (BitConverter.IsLittleEndian)
        {
            BinaryPrimitives.ReverseEndianness(values, values);
        }

        return values;
    }

    public double[] Doubles()
    {
        double[] values = new double[Count(8)];
        Span<long> bits = MemoryMarshal.Cast<double, long>(values.AsSpan());
        stream.ReadExactly(MemoryMarshal.AsBytes(bits));
        if (BitConverter.IsLittleEndian)
        {
            BinaryPrimitives.ReverseEndianness(bits, bits);
        }

        return values;
    }

    /// <summary>A string whose flags have been read, or null for NA.</summary>
    public string? Text(int flags)
    {
        int length = (flags & 0xFF) == (int)RType.Characters ? Integer() : throw Damaged("a string is missing");
        if (length == -1)
        {
            return null;
        }

        // R itself takes latin1 to mean Windows-1252.
        byte[] bytes = Bytes(Checked(length, 1));
        Encoding? known = (flags & Latin1Flag) != 0 ? TextEncoding.Western() : (flags & Utf8Flag) != 0 ? null : native;
        return known?.GetString(bytes) ?? fallback.Decode(bytes);
    }

    public void Skip(long bytes) => stream.Position += bytes;

    public void ReportEncoding() => fallback.Report();

    public PanelException Damaged(string problem) => reading.Error(
        "damaged-file", $"the R file is damaged: {problem}. Save it again, or save the table as CSV.");

    private byte[] Bytes(int count)
    {
        byte[] bytes = new byte[Checked(count, 1)];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private int Checked(long count, int bytesEach)
    {
        if (count < 0 || count > (end - stream.Position) / bytesEach)
        {
            throw Damaged("it ends too soon");
        }

        return count * bytesEach <= Array.MaxLength
            ? (int)count
            : throw reading.Error("too-large", "a vector takes more than 2 GB. Save only the table that you need.");
    }
}
