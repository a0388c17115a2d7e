namespace Fspda.IO;

/// <summary>
/// Deals a long file's rows by the value of one column as they arrive, and reads each value's rows as a file of their
/// own. So a value has the units and periods that a filter would leave, and a fault in its rows is only its own.
/// </summary>
internal sealed class RowDealer
{
    /// <summary>More than this, and the column names rows and not kinds of row.</summary>
    private const int MostValues = 50_000;

    /// <summary>A value's rows are combined, and then let go, each time that so many have gathered.</summary>
    private const int RowsPerBlock = 4096;

    private readonly Columns columns;
    private readonly Reading reading;
    private readonly ColumnPlan plan;
    private readonly LabelCodes values;
    private readonly List<Hand> hands = [];
    private long unnamed;
    private long cells;

    private RowDealer(Columns columns, Reading reading)
    {
        (this.columns, this.reading) = (columns, reading);
        plan = new LongLayout(columns, reading).Plan;
        (plan.Digest, plan.IsFolded) = (Deal, true);
        values = new LabelCodes(Slot, Names.Appearance);
    }

    /// <summary>The column of the values is the last of the labels.</summary>
    private int Slot => plan.Labels - 1;

    public static ValuePanels Read(Table table, Reading reading)
    {
        // These columns have no source, or each value's error would read the file again for its advice.
        var columns = new Columns(table, reading);
        reading.Layout = reading.Options.Layout ?? LayoutChoice.Detect(columns, reading) ?? Layout.UnitsInRows;
        return reading.Layout == Layout.Long ? new RowDealer(columns, reading).Read(table) : throw reading.Error(
            "wrong-layout",
            $"{Mention.Of("each")} needs a long file, and this one's layout is {Phrase.Keyword(reading.Layout)}. "
            + $"Reshape it to a row for each unit, period and value, and give {LongProposal.Needs}.",
            new() { Option = "each" });
    }

    private ValuePanels Read(Table table)
    {
        List<Block> emptied = table.ReadBody(plan);
        hands.ForEach(hand => hand.Close());
        char? mark = new DecimalMarkChoice([.. emptied, .. hands.SelectMany(hand => hand.Blocks)], plan, reading)
            .Decide();
        string column = plan.NameOf(Slot);
        if (hands.Count == 0)
        {
            throw reading.Error(
                "no-data",
                $"no row has a value in the column {Phrase.Quote(column)}. Check {Mention.Of("each")}.",
                new() { Column = column, Option = "each" });
        }

        if (unnamed > 0)
        {
            reading.Warn(
                "unnamed-rows",
                $"Left out {Phrase.Count(unnamed, "row")} with nothing in the column {Phrase.Quote(column)}.",
                new() { Column = column });
        }

        var panels = new (Panel?, PanelException?)[hands.Count];
        reading.Spread(panels.Length, i => panels[i] = hands[i].Finish(mark, reading.Warnings));
        return new ValuePanels(values.Labels, panels);
    }

    private void Deal(Block block)
    {
        for (int index = 0; index < block.End; index++)
        {
            var row = new Row(block, index);

            // A note below the data is short and has no numbers.
            if (!Cell.IsText(row[Slot]) || (row.Fields < plan.Names.Length && !row.HasNumber()))
            {
                unnamed += row.HasNumber() ? 1 : 0;
                continue;
            }

            int code = values.Code(row);
            if (code == hands.Count)
            {
                hands.Add(NewHand(values.Labels[code]));
            }

            cells += (long)hands[code].Add(row) * plan.Numbers;
        }

        reading.CheckCells(cells);
        block.Retain([]);
    }

    private Hand NewHand(string value) => hands.Count < MostValues
        ? new Hand(columns, reading.Keeping(new RowFilter(plan.NameOf(Slot), value)))
        : throw reading.Error(
            "too-large",
            $"the column {Phrase.Quote(plan.NameOf(Slot))} has more than {Phrase.Count(MostValues, "value")}, which is "
            + $"the limit. Check {Mention.Of("each")}.",
            new() { Column = plan.NameOf(Slot), Option = "each" });

    /// <summary>One value's rows, as the table that its own layout reads.</summary>
    private sealed class Hand(Columns columns, Reading reading) : Table
    {
        private LongLayout? layout = new(columns, reading);
        private Block? open;
        private PanelException? fault;

        public List<Block> Blocks { get; private set; } = [];

        /// <summary>Copies a row, and tells how many more are now held for good.</summary>
        public int Add(Row row)
        {
            open ??= new Block(layout!.Plan, capacity: 16, reading);
            int offset = open.BeginRow(row.Line);
            for (int slot = 0; slot < open.Width; slot++)
            {
                double cell = row[slot];
                open.Cells[offset + slot] =
                    Cell.IsText(cell) ? Cell.WithMinute(open.Keep(row.Text(slot), slot), Cell.Minute(cell)) : cell;
            }

            open.EndRow(row.Fields);
            return open.End == RowsPerBlock ? Close() : 0;
        }

        public int Close()
        {
            (Block? block, open) = (open?.Close(), null);
            if (block is null || fault is not null)
            {
                return 0;
            }

            try
            {
                layout!.Plan.Digest?.Invoke(block);
                Blocks.Add(block);
            }
            catch (PanelException refusal)
            {
                fault = refusal;
            }

            return block.End;
        }

        /// <summary>Makes the panel, and lets go of the rows.</summary>
        public (Panel?, PanelException?) Finish(char? decimalMark, List<Warning> shared)
        {
            reading.DecimalMark = decimalMark;
            reading.Warnings.InsertRange(0, shared);
            try
            {
                return (fault is null ? layout!.Read(this) : null, fault);
            }
            catch (PanelException refusal)
            {
                return (null, refusal);
            }
            finally
            {
                (layout, Blocks) = (null, []);
            }
        }

        public override List<Block> ReadBody(ColumnPlan plan) => Blocks;

        public override void Dispose()
        {
        }
    }
}
