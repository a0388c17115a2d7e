namespace Fspda.Reporting;

/// <summary>The JSON documents. Their paths are a promise, recorded in docs/schema.json.</summary>
internal static class Documents
{
    private const int SchemaVersion = 1;

    /// <summary>The members that all results have, around this one's own.</summary>
    public static string Result(AnalysisResult result, RenderOptions options)
    {
        var kind = ResultKind.Of(result);
        return JsonOutput.Write(indented: true, Members, options) + "\n";

        void Members(JsonOutput json)
        {
            json.Integer("schema_version", SchemaVersion);
            json.Text("command", result is EachResult { IsStaggered: true } ? "staggered" : kind.Name);

            // Near the beginning, so that a result of any length can be run again without reading it all.
            json.Provenance();
            kind.Json(json, result);
            json.Objects("warnings", result.Warnings, json.Diagnostic);
        }
    }

    public static string Failure(IDiagnostic error, OptionSpelling? spelling)
    {
        return JsonOutput.Write(indented: false, Members, new() { Spelling = spelling }) + "\n";

        void Members(JsonOutput json)
        {
            json.Integer("schema_version", SchemaVersion);
            json.Object("error", error, json.Diagnostic);
            json.Texts("warnings", []);
        }
    }

    public static void Diagnostic(this JsonOutput json, IDiagnostic found)
    {
        json.Text("code", found.Code);
        json.Text("message", found.Describe(json.Spelling));
        json.Object("place", found.Place, place =>
        {
            json.Text("file", place.File);
            json.Integer("line", place.Line);
            json.Text("column", place.Column);
            json.Text("unit", place.Unit);
            json.Text("period", place.Period);
            json.Text("option", place.Option);
        });
        json.Objects("remedies", found.Remedies, remedy =>
        {
            json.Text("option", remedy.Option);
            json.Texts("values", remedy.Values);
        });
    }
}
