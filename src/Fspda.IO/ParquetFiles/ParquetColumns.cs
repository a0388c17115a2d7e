using System.Globalization;
using Parquet;
using Parquet.Schema;

namespace Fspda.IO;

/// <summary>Reads the columns of one row group, whatever their types.</summary>
internal sealed class ParquetColumns(ParquetRowGroupReader group, CancellationToken cancellation)
{
    /// <summary>Whether a cell that was asked for is a moment in UTC other than midnight.</summary>
    public bool HasZonedTimes { get; private set; }

    /// <summary>Reads a column, and gives its cells by row.</summary>
    public Func<int, Field> Read(DataField column) => Type.GetTypeCode(column.ClrType) switch
    {
        TypeCode.Double => Read<double>(column, Field.Of),
        TypeCode.Single => Read<float>(column, value => Field.Of(value)),
        TypeCode.Decimal => Read<decimal>(column, value => Field.Of(Nearest(value))),
        TypeCode.Int64 => Read<long>(column, value => Whole(value)),
        TypeCode.UInt64 => Read<ulong>(column, value => Whole(value)),
        TypeCode.Int32 => Read<int>(column, value => Field.Of(value)),
        TypeCode.UInt32 => Read<uint>(column, value => Field.Of(value)),
        TypeCode.Int16 => Read<short>(column, value => Field.Of(value)),
        TypeCode.UInt16 => Read<ushort>(column, value => Field.Of(value)),
        TypeCode.SByte => Read<sbyte>(column, value => Field.Of(value)),
        TypeCode.Byte => Read<byte>(column, value => Field.Of(value)),
        TypeCode.Boolean => Read<bool>(column, value => Field.Of(value ? "true" : "false")),
        TypeCode.DateTime => Read<DateTime>(column, value => Date(value, column)),
        _ when column.ClrType == typeof(string) || column.ClrType == typeof(ReadOnlyMemory<char>) => ReadText(column),
        _ when column.ClrType == typeof(Guid) => Read<Guid>(column, value => Field.Of(value.ToString())),
        _ => _ => Field.Of("(a type that cannot be read)"),
    };

    /// <summary>A cast may round twice, so this goes by way of the digits.</summary>
    private static double Nearest(decimal value) =>
        double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>An identifier keeps all its digits, even where a double would not.</summary>
    private static Field Whole(decimal value) =>
        new((double)value, Math.Abs(value) < 1e15m ? null : value.ToString(CultureInfo.InvariantCulture));

    private static void Wait(Func<ValueTask> start) => Task.Run(() => start().AsTask()).GetAwaiter().GetResult();

    private Field Date(DateTime value, DataField column)
    {
        HasZonedTimes |= column is DateTimeDataField { IsAdjustedToUTC: true } && value.TimeOfDay != TimeSpan.Zero;
        return Field.Of(value);
    }

    private Func<int, Field> Read<T>(DataField column, Func<T, Field> convert)
        where T : struct
    {
        if (column.IsNullable)
        {
            var optional = new T?[group.RowCount];
            Wait(() => group.ReadAsync(column, optional.AsMemory(), null, cancellation));
            return row => optional[row] is T value ? convert(value) : Field.None;
        }

        var values = new T[group.RowCount];
        Wait(() => group.ReadAsync(column, values.AsMemory(), null, cancellation));
        return row => convert(values[row]);
    }

    private Func<int, Field> ReadText(DataField column)
    {
        string?[] texts = new string?[group.RowCount];
        Wait(() => group.ReadAsync(column, texts.AsMemory(), null, cancellation));
        return row => Field.Of(texts[row]);
    }
}
