using System.Text;
using System.Text.Unicode;

namespace Fspda.IO;

/// <summary>Finds the separator: the one that cuts the first lines into the most numbers.</summary>
internal static class SeparatorChoice
{
    private const int SampleLines = 100;
    private const int SampleBytes = 300;

    public static char Parse(string option) => option.ToLowerInvariant() switch
    {
        "comma" => ',',
        "semicolon" => ';',
        "tab" or "\\t" => '\t',
        "bar" or "pipe" => '|',
        "space" or "spaces" or "whitespace" => ' ',
        ['\t' or (>= ' ' and <= '~' and not ('"' or '.' or '-' or '+'))] when !char.IsAsciiLetterOrDigit(option[0]) =>
            option[0],
        _ => throw new OptionException(
            "invalid-option",
            $"{Mention.Of("separator")} must be comma, semicolon, tab, bar, space or one punctuation mark, "
            + $"but is {Phrase.Quote(option)}."),
    };

    /// <summary>As the option takes it.</summary>
    public static string Word(char separator) => separator switch
    {
        ',' => "comma",
        ';' => "semicolon",
        '\t' => "tab",
        '|' => "bar",
        ' ' => "space",
        _ => separator.ToString(),
    };

    public static char Detect(ReadOnlySpan<byte> text)
    {
        // Excel's own way to declare it is a first line such as "sep=;".
        if (text.StartsWith("sep="u8) && text is [_, _, _, _, byte declared, (byte)'\r' or (byte)'\n', ..]
            && ",;|\t"u8.Contains(declared))
        {
            return (char)declared;
        }

        // A tie goes to the earlier, since a comma may also be a decimal mark.
        List<byte[]> lines = Sample(text);
        (char best, int most) = (',', 0);
        foreach (char candidate in "\t;|,")
        {
            int numbers = CountNumbers(lines, candidate);
            (best, most) = numbers > most ? (candidate, numbers) : (best, most);
        }

        bool isWeak = most == 0
            || 2 * lines.Count(line => line.Contains((byte)best)) < lines.Count
            || (best == ',' && lines.TrueForAll(HasOnlyDecimalCommas));
        if (isWeak && CountNumbers(lines, ' ') >= Math.Max(1, most))
        {
            return ' ';
        }

        return most > 0 ? best : "\t;|,".MaxBy(candidate => lines.Count(line => line.Contains((byte)candidate)));
    }

    private static List<byte[]> Sample(ReadOnlySpan<byte> text)
    {
        List<byte[]> lines = [];
        while (lines.Count < SampleLines && !text.IsEmpty)
        {
            int end = text.IndexOfAny((byte)'\n', (byte)'\r') is int found and >= 0 ? found : text.Length;
            if (end > 0)
            {
                lines.Add(text[..Math.Min(end, SampleBytes)].ToArray());
            }

            text = text[Math.Min(end + 1, text.Length)..];
        }

        return lines;
    }

    private static int CountNumbers(List<byte[]> lines, char separator)
    {
        int numbers = 0;
        foreach (byte[] line in lines)
        {
            if (separator != ' ' && !line.Contains((byte)separator))
            {
                continue;
            }

            var scanner = new FieldScanner(line, (byte)separator);
            for (int field = 0; !scanner.RowEnded; field++)
            {
                ReadOnlySpan<byte> bytes = scanner.Next();
                string cell = (Utf8.IsValid(bytes) ? Encoding.UTF8 : TextEncoding.Western()).GetString(bytes).Trim();
                bool isAlone = field == 0 && scanner.RowEnded;
                numbers += !isAlone && WrittenNumber.KindOf(cell) is CellKind.Number or CellKind.Missing ? 1 : 0;
            }
        }

        return numbers;
    }

    private static bool HasOnlyDecimalCommas(byte[] line)
    {
        bool isQuoted = false;
        for (int i = 1; i < line.Length - 1; i++)
        {
            isQuoted ^= line[i - 1] == '"';
            bool isBetweenDigits = char.IsAsciiDigit((char)line[i - 1]) && char.IsAsciiDigit((char)line[i + 1]);
            if (line[i] == ',' && !isQuoted && !isBetweenDigits)
            {
                return false;
            }
        }

        return true;
    }
}
