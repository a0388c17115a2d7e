using System.Text.Json.Nodes;

namespace Fspda.Cli.Serving;

/// <summary>JSON from sequences, without the reflection that native code lacks.</summary>
internal static class Nodes
{
    public static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> value) => new([.. items.Select(value)]);

    public static JsonArray Texts(IEnumerable<string> texts) => Array(texts, text => text);

    public static JsonObject Object<T>(IEnumerable<T> items, Func<T, string> name, Func<T, JsonNode?> value) =>
        new(items.Select(item => KeyValuePair.Create(name(item), value(item))));
}
