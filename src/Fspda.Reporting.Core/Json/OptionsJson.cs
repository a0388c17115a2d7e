using Fspda.IO;

namespace Fspda.Reporting;

/// <summary>What a result was asked: its options as resolved, and its provenance.</summary>
internal static class OptionsJson
{
    private const string Negation = "no-";

    public static void Options(this JsonOutput json, FitOptions options) => json.Object("options", () =>
    {
        var draft = new Draft(Commands.Fit) { Fit = options };
        foreach (IO.Setting row in OptionTable.All.Where(row => row.IsOfFit).DistinctBy(row => row.Name))
        {
            json.Option(row, row.Get!(draft));
        }
    });

    public static void Provenance(this JsonOutput json) => json.Object("provenance", () =>
    {
        RenderOptions rendering = json.Rendering;
        json.Text("version", Release.Version);
        json.Object("input", rendering.InputName ?? rendering.Study?.Data, name =>
        {
            json.Text("name", name);
            json.Text("sha256", rendering.InputSha256 ?? rendering.Study?.Sha256);
        });
        json.Document("study", rendering.Study?.ToJson());
    });

    /// <summary>A switch that turns something off appears as that thing: <c>"intercept": false</c>.</summary>
    private static void Option(this JsonOutput json, IO.Setting row, object? value)
    {
        switch (value)
        {
            case bool isOn when row.Name.StartsWith(Negation, StringComparison.Ordinal):
                json.Flag(row.Key[Negation.Length..], !isOn);
                break;
            case bool isOn:
                json.Flag(row.Key, isOn);
                break;
            case double number:
                json.Number(row.Key, number);
                break;
            case int or long:
                json.Integer(row.Key, value as int? ?? (long)value);
                break;
            case not null when row.TakesSeveral:
                json.Texts(row.Key, Given.Write(value) ?? []);
                break;
            default:
                json.Text(row.Key, Given.Write(value)?[0]);
                break;
        }
    }
}
