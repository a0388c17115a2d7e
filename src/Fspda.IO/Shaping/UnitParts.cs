namespace Fspda.IO;

/// <summary>Joins the cells that together name a unit, such as a state and a county, into one name.</summary>
internal sealed class UnitParts(Reading reading)
{
    private readonly Dictionary<string, string[]> known = [];

    /// <summary>The columns that <see cref="ReadOptions.UnitParts"/> names.</summary>
    public static int[] Find(Columns columns, Reading reading) =>
        [.. reading.Options.UnitParts.Select(name => columns.Find(name, "unit"))];

    /// <summary>The name, which leaves blank parts out. Two different units never get the same.</summary>
    public string Name(string[] parts)
    {
        string name = string.Join(" / ", parts.Where(part => part.Length > 0));
        string[] keys = Array.ConvertAll(parts, Names.Appearance);
        string key = Names.Appearance(name);
        return known.TryAdd(key, keys) || known[key].SequenceEqual(keys) ? name : throw reading.Error(
            "ambiguous-name",
            $"the columns in {Mention.Of("unit")} give two different units the name {Phrase.Quote(name)}. "
            + "Fill in their blank cells, or rename one.",
            new() { Unit = name });
    }

    /// <summary>One part of a name that was made here.</summary>
    public string Part(string name, int part) => known[Names.Appearance(name)][part];

    /// <summary>Puts each row's whole name in the first of the parts' slots.</summary>
    public void Join(Block block, int[] slots)
    {
        Dictionary<string, double> names = [];
        for (int index = block.Start; index < block.End; index++)
        {
            var row = new Row(block, index);
            string[] parts = Array.ConvertAll(slots, row.Text);
            string key = string.Join('\0', parts);
            if (!names.TryGetValue(key, out double cell))
            {
                block.Texts.Add(Name(parts));
                cell = names[key] = block.Texts[^1].Length == 0 ? Cell.Empty : Cell.Text(block.Texts.Count - 1);
            }

            block.Cells[row.Offset + slots[0]] = cell;
        }
    }
}
