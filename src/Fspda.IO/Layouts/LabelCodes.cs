namespace Fspda.IO;

/// <summary>Numbers the distinct labels of one slot, in the order in which they first appear.</summary>
/// <param name="slot">The slot.</param>
/// <param name="key">What is equal for two spellings of one label.</param>
internal sealed class LabelCodes(int slot, Func<string, string> key)
{
    private readonly Dictionary<string, int> codes = [];
    private Block? block;

    /// <summary>For each text of the current block, its code plus one, or zero until it is met.</summary>
    private int[] known = [];

    public List<string> Labels { get; } = [];

    /// <summary>The line on which each label first appears.</summary>
    public List<int> Lines { get; } = [];

    public int Code(Row row)
    {
        if (row.Block != block)
        {
            block = row.Block;
            known = new int[block.Texts.Count + 1];
        }

        int text = Cell.IsText(row[slot]) ? Cell.TextIndex(row[slot]) : known.Length - 1;
        if (known[text] == 0)
        {
            string label = row.Text(slot);
            if (!codes.TryGetValue(key(label), out int code))
            {
                code = Labels.Count;
                codes.Add(key(label), code);
                Labels.Add(label);
                Lines.Add(row.Line);
            }

            known[text] = code + 1;
        }

        return known[text] - 1;
    }
}
