using System.Text;

namespace Fspda;

/// <summary>When two spellings are the same name, and which names are near a misspelt one.</summary>
internal static class Names
{
    /// <summary>Equal for spellings that look the same: outer spaces, kind of space and normal form aside.</summary>
    public static string Appearance(string name)
    {
        string trimmed = name.Trim();
        return Ascii.IsValid(trimmed) ? trimmed : Accents.Separate(trimmed).Replace('\u00A0', ' ');
    }

    /// <summary>Equal for spellings that match: those of one appearance, in any case.</summary>
    public static string Key(string name) => Appearance(name).ToUpperInvariant();

    /// <summary>Up to three names that a user who typed this one may have meant.</summary>
    public static List<string> Nearest(string name, IReadOnlyList<string> names)
    {
        const int Longest = 200;
        string typed = Key(name);
        int best = Math.Max(1, typed.Length / 3);
        List<string> nearest = [];
        List<string> containing = [];
        foreach (string candidate in names)
        {
            string key = Key(candidate);
            if (typed.Length >= 3 && key.Contains(typed, StringComparison.Ordinal))
            {
                containing.Add(candidate);
            }

            bool comparable = Math.Abs(key.Length - typed.Length) <= best && key.Length <= Longest;
            int distance = comparable ? Distance(typed, key) : int.MaxValue;
            if (distance < best)
            {
                best = distance;
                nearest.Clear();
            }

            if (distance == best)
            {
                nearest.Add(candidate);
            }
        }

        return [.. (nearest.Count > 0 ? nearest : containing).Take(3)];
    }

    /// <summary>The fewest insertions, deletions, changes and swaps of neighbours that turn a into b.</summary>
    private static int Distance(string a, string b)
    {
        Span<int> older = stackalloc int[b.Length + 1];
        Span<int> old = stackalloc int[b.Length + 1];
        Span<int> row = stackalloc int[b.Length + 1];
        for (int j = 0; j <= b.Length; j++)
        {
            row[j] = j;
        }

        for (int i = 1; i <= a.Length; i++)
        {
            old.CopyTo(older);
            row.CopyTo(old);
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                int change = old[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                row[j] = Math.Min(change, Math.Min(old[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }
        }

        return row[b.Length];
    }
}
