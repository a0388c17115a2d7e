using System.Text.Json;
using Apache.Arrow.Types;
using Schema = Apache.Arrow.Schema;

namespace Fspda.IO;

/// <summary>What pandas and Arrow note beside a table's columns: their zones, their periods and its index.</summary>
internal sealed class FrameMetadata
{
    /// <summary>What pandas calls an index without a name.</summary>
    private const string Unnamed = "__index_level_0__";

    private readonly Dictionary<string, string> periods = [];
    private readonly List<string> index = [Unnamed];
    private (string? Name, long Start, long Stop, long Step)? range;

    /// <summary>Reads pandas' JSON and Arrow's schema, either of which a file may lack.</summary>
    public FrameMetadata(string? pandas, Schema? schema)
    {
        if (!string.IsNullOrEmpty(pandas))
        {
            ReadPandas(Parse(pandas));
        }

        foreach (Apache.Arrow.Field field in schema?.FieldsList ?? [])
        {
            string name = TextEncoding.Trim(field.Name);
            if ((field.DataType is DictionaryType coded ? coded.ValueType : field.DataType) is TimestampType stamp)
            {
                Zones[name] = stamp.Timezone ?? "";
            }

            if (field.Metadata?.GetValueOrDefault("ARROW:extension:name") == "pandas.period")
            {
                periods[name] = Text(Parse(field.Metadata["ARROW:extension:metadata"]), "freq") ?? "";
            }
        }
    }

    /// <summary>The zone of each column of times, which is empty where they are said to have none.</summary>
    public Dictionary<string, string> Zones { get; } = [];

    /// <summary>How a column's whole numbers become periods, or null if they are none.</summary>
    public Func<long, Field>? Periods(string column) =>
        periods.TryGetValue(column, out string? frequency) ? PandasPeriods.Reader(frequency) : null;

    /// <summary>pandas stores its index last, where it would pass for a unit.</summary>
    public IEnumerable<T> IndexFirst<T>(IEnumerable<T> columns, Func<T, string> name) =>
        columns.OrderBy(column => !index.Contains(name(column)));

    /// <summary>A RangeIndex is not stored, but described. It is a column unless it only numbers the rows.</summary>
    public (string Name, Func<long, Field> Cells)? Range(Func<long> rows, IEnumerable<string> columns)
    {
        if (range is not (var name, long start, long stop, long step) || columns.Contains(name ?? Unnamed))
        {
            return null;
        }

        bool isData = name is null
            ? start is >= 1500 and <= 2200 && stop is >= 1500 and <= 2200
            : (start, step) != (0, 1) || ColumnTraits.NamesTime(name);

        // The description outlives a filter of the rows.
        return isData && Math.Ceiling(((double)stop - start) / step) == rows()
            ? (name ?? Unnamed, row => Field.Of(start + (row * step)))
            : null;
    }

    /// <summary>Python writes NaN among a frame's own attributes, which is no JSON.</summary>
    private static JsonElement Parse(string json) =>
        JsonElement.Parse(json.Replace(": NaN", ": null", StringComparison.Ordinal));

    private static JsonElement Member(JsonElement record, string name) =>
        record.ValueKind == JsonValueKind.Object && record.TryGetProperty(name, out JsonElement found)
            ? found
            : default;

    private static string? Text(JsonElement record, string name) =>
        Member(record, name) is { ValueKind: JsonValueKind.String } text ? TextEncoding.Trim(text.GetString()!) : null;

    private static JsonElement[] Items(JsonElement record, string name) =>
        Member(record, name) is { ValueKind: JsonValueKind.Array } list ? [.. list.EnumerateArray()] : [];

    private void ReadPandas(JsonElement frame)
    {
        foreach (JsonElement level in Items(frame, "index_columns"))
        {
            long Number(string name) => Member(level, name).GetInt64();
            if (level.ValueKind == JsonValueKind.String)
            {
                index.Add(level.GetString()!);
            }
            else if (Text(level, "kind") == "range")
            {
                range = (Text(level, "name"), Number("start"), Number("stop"), Number("step"));
            }
        }

        foreach (JsonElement column in Items(frame, "columns"))
        {
            string name = Text(column, "field_name") ?? Text(column, "name") ?? "";
            if (Text(column, "pandas_type") is "datetime" or "datetimetz")
            {
                Zones[name] = Text(Member(column, "metadata"), "timezone") ?? "";
            }

            if (Text(column, "numpy_type") is ['p', 'e', 'r', 'i', 'o', 'd', '[', .. string frequency, ']'])
            {
                periods[name] = frequency;
            }
        }
    }
}
