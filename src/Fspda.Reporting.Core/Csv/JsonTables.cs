using System.Globalization;
using System.Text.Json;
using Cells = System.Collections.Generic.OrderedDictionary<string, string>;

namespace Fspda.Reporting;

/// <summary>
/// A result's JSON as flat tables, each named by its path. Every list of objects or of numbers is a table, and what is
/// in no list is the one row of "result". So a table that a result gains needs nothing here.
/// </summary>
internal sealed class JsonTables
{
    private const string Root = "result";

    /// <summary>The members that say which row this is. The tables inside a row repeat them.</summary>
    private static readonly string[] Keys = ["outcome", "method", "unit", "cohort", "start", "horizon", "scenario"];

    private readonly OrderedDictionary<string, List<Cells>> tables = [];

    /// <summary>The periods of the result's series, with which every path of gaps begins.</summary>
    private readonly string[] periods;

    private JsonTables(JsonElement root)
    {
        periods = root.TryGetProperty("series", out JsonElement series) && series.ValueKind == JsonValueKind.Array
            ? [.. series.EnumerateArray().Select(point => Cell(point.GetProperty("period")))]
            : [];
        Members(root, "", "", NewRow(Root, []), []);
    }

    public static OrderedDictionary<string, string> Of(string json)
    {
        using var document = JsonDocument.Parse(json);
        return new(new JsonTables(document.RootElement).tables
            .Select(table => KeyValuePair.Create(table.Key, Csv(table.Value))));
    }

    private static string Csv(List<Cells> rows)
    {
        // An object that is null in some rows has its members' columns from the others.
        string[] all = [.. rows.SelectMany(row => row.Keys).Distinct()];
        IEnumerable<string> headings =
            all.Where(name => !Array.Exists(all, other => other.StartsWith(name + ".", StringComparison.Ordinal)));
        return headings
            .Aggregate(new CsvTable<Cells>(rows), (csv, name) => csv.Add(name, row => row.GetValueOrDefault(name, "")))
            .ToString();
    }

    private static string Cell(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Number => value.GetRawText(),
        JsonValueKind.True => "1",
        JsonValueKind.False => "0",
        JsonValueKind.String => Text(value.GetString()!),
        JsonValueKind.Array => Text(string.Join("; ", value.EnumerateArray())),
        _ => "",
    };

    /// <summary>A period such as −3 is no formula, and must stay a number.</summary>
    private static string Text(string text) => text is ['-', _, ..] && text.Skip(1).All(char.IsAsciiDigit)
        ? text
        : CsvTable<Cells>.Escape(text);

    private static string Count(int index) => (index + 1).ToString(CultureInfo.InvariantCulture);

    private static bool Holds(JsonElement list, JsonValueKind kind) =>
        list.ValueKind == JsonValueKind.Array && list.EnumerateArray().Any(item => item.ValueKind == kind);

    private Cells NewRow(string table, Cells keys)
    {
        var row = new Cells(keys);
        tables.TryAdd(table, []);
        tables[table].Add(row);
        return row;
    }

    /// <summary>Puts an object's values into a row, and its lists into tables of their own.</summary>
    private void Members(JsonElement item, string path, string prefix, Cells row, Cells keys)
    {
        foreach (JsonProperty member in item.EnumerateObject())
        {
            (string name, JsonElement value) = (member.Name, member.Value);
            if (name is "options" or "provenance" || Holds(value, JsonValueKind.Number))
            {
                continue;
            }

            if (value.ValueKind == JsonValueKind.Object)
            {
                Members(value, $"{path}{name}.", $"{prefix}{name}.", row, keys);
            }
            else if (Holds(value, JsonValueKind.Object))
            {
                Objects(value, path + name, keys);
            }
            else if (value.ValueKind != JsonValueKind.Array || Holds(value, JsonValueKind.String))
            {
                row[prefix + name] = Cell(value);
            }
        }

        Numbers([.. item.EnumerateObject().Where(member => Holds(member.Value, JsonValueKind.Number))], path, keys);
    }

    private void Objects(JsonElement list, string table, Cells keys)
    {
        string name = table[(table.LastIndexOf('.') + 1)..];
        foreach ((int index, JsonElement item) in list.EnumerateArray().Index())
        {
            if (item.ValueKind != JsonValueKind.Object)
            {
                continue;
            }

            var inner = new Cells(keys) { [$"{name}.row"] = Count(index) };
            foreach (string key in Keys)
            {
                if (item.TryGetProperty(key, out JsonElement value))
                {
                    inner[$"{name}.{key}"] = Cell(value);
                }
            }

            Members(item, table + ".", "", NewRow(table, keys), inner);
        }
    }

    /// <summary>Lists of one length in one object, such as a density's points and values, are one table.</summary>
    private void Numbers(JsonProperty[] lists, string path, Cells keys)
    {
        foreach (IGrouping<int, JsonProperty> alike in lists.GroupBy(list => list.Value.GetArrayLength()))
        {
            string name = alike.First().Name;
            Cells[] rows = [.. Enumerable.Range(0, alike.Key).Select(_ => NewRow(path + name, keys))];
            foreach (JsonProperty list in alike)
            {
                foreach ((int index, JsonElement value) in list.Value.EnumerateArray().Index())
                {
                    bool isPath = list.Name == "gaps" && index < periods.Length;
                    if (isPath)
                    {
                        rows[index]["period"] = periods[index];
                    }

                    rows[index][isPath ? "gap" : list.Name] = Cell(value);
                }
            }
        }
    }
}
