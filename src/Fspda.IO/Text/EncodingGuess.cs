using System.Text;
using System.Text.Unicode;

namespace Fspda.IO;

/// <summary>
/// Guesses the code page of text that is not UTF-8. A table has too few words for a detector that was trained on
/// prose, so each distinct word is decoded in each page, and the page wins in which they are least surprising.
/// </summary>
internal static class EncodingGuess
{
    /// <summary>The bits by which a page must beat Windows-1252.</summary>
    private const double WesternLead = 6;

    /// <summary>A guess is in doubt when another is within this many bits.</summary>
    private const double Doubt = 12;

    private static readonly (int Page, string Name)[] Pages =
    [
        (1252, "windows-1252"), (1250, "windows-1250"), (1251, "windows-1251"),
        (936, "gbk"), (932, "shift_jis"), (950, "big5"), (949, "euc-kr"),
    ];

    /// <summary>The page for some whole lines, with a warning; or null to stay with UTF-8 and Windows-1252.</summary>
    public static Encoding? Make(ReadOnlySpan<byte> sample, Reading reading)
    {
        List<byte[]> words = Words(sample);
        if (2 * words.Count(word => Utf8.IsValid(word)) >= words.Count)
        {
            return null;
        }

        var ranked = Pages
            .Select(page => (page.Page, page.Name, Bits: words.Sum(word => Surprise(word, page.Page))))
            .Select(page => page with { Bits = page.Bits - (page.Page == 1252 ? WesternLead : 0) })
            .OrderBy(page => page.Bits)
            .ToList();
        if (ranked[0].Page == 1252)
        {
            return null;
        }

        Encoding best = Page(ranked[0].Page);
        string example = Phrase.Quote(best.GetString(words[0]));
        string advice = ranked[1].Bits - ranked[0].Bits < Doubt
            ? $"That is a doubtful guess. If names look wrong, try {Mention.Remedy("encoding", ranked[1].Name)}."
            : $"If names look wrong, give {Mention.Remedy("encoding")}.";
        reading.Warn(
            "assumed-encoding", $"The text is not UTF-8, and was read as {ranked[0].Name}, as in {example}. {advice}");
        return best;
    }

    private static Encoding Page(int page) => CodePagesEncodingProvider.Instance.GetEncoding(page)!;

    /// <summary>The first distinct words beyond ASCII. A byte below @ is never a second byte, so it ends one.</summary>
    private static List<byte[]> Words(ReadOnlySpan<byte> text)
    {
        HashSet<string> seen = [];
        List<byte[]> words = [];
        while (!text.IsEmpty && words.Count < 500)
        {
            int end = text.IndexOfAnyInRange((byte)0, (byte)'?');
            ReadOnlySpan<byte> word = end < 0 ? text : text[..end];
            if (!Ascii.IsValid(word) && seen.Add(Encoding.Latin1.GetString(word)))
            {
                words.Add(word.ToArray());
            }

            text = end < 0 ? [] : text[(end + 1)..];
        }

        return words;
    }

    private static double Surprise(byte[] word, int page)
    {
        string text = Page(page).GetString(word);

        // An ASCII letter has its price too, or a page would lose by taking one for a second byte.
        double ascii = 4.5 * text.Count(letter => letter is >= '@' and <= '\x7F');
        return ascii + page switch
        {
            1252 => AlphabetSurprise.Western(text),

            // A word that reads the same in both pages is no reason to change the others.
            1250 when text == Page(1252).GetString(word) => AlphabetSurprise.Western(text),
            1250 => AlphabetSurprise.Central(text),
            1251 => AlphabetSurprise.Cyrillic(text),
            _ => EastAsianSurprise.Of(text, Page(page)),
        };
    }
}
