namespace Fspda.IO;

/// <summary>Roughly how many bits a word's characters beyond ASCII take, in the likeliest language of a page.</summary>
internal static class AlphabetSurprise
{
    private const string Vowels = "aeiouyáéíóúàèäö";

    /// <summary>From the commonest to the rarest, with Ukrainian's and Serbian's own letters.</summary>
    private const string CyrillicLetters = "оаеинрсктвлдмпуяігбчзьыйхжцшюјфщэъїєёњљћђўџґ";

    private static readonly string[] WesternAlphabets =
    [
        "àâçéèêëîïôœùûü", "äöüßé", "áéíóúñü", "áàâãçéêíóôú", "àèéìòù", "àçèéíïòóúü", "æøåé", "åäöé", "áéíóúýðþæö",
        "áíóúýðæø", "äöõüšž", "éèëïöüâêôû",
    ];

    private static readonly string[] CentralAlphabets =
    [
        "ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíľňóôšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž", "äöüß",
    ];

    /// <summary>Portuguese has õ only before e, so there it is priced like any of its letters.</summary>
    public static double Western(string word) => Latin(word.Replace("õe", "óe").Replace("ÕE", "ÓE"), WesternAlphabets);

    /// <summary>The extra bit settles a tie, such as Genève against Genčve, for the western page.</summary>
    public static double Central(string word) => Latin(word, CentralAlphabets) + 1;

    public static double Cyrillic(string word) => Sum(word, (letter, at) =>
    {
        int rank = CyrillicLetters.IndexOf(letter);
        bool isBesideLatin = char.IsAsciiLetter(At(word, at - 1)) || char.IsAsciiLetter(At(word, at + 1));
        return rank < 0 ? 14 : 3.5 + (rank / 7.0) + (isBesideLatin ? 10 : 0) + (IsLetter(word, at - 1) ? 0 : 2);
    });

    private static double Latin(string word, string[] alphabets) => alphabets.Min(alphabet => Sum(word, (letter, at) =>
    {
        // Accents seldom come in runs, as the letters of other scripts do.
        int run = At(word, at - 1) < 0x80 ? 0 : At(word, at - 2) < 0x80 ? 2 : 6;
        return run + (alphabet.Contains(letter) ? 4 : 13) + (IsOutOfPlace(letter, word, at) ? 6 : 0);
    }));

    /// <summary>Spellings that the letter's languages avoid, and that the other page would explain.</summary>
    private static bool IsOutOfPlace(char letter, string word, int at)
    {
        char next = char.ToLowerInvariant(At(word, at + 1));
        return letter switch
        {
            'ñ' => !Vowels.Contains(next),
            'ì' or 'ù' => char.IsLetter(next),
            'è' or 'ø' => "aeiouáíé".Contains(next) || (letter == 'è' && (next == 'k' || at == 0)),
            'ń' => Vowels.Contains(next),
            'ă' => next is 'o' or 'e',
            _ => false,
        };
    }

    /// <summary>Prices signs and capitals, alike for all alphabets, and leaves letters to the caller.</summary>
    private static double Sum(string word, Func<char, int, double> letterBits)
    {
        double bits = 0;
        for (int at = 0; at < word.Length; at++)
        {
            char here = word[at];
            if (here < 0x80)
            {
                continue;
            }

            bool isOddCase = char.IsUpper(here)
                ? char.IsLower(At(word, at - 1)) || (char.IsUpper(At(word, at - 1)) && char.IsLower(At(word, at + 1)))
                : char.IsUpper(At(word, at - 1)) && char.IsUpper(At(word, at - 2));
            bits += IsLetter(word, at)
                ? letterBits(char.ToLowerInvariant(here), at) + (isOddCase ? 8 : 0) + (char.IsUpper(here) ? 1 : 0)
                : Sign(word, at);
        }

        return bits;
    }

    /// <summary>Signs stand alone or by a short unit, as in m³ and £m. Few stand within a word.</summary>
    private static double Sign(string word, int at)
    {
        // Marks such as | and \ between signs are the second bytes of another page.
        bool Continues(int step) => At(word, at + step) >= 0x80
            || (!char.IsLetter(At(word, at + step)) && At(word, at + (2 * step)) >= 0x80);
        bool isInRun = Continues(-1) || Continues(1);
        bool isWithin = IsLetter(word, at - 1) && IsLetter(word, at + 1);
        return word[at] switch
        {
            _ when char.IsControl(word[at]) => 30,
            '’' or '´' or '–' or '—' or '\u00A0' or '«' or '»' or '“' or '”' or '…' or '№' => isInRun ? 10 : 5,
            _ => isInRun || isWithin ? 16 : word.Length <= 4 || "£¥€°®™©".Contains(word[at]) ? 4 : 9,
        };
    }

    private static bool IsLetter(string word, int at) => char.IsLetter(At(word, at)) && !"µºªˆˇƒ".Contains(word[at]);

    private static char At(string word, int at) => at >= 0 && at < word.Length ? word[at] : ' ';
}
