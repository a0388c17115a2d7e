using System.Globalization;
using System.Text;

namespace Fspda;

/// <summary>The pieces that messages are made of. None depends on the locale.</summary>
internal static class Phrase
{
    /// <summary>A user's text in double quotes, cut if it is too long to read.</summary>
    public static string Quote(string text)
    {
        const int Longest = 80;
        text = Mention.Harmless(text);
        if (text.Length <= Longest)
        {
            return $"\"{text}\"";
        }

        int cut = char.IsHighSurrogate(text[Longest - 1]) ? Longest - 1 : Longest;
        return $"\"{text[..cut]}…\"";
    }

    /// <summary>"a, b and c", or "a, b and 7 more".</summary>
    public static string List(IEnumerable<string> items, int most = 8, string conjunction = "and")
    {
        List<string> all = [.. items];
        if (all.Count > most)
        {
            return $"{string.Join(", ", all.Take(most))} and {Count(all.Count - most)} more";
        }

        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all.SkipLast(1))} {conjunction} {all[^1]}";
    }

    public static string QuotedList(IEnumerable<string> names, int most = 8) => List(names.Select(Quote), most);

    /// <summary>"1 period", "12,000 periods".</summary>
    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Number(double value) => value.ToString("G6", CultureInfo.InvariantCulture);

    /// <summary>An enum member as options and JSON spell it: <c>BestSubset</c> is <c>best-subset</c>.</summary>
    public static string Keyword<T>(T value)
        where T : struct, Enum => Hyphenate(value.ToString());

    public static string Hyphenate(string name)
    {
        var keyword = new StringBuilder();
        foreach (char letter in name)
        {
            if (char.IsUpper(letter) && keyword.Length > 0)
            {
                keyword.Append('-');
            }

            keyword.Append(char.ToLowerInvariant(letter));
        }

        return keyword.ToString();
    }
}
