using System.Numerics;
using Apache.Arrow;
using Apache.Arrow.Arrays;
using Apache.Arrow.Types;

namespace Fspda.IO;

/// <summary>Turns one column of each of an Arrow file's batches into cells.</summary>
internal sealed class ArrowCells(string name, FrameMetadata metadata, Reading reading)
{
    private readonly Func<long, Field> whole = metadata.Periods(name) ?? StoredValues.Whole;

    private readonly Func<long, Field> moment = metadata.Zones.GetValueOrDefault(name) is [_, ..] zone
        ? new Clock(name, zone, reading).Show
        : Clock.Walls();

    /// <summary>The last dictionary and its cells, since most files have one for all batches.</summary>
    private (ArrayData? Data, Dictionary<long, Field> Cells) words = (null, []);

    public string Name => name;

    /// <summary>What the column holds, if that is neither numbers, text nor dates.</summary>
    public string? OtherKind { get; private set; }

    /// <summary>Gives the cell in each row.</summary>
    public Func<int, Field> Of(IArrowArray array)
    {
        Func<int, Field> value = Values(array);
        return array.NullCount == 0 || array is NullArray ? value : row => array.IsNull(row) ? Field.None : value(row);
    }

    private static long PerSecond(IArrowArray array) => ((TimeBasedType)array.Data.DataType).Unit switch
    {
        TimeUnit.Second => 1,
        TimeUnit.Millisecond => 1000,
        TimeUnit.Microsecond => 1_000_000,
        _ => 1_000_000_000,
    };

    private static Func<int, long>? Integers(IArrowArray array) => array switch
    {
        PrimitiveArray<sbyte> numbers => row => numbers.Values[row],
        PrimitiveArray<byte> numbers => row => numbers.Values[row],
        PrimitiveArray<short> numbers => row => numbers.Values[row],
        PrimitiveArray<ushort> numbers => row => numbers.Values[row],
        PrimitiveArray<int> numbers => row => numbers.Values[row],
        PrimitiveArray<uint> numbers => row => numbers.Values[row],
        PrimitiveArray<long> numbers => row => numbers.Values[row],
        PrimitiveArray<ulong> numbers => row => (long)numbers.Values[row],
        _ => null,
    };

    private static Func<int, Field> Decimals(IArrowArray array, int scale) =>
        row => StoredValues.Scaled(new BigInteger(((FixedSizeBinaryArray)array).GetBytes(row)), scale);

    private Func<int, Field> Values(IArrowArray array) => (array, Integers(array)) switch
    {
        (NullArray, _) => _ => Field.None,
        (DoubleArray numbers, _) => row => Number(numbers.Values[row]),
        (FloatArray numbers, _) => row => Number(numbers.Values[row]),
        (HalfFloatArray numbers, _) => row => Number((double)numbers.Values[row]),
        (UInt64Array numbers, _) => row => StoredValues.Whole(new BigInteger(numbers.Values[row])),
        (BooleanArray truths, _) => row => Field.Of(truths.GetValue(row) == true ? "true" : "false"),
        (Date32Array, { } days) => row => moment(days(row) * Clock.SecondsPerDay),
        (Date64Array, { } ticks) => row => moment(StoredValues.Seconds(ticks(row), 1000)),
        (TimestampArray, { } ticks) => row => moment(StoredValues.Seconds(ticks(row), PerSecond(array))),
        (Time32Array or Time64Array, { } ticks) => row => StoredValues.TimeOfDay(ticks(row), PerSecond(array)),
        (not (DurationArray or YearMonthIntervalArray), { } numbers) => row => whole(numbers(row)),
        (Decimal32Array numbers, _) => Decimals(array, numbers.Scale),
        (Decimal64Array numbers, _) => Decimals(array, numbers.Scale),
        (Decimal128Array numbers, _) => Decimals(array, numbers.Scale),
        (Decimal256Array numbers, _) => Decimals(array, numbers.Scale),
        (BinaryArray texts, _) => row => StoredValues.Text(texts.GetBytes(row)),
        (LargeBinaryArray texts, _) => row => StoredValues.Text(texts.GetBytes(row)),
        (BinaryViewArray texts, _) => row => StoredValues.Text(texts.GetBytes(row)),
        (FixedSizeBinaryArray texts, _) => row => StoredValues.Text(texts.GetBytes(row)),
        (DictionaryArray coded, _) => Coded(coded),
        (RunEndEncodedArray runs, _) when Of(runs.Values) is var values => row => values(runs.FindPhysicalIndex(row)),
        _ => Other(array),
    };

    /// <summary>A NaN may have a payload, which must not pass for one of a cell's tags.</summary>
    private static Field Number(double number) => double.IsNaN(number) ? Field.None : Field.Of(number);

    private Func<int, Field> Coded(DictionaryArray coded)
    {
        (Func<int, long> codes, Func<int, Field> word) = (Integers(coded.Indices)!, Of(coded.Dictionary));
        if (words.Data != coded.Dictionary.Data)
        {
            words = (coded.Dictionary.Data, []);
        }

        Dictionary<long, Field> cells = words.Cells;
        return row => cells.TryGetValue(codes(row), out Field cell) ? cell : cells[codes(row)] = word((int)codes(row));
    }

    private Func<int, Field> Other(IArrowArray array)
    {
        IArrowType type = array.Data.DataType;
        OtherKind = type is NestedType ? "lists or records" : $"values of the type {type.Name}";
        Field note = Field.Of($"({OtherKind})");
        return _ => note;
    }
}
