namespace Fspda.IO;

/// <summary>How a Parquet column's values are stored, in the order of the format's numbers.</summary>
internal enum ParquetStorage
{
    Boolean,
    Int32,
    Int64,
    Int96,
    Float,
    Double,
    Bytes,
    FixedBytes,
}

/// <summary>What the stored values stand for.</summary>
internal enum ParquetMeaning
{
    Plain,
    Unsigned,
    Decimal,
    Date,
    TimeOfDay,
    Timestamp,
    Uuid,
    Half,
    Interval,
}

/// <summary>Reads the tree of columns, which the file lists depth first.</summary>
internal static class ParquetSchema
{
    /// <summary>The columns at the top of the tree.</summary>
    public static List<ParquetColumn> Columns(ThriftRecord[] elements)
    {
        List<ParquetColumn> columns = [];
        for (int index = 1, leaves = 0; index < elements.Length;)
        {
            columns.Add(Column(elements[index], leaves));
            for (long open = 1; open > 0; index++)
            {
                long children = elements[index].Number(5) ?? 0;
                leaves += children == 0 && elements[index].Number(1) is not null ? 1 : 0;
                open += children - 1;
            }
        }

        return columns;
    }

    private static ParquetColumn Column(ThriftRecord element, int leaf)
    {
        // A type has a newer description and an older number, and a file may give either.
        ThriftRecord? logical = element.Record(10);
        long? old = element.Number(6);
        bool Is(int kind) => logical?.Record(kind) is not null;
        ParquetMeaning meaning = old switch
        {
            _ when old == 5 || Is(5) => ParquetMeaning.Decimal,
            _ when old == 6 || Is(6) => ParquetMeaning.Date,
            _ when old is 7 or 8 || Is(7) => ParquetMeaning.TimeOfDay,
            _ when old is 9 or 10 || Is(8) => ParquetMeaning.Timestamp,
            _ when old is >= 11 and <= 14 || logical?.Record(10)?.Number(2) == 0 => ParquetMeaning.Unsigned,
            21 => ParquetMeaning.Interval,
            _ when Is(14) => ParquetMeaning.Uuid,
            _ when Is(15) => ParquetMeaning.Half,
            _ => ParquetMeaning.Plain,
        };
        ThriftRecord? unit = (logical?.Record(8) ?? logical?.Record(7))?.Record(2);
        var storage = (ParquetStorage)(element.Number(1) ?? -1);
        return new ParquetColumn(TextEncoding.Trim(element.Text(4)), leaf, storage, meaning)
        {
            IsOptional = element.Number(3) == 1,
            // The older types of timestamp are in UTC by the specification.
            IsZoned = logical?.Record(8) is ThriftRecord stamp ? stamp.Number(1) == 1 : old is 9 or 10,
            Scale = logical?.Record(5)?.Number(1) ?? element.Number(7) ?? 0,
            PerSecond = unit?.Record(3) is not null ? 1_000_000_000
                : unit?.Record(2) is not null || old is 8 or 10 ? 1_000_000
                : 1000,
            Size = storage switch
            {
                ParquetStorage.Int32 or ParquetStorage.Float => 4,
                ParquetStorage.Int64 or ParquetStorage.Double => 8,
                ParquetStorage.Int96 => 12,
                _ => (int)(element.Number(2) ?? 0),
            },
            OtherKind = element.Number(5) > 0 || element.Number(3) == 2 ? "lists or records"
                : meaning == ParquetMeaning.Interval ? "intervals"
                : storage is < ParquetStorage.Boolean or > ParquetStorage.FixedBytes ? "values of an unknown type"
                : null,
        };
    }
}
