namespace Fspda;

/// <summary>Finds names in a list: as spelt if possible, else by <see cref="Names.Key"/>. Safe on any thread.</summary>
/// <param name="names">The list.</param>
/// <param name="noun">What the names are, for messages: "unit", "column".</param>
/// <param name="place">What a message starts with, such as "sales.csv: ".</param>
internal sealed class NameIndex(IReadOnlyList<string> names, string noun, string place = "")
{
    private const int Several = -1;
    private Dictionary<string, int>? bySpelling;
    private Dictionary<string, int>? byKey;

    /// <summary>Where the names are value labels, the label of each code.</summary>
    public Dictionary<string, string>? Labels { get; init; }

    /// <summary>The name's index, or an error that suggests the nearest name.</summary>
    public int Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        bySpelling ??= Index(spelling => spelling);
        if (!bySpelling.TryGetValue(name, out int index) && !bySpelling.TryGetValue(name.Trim(), out index))
        {
            byKey ??= Index(Names.Key);
            if (!byKey.TryGetValue(Names.Key(name), out index))
            {
                throw Unknown(name);
            }
        }

        return index == Several ? ChooseByCase(name) : index;
    }

    private Dictionary<string, int> Index(Func<string, string> key)
    {
        var index = new Dictionary<string, int>(names.Count);
        for (int i = 0; i < names.Count; i++)
        {
            if (!index.TryAdd(key(names[i]), i))
            {
                index[key(names[i])] = Several;
            }
        }

        return index;
    }

    private int ChooseByCase(string name)
    {
        int[] matches = [.. Enumerable.Range(0, names.Count).Where(i => Names.Key(names[i]) == Names.Key(name))];
        int[] sameCase = [.. matches.Where(i => Names.Appearance(names[i]) == Names.Appearance(name))];
        if (sameCase.Length == 1)
        {
            return sameCase[0];
        }

        string remedy = sameCase.Length == 0 ? "Spell it as the one you mean." : "Give each its own name.";
        throw new PanelException(
            $"{place}{Phrase.Quote(name)} matches {Phrase.Count(matches.Length, noun)}: "
            + $"{Phrase.QuotedList(matches.Select(i => names[i]))}. {remedy}");
    }

    private PanelException Unknown(string name) =>
        new($"{place}no {noun} is named {Phrase.Quote(name)}. {Remedy(name)}");

    private string Remedy(string name)
    {
        if (Labels?.GetValueOrDefault(name.Trim()) is string label)
        {
            return $"That is the code of {Phrase.Quote(label)}: give the label.";
        }

        string[] parts = name.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (parts.Length > 1 && Array.Exists(parts, part => byKey!.ContainsKey(Names.Key(part))))
        {
            return $"Give several names as separate words: {string.Join(' ', parts.Select(Phrase.Quote))}.";
        }

        List<string> nearest = Names.Nearest(name, names);
        return nearest.Count > 0
            ? $"Did you mean {Phrase.List(nearest.Select(Phrase.Quote), conjunction: "or")}?"
            : $"The {noun}s are {Phrase.QuotedList(names.Where(known => known.Length > 0))}.";
    }
}
