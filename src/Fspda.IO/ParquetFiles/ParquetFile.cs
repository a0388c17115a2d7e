namespace Fspda.IO;

/// <summary>
/// A Parquet file, or a folder of them, as a table. The head is read from every column, and the body only from those
/// that are kept. Numbers given to a <see cref="ThriftRecord"/> in this folder are those of parquet.thrift.
/// </summary>
internal sealed class ParquetFile
{
    private readonly ParquetPart[] parts;
    private readonly Func<ParquetPart, Stream> open;
    private readonly Reading reading;
    private readonly string[] names;
    private readonly Field[] fields;
    private readonly PanelException?[] faults;
    private readonly long bytes;
    private int[] wanted;
    private bool isInBody;
    private long unpacked;

    private ParquetFile(ParquetPart[] parts, Func<ParquetPart, Stream> open, Reading reading)
    {
        // Spark may leave a part with no rows, and so with no partition.
        this.parts = Array.FindAll(parts, part => part.Rows > 0) is [_, ..] filled ? filled : parts[..1];
        (this.open, this.reading, names) = (open, reading, this.parts[0].Names);
        bytes = parts.Sum(part => part.Bytes);
        fields = new Field[names.Length];
        faults = new PanelException?[names.Length];
        wanted = [.. Enumerable.Range(0, names.Length)];
    }

    public static bool Starts(ReadOnlySpan<byte> start) =>
        start is [(byte)'P', (byte)'A', (byte)'R', (byte)'1' or (byte)'E', < 0x20 and not (9 or 10 or 13), ..];

    public static Table Open(Stream stream, Reading reading) => Damage.Guard(reading, () =>
    {
        var file = new BufferedStream(stream);
        return new ParquetFile([new ParquetPart(file, null, reading)], _ => file, reading).ToTable();
    });

    public static Table Open(PartsFolder folder, Reading reading) => Damage.Guard(reading, () =>
    {
        ParquetPart[] parts = Array.ConvertAll(folder.Parts, path =>
        {
            reading.Options.Cancellation.ThrowIfCancellationRequested();
            using FileStream file = folder.Open(path);
            return new ParquetPart(file, path, reading);
        });
        return new ParquetFile(parts, part => folder.Open(part.Path!), reading).ToTable();
    });

    private TypedTable ToTable()
    {
        long rows = parts.Sum(part => part.Rows);
        reading.CheckCells(rows);
        if (Array.Find(parts, part => !part.Names.Order().SequenceEqual(names.Order())) is ParquetPart odd)
        {
            throw reading.Error(
                "unreadable-file",
                $"the parts {Phrase.Quote(parts[0].Path!)} and {Phrase.Quote(odd.Path!)} differ in their columns: "
                + $"only one has {Phrase.QuotedList(names.Union(odd.Names).Except(names.Intersect(odd.Names)))}. "
                + "Keep one table's parts in the folder, or name one file.");
        }

        return new TypedTable(Rows(), names, reading) { DeclaredRows = rows, BeforeBody = Narrow };
    }

    private void Narrow(ColumnPlan plan)
    {
        for (int slot = 0; slot < plan.Width; slot++)
        {
            // Among a wide table's units, a column of another kind is left out as one of remarks is.
            int index = plan.Kept[slot];
            if ((slot < plan.Labels || reading.Layout == Layout.Long)
                && parts[0].StoredAt(index)?.OtherKind is { } kind)
            {
                throw Damage.InColumn(names[index], $"it holds {kind}", reading);
            }
        }

        wanted = Array.FindAll(wanted, plan.Uses);
        if (wanted.Select(index => faults[index]).FirstOrDefault(fault => fault is not null) is PanelException first)
        {
            throw first;
        }

        fields.AsSpan().Fill(Field.None);
        isInBody = true;
    }

    private IEnumerable<Field[]> Rows()
    {
        foreach (ParquetPart part in parts)
        {
            // A file by itself is its owner's to close.
            Stream stream = open(part);
            using Stream? opened = part.Path is null ? null : stream;
            bool isInOrder = part.Names.SequenceEqual(names);
            int[] places = [.. names.Select((name, index) => isInOrder ? index : Array.IndexOf(part.Names, name))];
            long line = 0;
            foreach (ThriftRecord group in part.Groups)
            {
                ThriftRecord[] chunks = group.Records(1);
                var pages = new ColumnPages?[names.Length];
                for (long row = group.Required(3); row > 0; row--, line++)
                {
                    foreach (int index in wanted)
                    {
                        fields[index] = part.StoredAt(places[index]) is ParquetColumn column
                            ? Read(index, column, stream, chunks, pages)
                            : part.Implied[places[index]].Cells(line);
                    }

                    yield return fields;
                }
            }
        }
    }

    /// <summary>A fault in the head waits until it is known whether its column is used.</summary>
    private Field Read(int index, ParquetColumn column, Stream stream, ThriftRecord[] chunks, ColumnPages?[] pages)
    {
        if (faults[index] is not null || column.OtherKind is not null)
        {
            return Field.Of($"({column.OtherKind ?? "cannot be read"})");
        }

        try
        {
            return (pages[index] ??= new ColumnPages(stream, chunks[column.Leaf], column, CountUnpacked)).Next();
        }
        catch (Exception fault)
        {
            string cause = fault is NotSupportedException or InvalidDataException
                ? fault.Message
                : $"its pages do not decode ({Phrase.Quote(fault.Message)})";
            faults[index] = fault as PanelException ?? Damage.InColumn(column.Name, cause, reading, fault);
            return isInBody ? throw faults[index]! : Field.Of("(cannot be read)");
        }
    }

    private void CountUnpacked(long more)
    {
        GzipSource.CheckUnpacked(checked(unpacked + more), bytes, reading);
        unpacked += more;
    }
}
