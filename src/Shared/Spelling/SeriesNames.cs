namespace Fspda;

/// <summary>Finds the indicator in names that cross indicators with places, such as gdp_AA or AA.GDP.A.</summary>
internal static class SeriesNames
{
    private const int MostNames = 20_000;

    private const string Indicators =
        " gdp gdppc ngdp rgdp gni gnp pop population cpi inflation unemp unemployment emp employment exports imports "
        + "trade debt income wage wages price prices rate sales revenue orders units quantity qty cost costs spend "
        + "profit clicks impressions sessions users visits conversions cases deaths births co2 emissions volume close ";

    private static readonly string[] Separators = [".", "_", ":", "|", ",", "/", " - ", "-", " "];

    public static string Problem(IEnumerable<string> series) =>
        $"The units mix several series ({Phrase.QuotedList(series, most: 4)}), so another series of the treated unit, "
        + "which the event may also have moved, can serve as its control.";

    /// <summary>Each name's indicator (null for the odd name without one), or null if they have none.</summary>
    public static string?[]? Of(IReadOnlyList<string> names)
    {
        foreach (string separator in names.Count is >= 4 and <= MostNames ? Separators : [])
        {
            if (names.Count(name => name.Contains(separator, StringComparison.Ordinal)) < 0.75 * names.Count)
            {
                continue;
            }

            string[][] parts = WithoutCommonEnds([.. names.Select(name => name.Split(separator))]);
            string?[] Take(Range range) =>
                Array.ConvertAll(parts, own => own.Length < 2 ? null : string.Join(separator, own[range]).Trim());
            if ((Pick(Take(..1), Take(1..)) ?? Pick(Take(..^1), Take(^1..))) is string?[] series)
            {
                return series;
            }
        }

        return null;
    }

    private static string[][] WithoutCommonEnds(string[][] parts)
    {
        bool IsCommon(Index end) => Array.TrueForAll(parts, own => own.Length > 2 && own[end] == parts[0][end]);
        while (IsCommon(0) || IsCommon(^1))
        {
            Range rest = IsCommon(0) ? 1.. : ..^1;
            parts = Array.ConvertAll(parts, own => own[rest]);
        }

        return parts;
    }

    /// <summary>Regions crossed with shop numbers are units, so a side must look like indicators or places.</summary>
    private static string?[]? Pick(string?[] left, string?[] right)
    {
        string[] lefts = [.. left.OfType<string>().Distinct()];
        string[] rights = [.. right.OfType<string>().Distinct()];
        int count = left.Count(part => part is not null);
        bool areCrossed = lefts.Length > 1 && rights.Length > 1 && count >= 0.6 * lefts.Length * rights.Length
            && count > Math.Max(lefts.Length, rights.Length);
        if (!areCrossed)
        {
            return null;
        }

        (double ofLeft, double ofRight) = (Likeness(lefts, rights), Likeness(rights, lefts));
        return ofLeft > ofRight ? left : ofRight > 0 ? right : null;
    }

    /// <summary>How much one side looks like indicators: by its words, or by standing beside codes of places.</summary>
    private static double Likeness(string[] side, string[] other)
    {
        static bool IsIndicator(string part) => part.ToLowerInvariant().Split('_', '.', ' ', '-')
            .Any(word => Indicators.Contains($" {word} ", StringComparison.Ordinal));
        static bool IsPlaceCode(string part) => part.Length is 2 or 3 && part.All(char.IsAsciiLetterUpper);
        static bool IsWord(string part) => part.Count(char.IsLetter) > 1 && !char.IsAsciiDigit(part[^1]);
        double known = (double)side.Count(IsIndicator) / side.Length;
        bool isBesidePlaces =
            other.Length > side.Length && Array.TrueForAll(other, IsPlaceCode) && Array.TrueForAll(side, IsWord);
        return (known >= 0.25 ? known : 0) + (isBesidePlaces ? 0.1 : 0);
    }
}
