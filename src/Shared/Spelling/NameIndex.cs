namespace Fspda;

/// <summary>Finds names in a list: as spelt if possible, else by <see cref="Names.Key"/>. Safe on any thread.</summary>
/// <param name="names">The list.</param>
/// <param name="noun">What the names are, for messages: "unit", "column".</param>
internal sealed class NameIndex(IReadOnlyList<string> names, string noun)
{
    private const int Several = -1;
    private Dictionary<string, int>? bySpelling;
    private Dictionary<string, int>? byKey;

    /// <summary>Where the names are value labels, the label of each code.</summary>
    public IReadOnlyDictionary<string, string>? Labels { get; init; }

    /// <summary>Makes an error from its code, message and place.</summary>
    public Func<string, string, Place, PanelException> Error { get; init; } =
        (code, message, place) => new PanelException(code, message, place);

    /// <summary>The name's index, or an error that suggests the nearest name.</summary>
    /// <param name="name">The user's spelling.</param>
    /// <param name="option">The option that gave it, if that is known.</param>
    /// <param name="among">All the names that the option gave, since a remedy must keep the others.</param>
    public int Find(string name, string? option, IReadOnlyList<string>? among = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        bySpelling ??= Index(spelling => spelling);
        if (!bySpelling.TryGetValue(name, out int index) && !bySpelling.TryGetValue(name.Trim(), out index))
        {
            byKey ??= Index(Names.Key);
            if (!byKey.TryGetValue(Names.Key(name), out index))
            {
                throw SharedLabel(name, option) ?? Error(
                    $"unknown-{noun.Replace(' ', '-')}",
                    $"no {noun} is named {Phrase.Quote(name)}. {Advice(name, option, among ?? [name])}",
                    PlaceOf(name, option));
            }
        }

        return index == Several ? ChooseByCase(name, option) : index;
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

    private int ChooseByCase(string name, string? option)
    {
        int[] matches = [.. Enumerable.Range(0, names.Count).Where(i => Names.Key(names[i]) == Names.Key(name))];
        int[] sameCase = [.. matches.Where(i => Names.Appearance(names[i]) == Names.Appearance(name))];
        if (sameCase.Length == 1)
        {
            return sameCase[0];
        }

        string remedy = sameCase.Length == 0 ? "Spell it as the one you mean." : "Give each its own name.";
        throw Error(
            "ambiguous-name",
            $"{Phrase.Quote(name)} matches {Phrase.Count(matches.Length, noun)}: "
            + $"{Phrase.QuotedList(matches.Select(i => names[i]))}. {remedy}",
            PlaceOf(name, option));
    }

    /// <summary>The error for a value label that several codes have, whose names are followed by the code.</summary>
    private PanelException? SharedLabel(string name, string? option)
    {
        string[] meant =
        [
            .. Labels?.Where(label => Names.Key(label.Value) == Names.Key($"{name.Trim()} ({label.Key})"))
                .Select(label => label.Value) ?? [],
        ];
        return meant.Length < 2 ? null : Error(
            "ambiguous-name",
            $"{Phrase.Quote(name)} is the label of {Phrase.Count(meant.Length, "code")}, which are the {noun}s "
            + $"{Phrase.QuotedList(meant)}. Name the one you mean.",
            PlaceOf(name, option));
    }

    private Place PlaceOf(string name, string? option) =>
        new() { Option = option, Unit = noun == "unit" ? name : null, Column = noun == "column" ? name : null };

    private string Advice(string name, string? option, IReadOnlyList<string> among)
    {
        const int MostRepeated = 8;
        string Offer(string other) => option is null || among.Count > MostRepeated
            ? Phrase.Quote(other)
            : Mention.Remedy(option, [.. among.Select(given => given == name ? other : given)]);
        if (Labels?.GetValueOrDefault(name.Trim()) is string label)
        {
            return $"That is a code. Give its label: {Offer(label)}.";
        }

        string[] parts = name.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (parts.Length > 1 && Array.Exists(parts, part => byKey!.ContainsKey(Names.Key(part))))
        {
            return $"Give several names as separate words: {string.Join(' ', parts.Select(Phrase.Quote))}.";
        }

        List<string> nearest = Names.Nearest(name, names);
        return nearest.Count > 0
            ? $"Did you mean {Phrase.List(nearest.Select(Offer), conjunction: "or")}?"
            : $"The {noun}s are {Phrase.QuotedList(names.Where(known => known.Length > 0))}.";
    }
}
