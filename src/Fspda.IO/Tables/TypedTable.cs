namespace Fspda.IO;

/// <summary>A table in a format whose cells have types, read row by row.</summary>
internal sealed class TypedTable : Table
{
    private const int CellsPerBlock = 1 << 16;
    private readonly IEnumerator<Field[]> rows;
    private readonly Reading reading;
    private readonly List<(int Line, Field[] Fields)> headRows = [];
    private int line;
    private long cells;

    /// <summary>Reads the head.</summary>
    /// <param name="rows">Every row from the first. One array may be filled again for each.</param>
    /// <param name="names">The columns' names, where the format keeps them apart from the rows.</param>
    /// <param name="reading">The reading.</param>
    public TypedTable(IEnumerable<Field[]> rows, string[]? names, Reading reading)
    {
        this.rows = rows.GetEnumerator();
        this.reading = reading;
        ColumnNames = names;
        CheckWidth(names?.Length ?? 0, reading);
        while (!IsHeadFull && Next() is Field[] fields)
        {
            headRows.Add((line, [.. fields]));
            AddToHead(line, Array.ConvertAll(fields, field => field.ToString()), reading);
        }
    }

    /// <summary>How many rows the file says that it has, or zero.</summary>
    public long DeclaredRows { get; init; }

    /// <summary>Tells the format which columns the remaining rows need.</summary>
    public Action<ColumnPlan>? BeforeBody { get; init; }

    /// <summary>Lets the format report on the columns that were used.</summary>
    public Action<ColumnPlan>? AfterBody { get; init; }

    public override List<Block> ReadBody(ColumnPlan plan)
    {
        BeforeBody?.Invoke(plan);
        reading.CheckCells(plan.DropsRows ? 0 : DeclaredRows * plan.Numbers);
        List<Block> blocks = [];
        foreach ((int number, Field[] fields) in headRows.Where(row => row.Line > plan.HeaderLine))
        {
            Add(blocks, plan, number, fields);
        }

        while (Next() is Field[] fields)
        {
            Add(blocks, plan, line, fields);
        }

        Close(blocks, plan);
        AfterBody?.Invoke(plan);
        Clock.Report(plan, reading);
        plan.Sieve?.Verify();
        return blocks;
    }

    public override void Dispose() => rows.Dispose();

    /// <summary>The next row that is not blank, or null.</summary>
    private Field[]? Next()
    {
        while (rows.MoveNext())
        {
            reading.Options.Cancellation.ThrowIfCancellationRequested();
            line++;
            if (Array.Exists(rows.Current, field => field.IsFilled))
            {
                return rows.Current;
            }
        }

        return null;
    }

    private void Close(List<Block> blocks, ColumnPlan plan)
    {
        if (blocks is [.., Block last])
        {
            last.Close();
            plan.Digest?.Invoke(last);
            cells += (long)last.End * plan.Numbers;
        }
    }

    private void Add(List<Block> blocks, ColumnPlan plan, int number, Field[] fields)
    {
        if (plan.Sieve?.Passes(fields) == false)
        {
            return;
        }

        int capacity = Math.Max(1, CellsPerBlock / plan.Width);
        if (blocks.Count == 0 || blocks[^1].End == capacity)
        {
            Close(blocks, plan);
            reading.CheckCells(cells);
            blocks.Add(new Block(plan, capacity, reading));
        }

        Block block = blocks[^1];
        int offset = block.BeginRow(number);
        for (int slot = 0; slot < plan.Width; slot++)
        {
            Field field = fields[plan.Kept[slot]];
            if (slot < plan.Labels && field is { IsDate: false, Text: string label, Number: not double.NaN })
            {
                reading.ValueLabels.TryAdd((plan.NameOf(slot), field.Number), label);
            }

            if (slot == plan.DateSlot)
            {
                string date = Stamps.Date(field.ToString().AsSpan(), out int minute).ToString();
                block.Cells[offset + slot] = Cell.WithMinute(block.Read(date, slot), minute);
                continue;
            }

            // A date is never a unit's value, even one that is spelt as a bare year.
            if (field.IsDate && slot >= plan.Labels && reading.Layout != Layout.Long)
            {
                block.Cells[offset + slot] = block.Keep(field.ToString(), slot);
                continue;
            }

            // A start of 0 is "never", whatever date its format makes of it.
            bool isStart = slot >= plan.FirstFurther && field is { IsDate: true, Number: not 0 };
            bool isNumber = slot >= plan.Labels && !double.IsNaN(field.Number) && !isStart;
            block.Cells[offset + slot] = isNumber ? field.Number : block.Read(field.ToString(), slot);
        }

        // Cells cannot slip here, so only a number beyond the last name counts against a row.
        int lastNumber = Array.FindLastIndex(fields, field => !double.IsNaN(field.Number));
        block.EndRow(Math.Max(plan.Names.Length, lastNumber + 1));
    }
}
