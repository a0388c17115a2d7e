namespace Fspda.IO;

/// <summary>One row of the body. Its cells are numbered by the plan's slots.</summary>
internal readonly struct Row(Block block, int index)
{
    public Block Block => block;

    public int Index => index;

    public int Line => block.Line(index);

    public int Fields => block.Fields(index);

    /// <summary>Where the row starts in its block's cells.</summary>
    public int Offset => index * block.Width;

    public double this[int slot] => block.Cells[Offset + slot];

    /// <summary>The cell's text, which is empty for a number or a gap.</summary>
    public string Text(int slot) => Cell.IsText(this[slot]) ? block.Texts[Cell.TextIndex(this[slot])] : "";

    public bool HasNumber()
    {
        for (int slot = 0; slot < block.Width; slot++)
        {
            if (Cell.IsNumber(this[slot]))
            {
                return true;
            }
        }

        return false;
    }

    public int CountFilled()
    {
        int count = 0;
        for (int slot = 0; slot < block.Width; slot++)
        {
            count += Cell.IsEmpty(this[slot]) ? 0 : 1;
        }

        return count;
    }
}
