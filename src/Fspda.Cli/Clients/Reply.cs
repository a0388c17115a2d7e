using System.Text;
using Fspda.Cli.Output;
using Fspda.Reporting;

namespace Fspda.Cli.Clients;

/// <summary>What a package is sent: parts, each a name and a text, both ending in NUL, which no rendering holds.</summary>
internal static class Reply
{
    /// <summary>Every form of a result, so that a package never has to run the analysis again to show or save it.</summary>
    public static string Of(AnalysisResult result, RenderOptions rendering, IEnumerable<Warning> warnings)
    {
        Func<string>[] parts =
        [
            () => Part("report", Render.Html(result, rendering)),
            () => Part("json", Render.Json(result, rendering.Spelling)),
            () => Part("summary", Render.Text(result, rendering)),
            () => Part("latex", Render.Latex(result, rendering)),
            () => string.Concat(
                Render.Figures(result, rendering).Select(figure => Part($"{figure.Name}.svg", Svg(figure)))),
        ];
        return string.Concat(parts.Select(part => part())) + Warnings(warnings, rendering.Spelling);
    }

    /// <summary>Saves a figure of an earlier reply, in the format that the path's ending names.</summary>
    public static string OfPainting(Stream svg, string path, Dialect dialect)
    {
        using var reader = new StreamReader(svg);
        var figure = Figure.FromSvg(reader.ReadToEnd());
        var files = new OutputFiles(input: null, newFolder: null);
        files.Add("path", path, figure.Draw(Enum.Parse<FigureFormat>(path[^3..], ignoreCase: true)));
        files.Write();
        return Warnings(figure.Warnings, dialect.Spell);
    }

    public static string Part(string name, string text) => $"{name}\0{text}\0";

    private static string Svg(Figure figure) => Encoding.UTF8.GetString(figure.Draw(FigureFormat.Svg));

    private static string Warnings(IEnumerable<Warning> warnings, OptionSpelling? spelling) =>
        string.Concat(warnings.Select(warning => Part("warning", Render.Failure(warning, spelling))));
}
