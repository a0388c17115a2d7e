namespace Fspda.IO;

/// <summary>A run of the body's rows, filled by one thread. Blank rows are left out.</summary>
internal sealed class Block(ColumnPlan plan, int capacity, Reading reading)
{
    private Dictionary<string, int>? textIndex = [];
    private int[] lines = new int[capacity];
    private int[] fields = new int[capacity];

    public int Width { get; } = plan.Width;

    /// <summary>Row after row of <see cref="Cell"/>s.</summary>
    public double[] Cells { get; private set; } = GC.AllocateUninitializedArray<double>(capacity * plan.Width);

    public List<string> Texts { get; private set; } = [];

    /// <summary>The first row that counts. Rows before it are notes.</summary>
    public int Start { get; set; }

    /// <summary>One past the last row that counts.</summary>
    public int End { get; set; }

    /// <summary>What to add to the lines given to this block to get the file's.</summary>
    public int LineOffset { get; set; }

    /// <summary>Whether a column of numbers holds text in this block.</summary>
    public bool HasStrayText { get; private set; }

    /// <summary>For each <see cref="NumberStyle"/>, the first cell that shows it.</summary>
    public Sighting?[] Sightings { get; } = new Sighting?[(int)NumberStyle.PerCent + 1];

    /// <summary>The first cell of each column in each currency.</summary>
    public Dictionary<(int Slot, string Currency), Sighting> Currencies { get; } = [];

    public int Line(int row) => lines[row] + LineOffset;

    public int Fields(int row) => fields[row];

    /// <summary>Makes room for a row of empty cells, and gives the place of its first.</summary>
    public int BeginRow(int line)
    {
        if (End == lines.Length)
        {
            Grow();
        }

        lines[End] = line;
        double[] cells = Cells;
        double empty = Cell.Empty;
        int start = End * Width;
        for (int i = start; i < start + Width; i++)
        {
            cells[i] = empty;
        }

        return start;
    }

    /// <summary>Keeps the row unless it is blank.</summary>
    /// <param name="count">The row's fields, but for blank ones beyond the header's last.</param>
    public void EndRow(int count)
    {
        fields[End] = count;
        for (int i = End * Width; i < (End + 1) * Width; i++)
        {
            if (!Cell.IsEmpty(Cells[i]))
            {
                End++;
                return;
            }
        }
    }

    /// <summary>The cell for trimmed text in a slot of the open row.</summary>
    public double Read(string text, int slot)
    {
        if (text.Length == 0)
        {
            return Cell.Empty;
        }

        if (slot >= plan.Labels)
        {
            string bare = plan.HasFlags ? WrittenNumber.WithoutFlags(text) : text;
            if (reading.GapMarks.Has(text) || reading.GapMarks.Has(bare))
            {
                return Cell.Missing;
            }

            if (WrittenNumber.TryRead(bare, out double cell, out NumberStyle style, out string? currency))
            {
                if (currency is not null && !Currencies.ContainsKey((slot, currency)))
                {
                    Currencies[(slot, currency)] = new Sighting(this, lines[End], slot, text);
                }

                Notice(style, slot, text);
                Notice(text.Contains('%') ? NumberStyle.PerCent : NumberStyle.Whole, slot, text);
                return cell;
            }
        }

        return Keep(text, slot);
    }

    /// <summary>The cell for text that is not to be read as a number.</summary>
    public double Keep(string text, int slot)
    {
        HasStrayText |= slot >= plan.Labels;
        if (!textIndex!.TryGetValue(text, out int index))
        {
            index = Texts.Count;
            textIndex.Add(text, index);
            Texts.Add(text);
        }

        return Cell.Text(index);
    }

    public void Notice(NumberStyle style, int slot, string text) =>
        Sightings[(int)style] ??= new Sighting(this, lines[End], slot, text);

    /// <summary>Ends the filling, and lets go of what only that needs.</summary>
    public Block Close()
    {
        textIndex = null;
        reading.GapMarks.Blank(this, plan.Labels);
        return this;
    }

    /// <summary>Keeps only some rows of a closed block, and lets go of the others' cells and texts.</summary>
    public void Retain(List<int> rows)
    {
        double[] cells = [.. rows.SelectMany(row => new ArraySegment<double>(Cells, row * Width, Width))];
        List<string> texts = [];
        Dictionary<int, int> moved = [];
        foreach (ref double cell in cells.AsSpan())
        {
            if (Cell.IsText(cell))
            {
                if (moved.TryAdd(Cell.TextIndex(cell), texts.Count))
                {
                    texts.Add(Texts[Cell.TextIndex(cell)]);
                }

                cell = Cell.Text(moved[Cell.TextIndex(cell)]);
            }
        }

        (lines, fields) = ([.. rows.Select(row => lines[row])], [.. rows.Select(row => fields[row])]);
        (Cells, Texts, End) = (cells, texts, rows.Count);
    }

    private void Grow()
    {
        reading.CheckCells((End + 1L) * plan.Numbers);
        int rows = (int)Math.Min((2L * End) + 1, Array.MaxLength / Width);
        double[] cells = Cells;
        Array.Resize(ref cells, rows * Width);
        Array.Resize(ref lines, rows);
        Array.Resize(ref fields, rows);
        Cells = cells;
    }
}

/// <summary>A cell that shows how the file writes numbers.</summary>
internal sealed class Sighting(Block block, int line, int slot, string text)
{
    public int Line => line + block.LineOffset;

    public int Slot => slot;

    public string Text => text;
}
