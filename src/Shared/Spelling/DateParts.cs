using System.Globalization;

namespace Fspda;

/// <summary>The numbers and words of a period's spelling, without the punctuation between them.</summary>
internal sealed class DateParts
{
    private const int MostParts = 4;
    private readonly int[] numbers = new int[MostParts];
    private readonly int[] digits = new int[MostParts];

    /// <summary>
    /// A letter for each part: Y four digits, n one or two, N any other number, M a month's name, f a frequency's
    /// letter as in 2013Q1, # a word that counts as in "week 5", and p a prefix as in YR2013.
    /// </summary>
    public string Shape { get; private set; } = "";

    /// <summary>The frequency that a word or letter names.</summary>
    public Frequency Frequency { get; private set; }

    /// <summary>The parts, or null if the text holds something that no period does.</summary>
    public static DateParts? Split(string text)
    {
        var parts = new DateParts();
        for (int start = 0, end; start < text.Length; start = end)
        {
            bool isNumber = char.IsAsciiDigit(text[start]);
            bool isWord = char.IsLetter(text[start]);
            end = start + 1;
            while (end < text.Length && (isNumber ? char.IsAsciiDigit(text[end]) : isWord && char.IsLetter(text[end])))
            {
                end++;
            }

            bool known = isNumber ? parts.AddNumber(text[start..end])
                : isWord ? parts.AddWord(text[start..end].ToLowerInvariant())
                : char.IsWhiteSpace(text[start]) || "-/.,_'’–".Contains(text[start]);
            if (!known)
            {
                return null;
            }
        }

        // Digits with stray punctuation, such as "2013-", are a damaged period and not a year.
        return parts.Shape == "Y" && text.Trim().Length > 4 && !char.IsLetter(text.Trim()[^1]) ? null : parts;
    }

    public int Number(int index) => numbers[index];

    /// <summary>A part as a year, or -1 unless it has two or four digits.</summary>
    public int Year(int index, int pivot) => digits[index] switch
    {
        4 => numbers[index],
        2 => numbers[index] + (numbers[index] < pivot ? 2000 : 1900),
        _ => -1,
    };

    private bool AddNumber(string text)
    {
        char letter = text.Length == 4 ? 'Y' : text.Length <= 2 ? 'n' : 'N';
        return text.Length <= 9 && Add(letter, int.Parse(text, CultureInfo.InvariantCulture), text.Length);
    }

    private bool AddWord(string word)
    {
        if (DateWords.FrequencyOf(word) is Frequency frequency)
        {
            Frequency = frequency;
            return Add(word.Length > 2 || (word == "t" && Shape.Length == 0) ? '#' : 'f');
        }

        if (DateWords.MonthOf(word) is int month and > 0)
        {
            return Add('M', month);
        }

        return word switch
        {
            "x" or "y" or "yr" or "fy" or "year" => Add('p'),
            _ => DateWords.IsFiller(word),
        };
    }

    private bool Add(char letter, int number = 0, int length = 0)
    {
        if (Shape.Length == MostParts)
        {
            return false;
        }

        numbers[Shape.Length] = number;
        digits[Shape.Length] = length;
        Shape += letter;
        return true;
    }
}
