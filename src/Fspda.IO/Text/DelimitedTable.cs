namespace Fspda.IO;

/// <summary>Delimited text, streamed in chunks that are parsed on all threads. The file is never held whole.</summary>
internal sealed class DelimitedTable : Table
{
    private readonly Reading reading;
    private readonly TextEncoding encoding;
    private readonly Stream stream;
    private readonly ChunkReader chunks;
    private readonly byte separator;

    /// <summary>The chunks that the head came from, which the body reads again.</summary>
    private readonly List<byte[]> headChunks = [];

    public DelimitedTable(PeekedStream source, Reading reading)
    {
        this.reading = reading;
        encoding = new TextEncoding(reading);
        stream = encoding.Open(source);
        chunks = new ChunkReader(stream, reading);
        encoding.Guess(chunks);
        reading.Separator ??= SeparatorChoice.Detect(chunks.Peek());
        separator = (byte)reading.Separator;

        byte[] buffer = [];
        long bytes = 0;
        for (int lines = 0; !IsHeadFull && !chunks.HasEnded && bytes < reading.Limits.RowBytes;)
        {
            int length = chunks.Read(ref buffer, separator);
            headChunks.Add(buffer[..length]);
            lines += ReadHead(headChunks[^1], lines);
            bytes += length;
        }
    }

    public override List<Block> ReadBody(ColumnPlan plan)
    {
        List<ChunkParser> parsers = [];
        int lines = 0;
        long cells = 0;
        foreach (byte[] chunk in headChunks)
        {
            parsers.Add(new ChunkParser(plan, separator, encoding, reading));
            parsers[^1].Parse(chunk, plan.HeaderLine - lines);
            parsers[^1].Block!.LineOffset = lines;
            lines += parsers[^1].Lines;
            plan.Digest?.Invoke(parsers[^1].Block!);
            cells += (long)parsers[^1].Block!.End * plan.Numbers;
            reading.CheckCells(cells);
        }

        if (!chunks.HasEnded)
        {
            // A cell takes a byte at least, so only a file that could pass the limit is counted through first.
            long linesLeft = plan.DropsRows
                ? 0
                : (stream as PeekedStream)?.CountLineFeeds(reading.Limits.Cells - cells) ?? 0;
            reading.CheckCells(cells + (linesLeft * plan.Numbers));
            ParseRest(plan, parsers, cells, lines);
        }

        encoding.Report();
        List<Block> blocks = Blocks(parsers);
        plan.Sieve?.Verify();
        return blocks;
    }

    public override void Dispose() => stream.Dispose();

    private int ReadHead(byte[] chunk, int linesBefore)
    {
        var scanner = new FieldScanner(chunk, separator);
        List<string> cells = [];
        while (scanner.HasMore && !IsHeadFull)
        {
            int line = linesBefore + scanner.Lines + 1;
            cells.Clear();
            do
            {
                cells.Add(ChunkParser.Text(scanner.Next(), scanner.WasQuoted, encoding));
                CheckWidth(cells.Count, reading);
            }
            while (!scanner.RowEnded);

            if (scanner.HasOpenQuote)
            {
                throw OpenQuote(line);
            }

            AddToHead(line, [.. cells], reading);
        }

        return scanner.Lines;
    }

    private void ParseRest(ColumnPlan plan, List<ChunkParser> parsers, long cells, int lines)
    {
        bool hasFailed = false;
        var digesting = new Lock();
        int digested = parsers.Count;
        ChunkParser? NextInOrder()
        {
            lock (parsers)
            {
                return digested < parsers.Count && parsers[digested].Block is not null ? parsers[digested++] : null;
            }
        }

        reading.Spread(Environment.ProcessorCount, _ =>
        {
            byte[] buffer = [];
            while (true)
            {
                var parser = new ChunkParser(plan, separator, encoding, reading);
                int length;
                lock (parsers)
                {
                    if (hasFailed || chunks.HasEnded)
                    {
                        return;
                    }

                    // If reading throws, the flag stays set and keeps the other threads off the broken stream.
                    hasFailed = true;
                    length = chunks.Read(ref buffer, separator);
                    hasFailed = false;
                    parsers.Add(parser);
                }

                parser.Parse(buffer.AsSpan(0, length), headerLine: 0);
                lock (digesting)
                {
                    // A chunk's place in the file's lines is known only when all before it are parsed.
                    while (NextInOrder() is { Block: Block block } next)
                    {
                        block.LineOffset = lines;
                        lines += next.Lines;
                        plan.Digest?.Invoke(block);
                        cells += (long)block.End * plan.Numbers;
                    }

                    reading.CheckCells(cells);
                }
            }
        });
    }

    private List<Block> Blocks(List<ChunkParser> parsers) => parsers.ConvertAll(parser =>
        parser.OpenQuoteLine > 0 ? throw OpenQuote(parser.Block!.LineOffset + parser.OpenQuoteLine) : parser.Block!);

    private PanelException OpenQuote(int line) =>
        reading.Error(
            "open-quote", line, "a quote is opened and not closed at the end of its cell. Close it or remove it.");
}
