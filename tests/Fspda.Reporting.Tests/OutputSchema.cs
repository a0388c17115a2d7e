using System.Text.Json;
using Json.Schema;

namespace Fspda.Testing;

/// <summary>The published JSON Schema.</summary>
internal static class OutputSchema
{
    public static string Text { get; } = File.ReadAllText(Path.Combine(TestFiles.Root, "docs", "schema.json"));

    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    public static bool Accepts(string json) => Schema.Evaluate(JsonElement.Parse(json)).IsValid;

    public static void AssertValid(string json)
    {
        if (!Accepts(json))
        {
            var listing = new EvaluationOptions { OutputFormat = OutputFormat.List };
            EvaluationResults results = Schema.Evaluate(JsonElement.Parse(json), listing);
            Assert.Fail(string.Join('\n', results.Details
                .Where(detail => detail.Errors is not null)
                .Select(detail => $"{detail.InstanceLocation}: {string.Join("; ", detail.Errors.Values)}")));
        }
    }
}
