namespace Fspda.IO;

/// <summary>The rows below the header, and the checks that every layout makes of them.</summary>
internal sealed class Body(Table table, ColumnPlan plan, Reading reading)
{
    private readonly List<Block> blocks = table.ReadBody(plan);

    public ColumnPlan Plan => plan;

    public List<Block> Blocks => blocks;

    public int RowCount
    {
        get
        {
            int count = 0;
            blocks.ForEach(block => count += block.End - block.Start);
            return count;
        }
    }

    /// <summary>The rows that count, in the order of the file.</summary>
    public Row[] Rows()
    {
        var rows = new Row[RowCount];
        int count = 0;
        foreach (Block block in blocks)
        {
            for (int index = block.Start; index < block.End; index++)
            {
                rows[count++] = new Row(block, index);
            }
        }

        return rows;
    }

    /// <summary>Drops the notes and the rows of totals above the first row of data and below the last.</summary>
    /// <param name="isNote">Whether a row, which has no numbers, is a note.</param>
    /// <param name="mayBeTotals">Whether a row lacks what a row of data must have.</param>
    public void DropNotes(Func<Row, bool> isNote, Func<Row, bool> mayBeTotals)
    {
        // A note may be cut at a comma and so seem to hold a number: "Source: our survey, 2021".
        bool IsProse(Row row) => IsShort(row) && row.Text(0).Contains(' ') && row.Fields <= 3;
        bool IsNote(Row row) => (!row.HasNumber() || IsProse(row)) && isNote(row);
        var totals = new TotalsRows(plan, mayBeTotals, reading);

        // With units in rows, a first row named Total is a unit like any other aggregate.
        DropFirst(row => IsNote(row) || (reading.Layout != Layout.UnitsInRows && totals.Take(row)));
        totals.NextEdge();
        DropLast(row => IsNote(row) || totals.Take(row));
        totals.Warn();
        if (RowCount == 0)
        {
            throw reading.Error(
                "no-data", "there are no rows of numbers below the names. Check that the file was saved in full.");
        }
    }

    public void ForEachRow(Action<Row> action)
    {
        foreach (Block block in blocks)
        {
            for (int index = block.Start; index < block.End; index++)
            {
                action(new Row(block, index));
            }
        }
    }

    public bool IsShort(Row row) => row.Fields < plan.Names.Length;

    /// <summary>Refuses a row whose cells may have slipped into other columns.</summary>
    public void CheckLength(Row row)
    {
        if (row.Fields == plan.Names.Length)
        {
            return;
        }

        string remedy = IsShort(row) ? "Give every row all its cells, and mark a gap with NA."
            : reading.Format == "text" ? "Name every column, and put quotes around a cell that holds the separator."
            : "Name every column.";
        string expected = Phrase.Count(plan.Names.Length, "cell");
        throw reading.Error("uneven-row", row.Line, $"expected {expected} but found {row.Fields}. {remedy}");
    }

    /// <summary>Decides the decimal mark from all numbers, and tells whether it is a comma.</summary>
    /// <param name="own">One outcome's reading, if that is to have the mark and the warnings.</param>
    public bool HasDecimalComma(Reading? own = null)
    {
        own ??= reading;
        own.DecimalMark = new DecimalMarkChoice(blocks, plan, own).Decide();
        return own.DecimalMark == ',';
    }

    /// <summary>Refuses text in a row's slots of numbers, but for those that are excused.</summary>
    public void CheckNumbers(Row row, bool[]? excused = null)
    {
        for (int slot = plan.Labels; row.Block.HasStrayText && slot < plan.Width; slot++)
        {
            if (Cell.IsText(row[slot]) && excused?[slot] != true)
            {
                throw NotANumber(row, slot);
            }
        }
    }

    public PanelException NotANumber(Row row, int slot, string expected = "a number") => Error(
        "bad-number",
        row,
        slot,
        $"expected {expected} but found {Phrase.Quote(row.Text(slot))}. Correct it, or leave the cell empty."
        + reading.GapMarks.Advice(row.Text(slot)));

    public PanelException Error(string code, Row row, int slot, string message) =>
        reading.Error(code, row.Line, plan.NameOf(slot), message);

    private void DropFirst(Func<Row, bool> isDropped)
    {
        foreach (Block block in blocks)
        {
            for (; block.Start < block.End; block.Start++, reading.SkippedRows++)
            {
                if (!isDropped(new Row(block, block.Start)))
                {
                    return;
                }
            }
        }
    }

    private void DropLast(Func<Row, bool> isDropped)
    {
        for (int b = blocks.Count - 1; b >= 0; b--)
        {
            for (Block block = blocks[b]; block.End > block.Start; block.End--, reading.SkippedRows++)
            {
                var row = new Row(block, block.End - 1);
                if (!isDropped(row))
                {
                    return;
                }

                // A total may be the only number with a thousands separator, and then nothing is in doubt.
                for (int style = 0; style < block.Sightings.Length; style++)
                {
                    block.Sightings[style] = block.Sightings[style]?.Line == row.Line ? null : block.Sightings[style];
                }
            }
        }
    }
}
