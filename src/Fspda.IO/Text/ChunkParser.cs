using System.Runtime.CompilerServices;

namespace Fspda.IO;

/// <summary>Turns one chunk of delimited text into a block. Its lines count from the chunk's start.</summary>
internal sealed class ChunkParser(ColumnPlan plan, byte separator, TextEncoding encoding, Reading reading)
{
    private bool isLarge;
    private LabelCache? repeats;

    public Block? Block { get; private set; }

    public int Lines { get; private set; }

    /// <summary>The line of a row in which a quote is left open, or zero.</summary>
    public int OpenQuoteLine { get; private set; }

    public static string Text(ReadOnlySpan<byte> field, bool wasQuoted, TextEncoding encoding)
    {
        string text = encoding.Decode(field);
        return TextEncoding.Trim(wasQuoted ? text.Replace("\"\"", "\"", StringComparison.Ordinal) : text);
    }

    /// <summary>Parses the rows that start below a line of the chunk.</summary>
    public void Parse(ReadOnlySpan<byte> chunk, int headerLine)
    {
        isLarge = chunk.Length > ChunkReader.ChunkBytes / 2;
        repeats = isLarge && reading.Layout == Layout.Long ? new LabelCache() : null;

        // A full row takes a byte for each column, so a run of blank lines reserves no memory.
        int rows = Math.Min(FieldScanner.CountLines(chunk), chunk.Length / plan.Slots.Length);
        var block = new Block(plan, chunk is [.., (byte)'\n' or (byte)'\r'] ? rows : rows + 1, reading);
        var scanner = new FieldScanner(chunk, separator);
        ChunkSieve? sieve = plan.Sieve is null ? null : new(plan.Sieve, plan.Slots.Length, separator, encoding);
        while (scanner.HasMore && OpenQuoteLine == 0)
        {
            int line = scanner.Lines + 1;
            if (line <= headerLine || chunk[scanner.Position] is (byte)'\n' or (byte)'\r')
            {
                do
                {
                    scanner.Next();
                }
                while (!scanner.RowEnded);
            }
            else if (sieve?.Skips(ref scanner) != true)
            {
                ParseRow(chunk, ref scanner, block, line);
            }

            OpenQuoteLine = scanner.HasOpenQuote ? line : 0;
        }

        Lines = scanner.Lines;
        if (sieve is not null && 2 * block.End < rows)
        {
            block.Retain([.. Enumerable.Range(0, block.End)]);
        }

        Block = block.Close();
        repeats = null;
    }

    private void ParseRow(ReadOnlySpan<byte> chunk, ref FieldScanner scanner, Block block, int line)
    {
        FieldScanner start = scanner;
        int fields = ParseFields(chunk, ref scanner, block, block.BeginRow(line), skipEmpty: false);

        // Tabs that line columns up leave empty fields. A row that is too long with them and right without has none.
        if (separator == '\t' && fields > plan.Slots.Length
            && ParseFields(chunk, ref start, block, block.BeginRow(line), skipEmpty: true) == plan.Slots.Length)
        {
            fields = plan.Slots.Length;
        }

        block.EndRow(fields);
    }

    /// <summary>Fills a row's cells and counts its fields, but for empty ones beyond the last column.</summary>
    private int ParseFields(ReadOnlySpan<byte> chunk, ref FieldScanner scanner, Block block, int offset, bool skipEmpty)
    {
        int column = 0;
        int fields = 0;
        do
        {
            int position = scanner.Position;
            column = isLarge
                ? ParsePlainRunCompiledNow(chunk, ref position, block, offset, column)
                : ParsePlainRun(chunk, ref position, block, offset, column);
            scanner.Position = position;
            ReadOnlySpan<byte> field = scanner.Next();
            int slot = column < plan.Slots.Length ? plan.Slots[column] : ColumnPlan.Skipped;
            if (slot != ColumnPlan.Skipped && !field.IsEmpty)
            {
                block.Cells[offset + slot] = ParseField(field, scanner.WasQuoted, block, slot);
            }

            column += skipEmpty && field.IsEmpty ? 0 : 1;
            fields = column <= plan.Slots.Length || !field.IsEmpty ? column : Math.Max(fields, plan.Slots.Length);
        }
        while (!scanner.RowEnded);

        return fields;
    }

    /// <summary>A large file repays compiling the loop for this processor at once; a small one does not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ParsePlainRunCompiledNow(ReadOnlySpan<byte> chunk, ref int at, Block block, int offset, int column) =>
        ParsePlainRun(chunk, ref at, block, offset, column);

    /// <summary>
    /// The hot loop: bare numbers, each followed by the separator and written like one before it. It stops at the
    /// first field that is anything else, and gives that field's column.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ParsePlainRun(ReadOnlySpan<byte> chunk, ref int position, Block block, int offset, int column)
    {
        int[] slots = plan.Slots;
        double[] cells = block.Cells;
        Sighting?[] sightings = block.Sightings;
        int labels = plan.Labels;
        byte stop = separator;
        int at = position;
        for (; (uint)column < (uint)slots.Length && slots[column] >= labels; column++)
        {
            int end = PlainNumber.Read(chunk, at, stop != ',', out double cell, out NumberStyle style);
            if ((uint)end >= (uint)chunk.Length || chunk[end] != stop || sightings[(int)style] is null)
            {
                break;
            }

            cells[offset + slots[column]] = cell;
            at = end + 1;
        }

        position = at;
        return column;
    }

    private double ParseField(ReadOnlySpan<byte> field, bool wasQuoted, Block block, int slot)
    {
        if (slot >= plan.Labels
            && PlainNumber.Read(field, 0, commaIsMark: true, out double cell, out NumberStyle style) == field.Length
            && block.Sightings[(int)style] is not null)
        {
            return cell;
        }

        int minute = -1;
        field = slot == plan.DateSlot ? Stamps.Date(field, out minute) : field;

        // The same bytes mean another text in quotes only if they hold a quote.
        LabelCache? cache = slot < plan.Labels && !field.Contains((byte)'"') ? repeats : null;
        if (cache is null || !cache.TryGet(field, out cell))
        {
            cell = block.Read(Text(field, wasQuoted, encoding), slot);
            cache?.Add(field, cell);
        }

        return minute < 0 ? cell : Cell.WithMinute(cell, minute);
    }
}
