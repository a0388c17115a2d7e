namespace Fspda.Designs;

/// <summary>Recognises the groups of countries that statistics offices publish among the countries.</summary>
internal sealed class Aggregates(IReadOnlyList<string> units, string[] treated)
{
    private static readonly char[] Separators = ['.', ',', ':', '|', '/', '_', ';', '(', ')', '[', ']', '-', '–'];

    private readonly string[] treatedParts = [.. treated.SelectMany(Parts)];
    private readonly string[] treatedWords = Array.ConvertAll(treated, Words);
    private bool? areCountryCodes;
    private bool? areRegions;

    public bool Contains(string name)
    {
        string words = Words(name);
        if (AggregateNames.Phrases.Any(phrase => Has(words, phrase) && !treatedWords.Any(own => Has(own, phrase))))
        {
            return true;
        }

        // What a compound name shares with the treated unit's is its indicator, and says nothing of its place.
        string[] own = [.. Parts(name).Except(treatedParts)];
        if (name.Contains("OWID_", StringComparison.Ordinal))
        {
            return !own.Any(part => Has(AggregateNames.OwidCountries, part));
        }

        return own.Any(IsBlocCode) || IsBlocCode(Joined(name))
            || (own.Length > 0 && own.All(part => Has(AggregateNames.Codes, part)) && AreCountryCodes)
            || ((IsRegion(name) || IsRegion(string.Join(' ', own))) && !AreRegions);
    }

    /// <summary>A ticker may be called EMU or HIC, so such a code counts only among countries' codes.</summary>
    private bool AreCountryCodes => areCountryCodes ??=
        treated.Any(IsCountryCode) && Share(name => IsCountryCode(name) || IsGroupCode(name)) >= 0.7;

    /// <summary>Among continents alone, none holds another.</summary>
    private bool AreRegions => areRegions ??= Array.TrueForAll(treated, IsRegion);

    private static bool IsCountryCode(string name) => Parts(name).Any(part => Has(AggregateNames.Countries, part));

    private static bool IsGroupCode(string name) => Parts(name).All(part => Has(AggregateNames.Codes, part));

    /// <summary>EU-27 and EU 27 as EU27.</summary>
    private static string Joined(string name) => string.Concat(name.Where(letter => letter is not ('-' or ' ')));

    private static bool Has(string words, string word) => words.Contains($" {word} ", StringComparison.Ordinal);

    private static string[] Parts(string name) =>
        name.Split(Separators, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    /// <summary>In lower case, with a space around each word and no punctuation.</summary>
    private static string Words(string name)
    {
        string plain = string.Concat(name.Replace("&", " and ", StringComparison.Ordinal)
            .Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' '));
        return $" {string.Join(' ', plain.Split(' ', StringSplitOptions.RemoveEmptyEntries))} ";
    }

    /// <summary>A continent or a sea's shore, with nothing else but words such as "Eastern" and "and the".</summary>
    private static bool IsRegion(string name)
    {
        string[] words = Words(name).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words is not ["south", "africa"]
            && words.Any(word => Has(AggregateNames.Regions, word))
            && words.All(word => Has(AggregateNames.Regions, word) || Has(AggregateNames.RegionWords, word));
    }

    /// <summary>EU28 or EA19, unless the units are numbered so, as shops EU01 to EU30 are.</summary>
    private bool IsBlocCode(string part)
    {
        if (!Has(AggregateNames.Blocs, part))
        {
            return false;
        }

        string stem = part.TrimEnd("0123456789".ToCharArray());
        bool IsNumberedAlike(string other) => other.Length > stem.Length
            && other.StartsWith(stem, StringComparison.Ordinal) && other[stem.Length..].All(char.IsAsciiDigit)
            && !Has(AggregateNames.Blocs, other);
        return stem == part
            ? part.Length > 3 || Share(name => Parts(name).Any(other => Has(AggregateNames.Europe, other))) >= 0.5
                || units.Count(name => name is "Germany" or "France" or "Italy" or "Spain" or "Poland") > 1
            : !units.Any(name => Parts(name).Append(Joined(name)).Any(IsNumberedAlike));
    }

    private double Share(Func<string, bool> holds) => (double)units.Count(holds) / units.Count;
}
