using System.Buffers;
using Apache.Arrow;
using Apache.Arrow.Compression;
using Apache.Arrow.Ipc;
using Apache.Arrow.Memory;

namespace Fspda.IO;

/// <summary>An Arrow IPC file, which Feather is too, or stream as a table. It holds one batch at a time.</summary>
internal sealed class ArrowFile
{
    private readonly Stream stream;
    private readonly Reading reading;
    private readonly (int Place, ArrowCells Cells)[] columns;
    private readonly (string Name, Func<long, Field> Cells)? range;
    private int[] wanted;

    private ArrowFile(Stream stream, Reading reading)
    {
        (this.stream, this.reading) = (stream, reading);
        using ArrowStreamReader reader = OpenReader();
        Schema schema = reader.Schema;
        var metadata = new FrameMetadata(schema.Metadata?.GetValueOrDefault("pandas"), schema);
        IEnumerable<(int Place, ArrowCells Cells)> stored = schema.FieldsList.Select((field, place) =>
            (place, new ArrowCells(TextEncoding.Trim(field.Name), metadata, reading)));
        columns = [.. metadata.IndexFirst(stored, column => column.Cells.Name)];
        wanted = [.. Enumerable.Range(0, columns.Length)];
        range = metadata.Range(
            () => Batches().Sum(batch => (long)batch.Length), columns.Select(column => column.Cells.Name));
    }

    /// <summary>How many columns come before the stored ones.</summary>
    private int Lead => range is null ? 0 : 1;

    public static bool Starts(ReadOnlySpan<byte> start) =>
        start.StartsWith("ARROW1\0\0"u8) || start is [0xFF, 0xFF, 0xFF, 0xFF, _, _, _, 0, ..];

    public static Table Open(Stream stream, Reading reading) =>
        Damage.Guard(reading, () => new ArrowFile(stream, reading).ToTable());

    /// <summary>The schema that Arrow keeps in a Parquet file, or null if the library does not know it.</summary>
    public static Schema? SchemaOf(string base64)
    {
        try
        {
            using var reader = new ArrowStreamReader(new MemoryStream(Convert.FromBase64String(base64)));
            return reader.Schema;
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            return null;
        }
    }

    private TypedTable ToTable()
    {
        IEnumerable<string> names = columns.Select(column => column.Cells.Name);
        names = range is null ? names : names.Prepend(range.Value.Name);
        return new TypedTable(Damage.Guard(reading, Rows()), [.. names], reading) { BeforeBody = Narrow };
    }

    private ArrowStreamReader OpenReader()
    {
        stream.Position = 0;
        bool isFile = stream.ReadByte() == 'A';
        stream.Position = 0;

        // Every message fills whole words. The library would take a stream cut within a length to have ended.
        var memory = new Allowance(stream.Length, reading);
        return isFile ? new ArrowFileReader(stream, memory, new CompressionCodecFactory(), leaveOpen: true)
            : stream.Length % 8 == 0 ? new ArrowStreamReader(stream, memory, new CompressionCodecFactory(), true)
            : throw new InvalidDataException("its end is missing");
    }

    private IEnumerable<RecordBatch> Batches()
    {
        using ArrowStreamReader reader = OpenReader();
        for (long rows = 0; reader.ReadNextRecordBatch() is RecordBatch batch;)
        {
            reading.CheckCells(rows += batch.Length);
            yield return batch;
        }
    }

    private void Narrow(ColumnPlan plan)
    {
        for (int slot = 0; slot < plan.Width; slot++)
        {
            // Among a wide table's units, a column of another kind is left out as one of remarks is.
            if ((slot < plan.Labels || reading.Layout == Layout.Long)
                && columns.ElementAtOrDefault(plan.Kept[slot] - Lead).Cells is { OtherKind: string kind } column)
            {
                throw Damage.InColumn(column.Name, $"it holds {kind}", reading);
            }
        }

        wanted = System.Array.FindAll(wanted, index => plan.Uses(Lead + index));
    }

    private IEnumerable<Field[]> Rows()
    {
        var fields = new Field[Lead + columns.Length];
        long line = 0;
        foreach (RecordBatch batch in Batches())
        {
            Func<int, Field>[] cells = [.. columns.Select(column => column.Cells.Of(batch.Column(column.Place)))];
            for (int row = 0; row < batch.Length; row++)
            {
                fields.AsSpan().Fill(Field.None);
                fields[0] = range?.Cells(line++) ?? Field.None;
                foreach (int index in wanted)
                {
                    fields[Lead + index] = cells[index](row);
                }

                yield return fields;
            }
        }
    }

    /// <summary>Gives the library ordinary arrays, and no more of them than the file may unpack to.</summary>
    private sealed class Allowance(long fileBytes, Reading reading) : MemoryAllocator
    {
        private long taken;

        protected override IMemoryOwner<byte> AllocateInternal(int length, out int bytesAllocated)
        {
            GzipSource.CheckUnpacked(taken += length, fileBytes, reading);
            bytesAllocated = length;
            return new Bytes(new byte[length]);
        }
    }

    private sealed class Bytes(Memory<byte> memory) : IMemoryOwner<byte>
    {
        public Memory<byte> Memory => memory;

        public void Dispose()
        {
        }
    }
}
