namespace Fspda.IO;

/// <summary>Applies a <see cref="RowSieve"/> to one chunk's rows, before their cells are parsed.</summary>
internal sealed class ChunkSieve(RowSieve sieve, int columns, byte separator, TextEncoding encoding)
{
    private readonly LabelCache?[] verdicts = new LabelCache[sieve.Columns[^1] + 1];

    /// <summary>
    /// Moves past the row if it is not wanted. A row whose cells may have slipped is kept, to be refused or known as
    /// a note.
    /// </summary>
    public bool Skips(ref FieldScanner scanner)
    {
        FieldScanner ahead = scanner;
        bool passes = Passes(ref ahead, skipEmpty: false, out int fields);
        if (separator == '\t' && fields > columns)
        {
            ahead = scanner;
            passes = Passes(ref ahead, skipEmpty: true, out fields);
        }

        if (fields != columns)
        {
            return false;
        }

        if (passes)
        {
            sieve.HasKeptRow = true;
            return false;
        }

        scanner = ahead;
        return true;
    }

    private bool Passes(ref FieldScanner scanner, bool skipEmpty, out int fields)
    {
        bool passes = true;
        int column = fields = 0;
        do
        {
            ReadOnlySpan<byte> field = scanner.Next();
            if (!skipEmpty || !field.IsEmpty)
            {
                passes &= !sieve.Tests(column) || Passes(column, field, scanner.WasQuoted);
                column++;
                fields = column <= columns || !field.IsEmpty ? column : fields;
            }
        }
        while (!scanner.RowEnded);

        return passes;
    }

    private bool Passes(int column, ReadOnlySpan<byte> field, bool wasQuoted)
    {
        LabelCache cache = verdicts[column] ??= new LabelCache(bits: 10);
        if (!cache.TryGet(field, out double verdict))
        {
            verdict = sieve.Passes(column, ChunkParser.Text(field, wasQuoted, encoding)) ? 1 : 0;
            cache.Add(field, verdict);
        }

        return verdict > 0;
    }
}
