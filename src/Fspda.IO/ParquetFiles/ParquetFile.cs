using System.Buffers.Binary;

namespace Fspda.IO;

/// <summary>
/// A Parquet file as a table. The head is read from every column, and the body only from those that are kept.
/// Numbers given to a <see cref="ThriftRecord"/> in this folder are those of the format's parquet.thrift.
/// </summary>
internal sealed class ParquetFile
{
    private const string PandasIndex = "__index_level_0__";
    private readonly Stream stream;
    private readonly Reading reading;
    private readonly ThriftRecord[] groups;
    private readonly ParquetColumn[] columns;
    private readonly Field[] fields;
    private readonly PanelException?[] faults;
    private int[] wanted;
    private bool isInBody;
    private long unpacked;

    private ParquetFile(Stream stream, Reading reading)
    {
        (this.stream, this.reading) = (stream, reading);
        ThriftRecord footer = ReadFooter();
        groups = footer.Records(4);

        // pandas stores its index last, where it would pass for a unit.
        columns = [.. ParquetSchema.Columns(footer.Records(2)).OrderBy(column => column.Name != PandasIndex)];
        fields = Array.ConvertAll(columns, column => Field.Of($"({column.OtherKind})"));
        faults = new PanelException?[columns.Length];
        wanted = [.. Enumerable.Range(0, columns.Length).Where(index => columns[index].OtherKind is null)];
    }

    public static bool Starts(ReadOnlySpan<byte> start) =>
        start is [(byte)'P', (byte)'A', (byte)'R', (byte)'1' or (byte)'E', < 0x20 and not (9 or 10 or 13), ..];

    public static Table Open(Stream stream, Reading reading) =>
        Damage.Guard(reading, () => new ParquetFile(new BufferedStream(stream), reading).ToTable());

    private ThriftRecord ReadFooter()
    {
        Span<byte> end = stackalloc byte[8];
        stream.Position = stream.Length - end.Length;
        stream.ReadExactly(end);
        if (!end.EndsWith("PAR1"u8))
        {
            throw end.EndsWith("PARE"u8)
                ? Formats.Unreadable("an encrypted Parquet file", reading)
                : new InvalidDataException("its end is missing");
        }

        stream.Position -= end.Length + BinaryPrimitives.ReadUInt32LittleEndian(end);
        return ThriftRecord.Read(stream);
    }

    private TypedTable ToTable()
    {
        long rows = groups.Sum(group => Math.Abs(group.Required(3)));
        reading.CheckCells(rows);
        return new TypedTable(Rows(), Array.ConvertAll(columns, column => column.Name), reading)
        {
            DeclaredRows = rows,
            BeforeBody = Narrow,
            AfterBody = _ => ReportZones(),
        };
    }

    private void Narrow(ColumnPlan plan)
    {
        for (int slot = 0; slot < plan.Width; slot++)
        {
            // Among a wide table's units, a column of another kind is left out as one of remarks is.
            ParquetColumn column = columns[plan.Kept[slot]];
            bool isNeeded = slot < plan.Labels || reading.Layout == Layout.Long;
            if (faults[plan.Kept[slot]] is not null || (isNeeded && column.OtherKind is not null))
            {
                throw faults[plan.Kept[slot]] ?? Unreadable(column, $"it holds {column.OtherKind}");
            }
        }

        if (plan.Sieve?.Columns.Select(index => faults[index]).FirstOrDefault(fault => fault is not null) is { } first)
        {
            throw first;
        }

        int[] unused = Array.FindAll(
            wanted, index => plan.Slots[index] == ColumnPlan.Skipped && plan.Sieve?.Tests(index) != true);
        Array.ForEach(unused, index => fields[index] = Field.None);
        wanted = [.. wanted.Except(unused)];
        isInBody = true;
    }

    private IEnumerable<Field[]> Rows()
    {
        foreach (ThriftRecord group in groups)
        {
            ThriftRecord[] chunks = group.Records(1);
            var pages = new ColumnPages?[columns.Length];
            for (long row = group.Required(3); row > 0; row--)
            {
                foreach (int index in wanted)
                {
                    fields[index] = faults[index] is null ? Read(index, chunks, pages) : fields[index];
                }

                yield return fields;
            }
        }
    }

    /// <summary>A fault in the head waits until it is known whether its column is used.</summary>
    private Field Read(int index, ThriftRecord[] chunks, ColumnPages?[] pages)
    {
        ParquetColumn column = columns[index];
        try
        {
            return (pages[index] ??= new ColumnPages(stream, chunks[column.Leaf], column, CountUnpacked)).Next();
        }
        catch (Exception fault)
        {
            string cause = fault is NotSupportedException or InvalidDataException
                ? fault.Message
                : $"its pages do not decode ({Phrase.Quote(fault.Message)})";
            PanelException error = faults[index] = fault as PanelException ?? Unreadable(column, cause, fault);
            return isInBody ? throw error : Field.Of("(cannot be read)");
        }
    }

    private void CountUnpacked(long bytes)
    {
        GzipSource.CheckUnpacked(checked(unpacked + bytes), stream.Length, reading);
        unpacked += bytes;
    }

    private PanelException Unreadable(ParquetColumn column, string cause, Exception? fault = null) => reading.Error(
        "unreadable-column",
        $"the column {Phrase.Quote(column.Name)} cannot be read: {cause}. "
        + "Write it again as plain numbers, text or dates, or save the table as CSV.",
        new() { Column = column.Name },
        fault);

    private void ReportZones()
    {
        if (wanted.Any(index => columns[index].HasZonedTimes))
        {
            reading.Warn(
                "utc-times",
                "Times with a zone were read in UTC, which can put them on another day than the local one. "
                + "If that matters, store them as dates or without a zone.");
        }
    }
}
