namespace Fspda.IO;

/// <summary>
/// Walks through the rows and fields of delimited text. A quote counts only at the start of a field, so that
/// <c>5" disks</c> is plain text. A space as the separator stands for runs of spaces and tabs.
/// </summary>
internal ref struct FieldScanner(ReadOnlySpan<byte> text, byte separator)
{
    private const byte Quote = (byte)'"';
    private readonly ReadOnlySpan<byte> text = text;

    public int Position { get; set; }

    /// <summary>How many line ends have been passed.</summary>
    public int Lines { get; private set; }

    /// <summary>Whether the last field was the last of its row.</summary>
    public bool RowEnded { get; private set; }

    /// <summary>Whether the last field was in quotes, so that a quote inside it is doubled.</summary>
    public bool WasQuoted { get; private set; }

    /// <summary>Whether a quote was opened and not closed at the end of a field.</summary>
    public bool HasOpenQuote { get; private set; }

    public readonly bool HasMore => Position < text.Length;

    /// <summary>The length of the whole rows at the start of some text that goes on beyond its end.</summary>
    public static int WholeRows(ReadOnlySpan<byte> text, byte separator)
    {
        // A last carriage return may be half of a line end.
        text = text is [.., (byte)'\r'] ? text[..^1] : text;
        int whole = 0;
        for (int at = 0; at < text.Length;)
        {
            int quote = text[at..].IndexOf(Quote) is int next and >= 0 ? at + next : text.Length;
            int lineEnd = text[at..quote].LastIndexOfAny((byte)'\n', (byte)'\r');
            whole = lineEnd >= 0 ? at + lineEnd + 1 : whole;
            bool opens = quote < text.Length && StartsField(text, quote, separator);
            at = (opens ? ClosingQuote(text, quote) : quote) + 1;
        }

        return whole;
    }

    /// <summary>The next field, without its quotes and the spaces around them.</summary>
    public ReadOnlySpan<byte> Next()
    {
        int start = SkipSpaces(Position);
        int close = start < text.Length && text[start] == Quote ? ClosingQuote(text, start) : -1;
        int end = Math.Min(close < 0 ? start : close + 1, text.Length);
        while (end < text.Length && !EndsField(text[end], separator))
        {
            end++;
        }

        ReadOnlySpan<byte> field = text[start..end];
        WasQuoted = close >= 0 && close < text.Length && SkipSpaces(close + 1) >= end;
        if (close >= 0)
        {
            int inner = CountLines(field);
            HasOpenQuote |= !WasQuoted && (inner > 0 || close == text.Length);
            Lines += inner;
        }

        EndField(end);
        return WasQuoted ? text[(start + 1)..close] : field;
    }

    public static int CountLines(ReadOnlySpan<byte> text)
    {
        if (text.IndexOfAny((byte)'\n', (byte)'\r') < 0)
        {
            return 0;
        }

        int returns = text.Count((byte)'\r');
        return text.Count((byte)'\n') + (returns == 0 ? 0 : returns - text.Count("\r\n"u8));
    }

    private static bool EndsField(byte letter, byte separator) =>
        letter == separator || letter is (byte)'\n' or (byte)'\r' || (letter == '\t' && separator == ' ');

    private static bool IsPadding(byte letter, byte separator) =>
        letter == ' ' || (letter == '\t' && separator != '\t');

    private static bool StartsField(ReadOnlySpan<byte> text, int quote, byte separator)
    {
        int at = quote;
        while (at > 0 && separator != ' ' && IsPadding(text[at - 1], separator))
        {
            at--;
        }

        return at == 0 || EndsField(text[at - 1], separator);
    }

    /// <summary>The place of the quote that closes the one given, or the text's length.</summary>
    private static int ClosingQuote(ReadOnlySpan<byte> text, int open)
    {
        int at = open + 1;
        while (at < text.Length && (text[at] != Quote || (at + 1 < text.Length && text[at + 1] == Quote)))
        {
            at += text[at] == Quote ? 2 : 1;
        }

        return at;
    }

    private readonly int SkipSpaces(int at)
    {
        while (at < text.Length && IsPadding(text[at], separator))
        {
            at++;
        }

        return at;
    }

    /// <summary>Moves past the separator or line end at which a field stops.</summary>
    public void EndField(int end)
    {
        end = separator == ' ' ? SkipSpaces(end) : end;
        RowEnded = end == text.Length || text[end] is (byte)'\n' or (byte)'\r';
        if (!RowEnded)
        {
            Position = separator == ' ' ? end : end + 1;
            return;
        }

        bool isPair = end + 1 < text.Length && text[end] == '\r' && text[end + 1] == '\n';
        Position = end + (isPair ? 2 : 1);
        Lines++;
    }
}
