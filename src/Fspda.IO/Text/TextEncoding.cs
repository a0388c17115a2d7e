using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace Fspda.IO;

/// <summary>Turns a file's bytes into text: UTF-8 unless they are marked, declared or shown to be otherwise.</summary>
internal sealed class TextEncoding(Reading reading)
{
    private bool usedCodePage;
    private bool isUnmarked;

    public static Encoding Parse(string option)
    {
        string name = option.Trim().ToLowerInvariant();
        name = name switch
        {
            "utf8" or "utf-8-sig" or "utf-8-bom" => "utf-8",
            "utf16" => "utf-16",
            "latin-1" => "latin1",
            ['c', 'p', >= '0' and <= '9', ..] => name[2..],
            _ => name,
        };
        try
        {
            EncodingProvider pages = CodePagesEncodingProvider.Instance;
            return int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int page) && page > 0
                ? pages.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : pages.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw new OptionException(
                "invalid-option",
                $"{Mention.Of("encoding")} {Phrase.Quote(option)} is not known. "
                + "Use a name like utf-8, utf-16 or windows-1252.");
        }
    }

    public static Encoding Western() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>Drops spaces, and the invisible characters that exports leave, from both ends.</summary>
    public static string Trim(string text) => text.Trim().Trim('\0', '\uFEFF', '\u200B', '\u001A').Trim();

    /// <summary>The text without its byte-order mark, as bytes in which ASCII stands for itself.</summary>
    public Stream Open(PeekedStream source)
    {
        (Encoding? marked, int markLength) = source.Start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => ((Encoding?)null, 0),
        };
        source.Skip(markLength);
        isUnmarked = marked is null && reading.Encoding is null;
        reading.Encoding = marked ?? reading.Encoding ?? Unmarked(source.Start);
        return reading.Encoding.CodePage == Encoding.UTF8.CodePage
            ? source
            : Encoding.CreateTranscodingStream(source, reading.Encoding, Encoding.UTF8, leaveOpen: true);
    }

    /// <summary>Switches to another code page if the first chunk calls for one. Call it before any is read.</summary>
    public void Guess(ChunkReader chunks)
    {
        // The chunk may end within a character.
        ReadOnlySpan<byte> sample = isUnmarked ? chunks.Peek() : [];
        sample = sample[..(sample.LastIndexOfAnyInRange((byte)0, (byte)'?') + 1)];
        if (!Utf8.IsValid(sample) && EncodingGuess.Make(sample, reading) is Encoding page)
        {
            reading.Encoding = page;
            chunks.Transcode(page);
        }
    }

    /// <summary>One cell's text. Bytes that are not UTF-8 are taken for Windows-1252.</summary>
    public string Decode(ReadOnlySpan<byte> bytes)
    {
        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8.GetString(bytes);
        }

        usedCodePage = true;
        var text = new StringBuilder();
        while (!bytes.IsEmpty)
        {
            bool isUtf8 = Rune.DecodeFromUtf8(bytes, out Rune letter, out int length) == OperationStatus.Done;
            text.Append(isUtf8 ? letter.ToString() : Western().GetString(bytes[..length]));
            bytes = bytes[length..];
        }

        return text.ToString();
    }

    /// <summary>Says so if any text was not UTF-8. Call it when all has been decoded.</summary>
    public void Report()
    {
        if (usedCodePage)
        {
            reading.Encoding = Western();
            reading.Warn(
                "assumed-encoding",
                "Text that is not UTF-8 was read as Windows-1252. "
                + $"If names look wrong, give {Mention.Remedy("encoding")}.");
        }
    }

    /// <summary>In UTF-16, every other byte of a digit or separator is zero.</summary>
    private Encoding Unmarked(ReadOnlySpan<byte> start)
    {
        int[] zeros = [0, 0];
        int controls = 0;
        for (int i = 0; i < start.Length; i++)
        {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
            controls += start[i] is < 9 or (> 13 and < 26) ? 1 : 0;
        }

        if (Math.Max(zeros[0], zeros[1]) > (start.Length / 16) + (8 * Math.Min(zeros[0], zeros[1])))
        {
            return zeros[1] > zeros[0] ? Encoding.Unicode : Encoding.BigEndianUnicode;
        }

        return controls > 2 + (start.Length / 25)
            ? throw Formats.Unreadable("binary, in a format that is not known", reading)
            : Encoding.UTF8;
    }
}
