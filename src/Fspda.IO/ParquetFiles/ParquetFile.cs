using Parquet;
using Parquet.Schema;

namespace Fspda.IO;

/// <summary>A Parquet file's flat columns as a table, read one row group at a time.</summary>
internal sealed class ParquetFile(ParquetReader file, Reading reading)
{
    private const string PandasIndex = "__index_level_0__";

    public static bool Starts(ReadOnlySpan<byte> start) =>
        start is [(byte)'P', (byte)'A', (byte)'R', (byte)'1', < 0x20 and not (9 or 10 or 13), ..];

    public static Table Open(Stream stream, Reading reading)
    {
        // On the thread pool, a caller's synchronisation context cannot deadlock the wait.
        Task<ParquetReader> Start() => ParquetReader.CreateAsync(stream, null, true, reading.Options.Cancellation);
        ParquetReader file = Damage.Guard(reading, () => Task.Run(Start).GetAwaiter().GetResult());
        return Damage.Guard(reading, () => new ParquetFile(file, reading).ToTable(stream.Length));
    }

    private TypedTable ToTable(long length)
    {
        // pandas stores its index last, where it would pass for a unit.
        DataField[] columns =
        [
            .. file.Schema.Fields.OfType<DataField>()
                .Where(column => !column.IsArray)
                .OrderBy(column => column.Name != PandasIndex),
        ];
        List<Parquet.Meta.RowGroup> groups = file.Metadata!.RowGroups;
        reading.CheckCells(checked(groups.Sum(group => Math.Abs(group.NumRows)) * Math.Max(1, columns.Length - 2)));
        IEnumerable<Parquet.Meta.ColumnChunk> chunks = groups.SelectMany(group => group.Columns);
        GzipSource.CheckUnpacked(chunks.Sum(chunk => chunk.MetaData?.TotalUncompressedSize ?? 0), length, reading);
        string[] names = Array.ConvertAll(columns, column => TextEncoding.Trim(column.Name));
        return new TypedTable(Damage.Guard(reading, Rows(columns)), names, reading);
    }

    private IEnumerable<Field[]> Rows(DataField[] columns)
    {
        var fields = new Field[columns.Length];
        bool hasZonedTimes = false;
        for (int index = 0; index < file.RowGroupCount; index++)
        {
            using ParquetRowGroupReader group = file.OpenRowGroupReader(index);
            var reader = new ParquetColumns(group, reading.Options.Cancellation);
            Func<int, Field>[] cells = Array.ConvertAll(columns, reader.Read);
            for (int row = 0; row < group.RowCount; row++)
            {
                for (int column = 0; column < fields.Length; column++)
                {
                    fields[column] = cells[column](row);
                }

                yield return fields;
            }

            hasZonedTimes |= reader.HasZonedTimes;
        }

        if (hasZonedTimes)
        {
            reading.Warn(
                "utc-times",
                "Times with a zone were read in UTC, which can put them on another day than the local one. "
                + "If that matters, store them as dates or without a zone.");
        }
    }
}
