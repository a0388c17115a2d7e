using System.Reflection;
using System.Text;
using Fspda.Cli.Demo;
using Fspda.Reporting;

namespace Fspda.Cli.Serving;

internal sealed record Asset(string MediaType, byte[] Content);

/// <summary>All that the page can fetch. It is held in memory, so no path ever leads to the disk.</summary>
internal sealed class Assets
{
    private const string Prefix = "page/";

    private readonly Dictionary<string, Asset> byPath = [];

    public Assets(PageLimits limits)
    {
        Assembly assembly = typeof(Assets).Assembly;
        foreach (string name in assembly.GetManifestResourceNames())
        {
            if (name.StartsWith(Prefix, StringComparison.Ordinal))
            {
                using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
                Add(name[Prefix.Length..], reader.ReadToEnd());
            }
        }

        Add("report.css", ReportParts.Style);
        Add("report.js", ReportParts.Script);
        Add("catalogue.json", Catalogue.Of(limits).ToJsonString());
        byPath["/example.csv"] = new Asset("text/csv", new DemoPanel().Csv);
        byPath["/"] = byPath["/index.html"];
    }

    public Asset? Find(string path) => byPath.GetValueOrDefault(path);

    private void Add(string name, string text)
    {
        string type = Path.GetExtension(name) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            ".js" => "text/javascript",
            ".json" => "application/json",
            ".svg" => "image/svg+xml",
            _ => "text/plain",
        };
        byPath[$"/{name}"] = new Asset($"{type}; charset=utf-8", Encoding.UTF8.GetBytes(text));
    }
}
