using Parquet;
using Parquet.Schema;

namespace Fspda.IO.Tests;

/// <summary>Writes typed columns as a Parquet file with two rows to a group.</summary>
internal sealed class ParquetTable
{
    private readonly List<DataField> fields = [];
    private readonly List<Func<ParquetRowGroupWriter, Range, Task>> writers = [];
    private int rows;

    public ParquetTable Text(string name, string[] cells)
    {
        var field = new DataField<string>(name);
        return Add(field, cells.Length, (group, range) => group.WriteAsync(field, cells[range]));
    }

    public ParquetTable Required<T>(string name, T[] cells)
        where T : struct
    {
        var field = new DataField<T>(name);
        return Add(field, cells.Length, (group, range) => group.WriteAsync(field, new ReadOnlyMemory<T>(cells[range])));
    }

    public ParquetTable Optional<T>(string name, T?[] cells)
        where T : struct
    {
        var field = new DataField<T?>(name);
        return Add(
            field, cells.Length, (group, range) => group.WriteAsync(field, new ReadOnlyMemory<T?>(cells[range])));
    }

    public byte[] Write() => Task.Run(async () =>
    {
        var bytes = new MemoryStream();
        var schema = new Parquet.Schema.ParquetSchema(fields);
        await using (ParquetWriter writer = await ParquetWriter.CreateAsync(schema, bytes))
        {
            for (int first = 0; first < rows; first += 2)
            {
                using ParquetRowGroupWriter group = writer.CreateRowGroup();
                foreach (Func<ParquetRowGroupWriter, Range, Task> write in writers)
                {
                    await write(group, first..Math.Min(first + 2, rows));
                }
            }
        }

        return bytes.ToArray();
    }).GetAwaiter().GetResult();

    private ParquetTable Add(DataField field, int count, Func<ParquetRowGroupWriter, Range, Task> write)
    {
        fields.Add(field);
        writers.Add(write);
        rows = count;
        return this;
    }
}
