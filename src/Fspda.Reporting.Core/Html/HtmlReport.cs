namespace Fspda.Reporting;

/// <summary>Writes a summary and its charts as one HTML file.</summary>
internal sealed class HtmlReport
{
    // Computing this would load the system's OpenSSL, which takes as long as a fit. A test gives the value.
    private const string ScriptHash = "sha256-ZHx2mrbKR0E7WObNwI1VVABUt4d86sAzT6pWZY8szHM=";

    private readonly HtmlBuilder html = new();
    private readonly Dictionary<string, Chart> charts;

    private HtmlReport(IEnumerable<Chart> charts)
    {
        this.charts = charts.ToDictionary(chart => chart.Name);
    }

    public static string Style => $$"""
        :root { color-scheme: light; {{Colours(Palette.Light)}} }
        @media screen and (prefers-color-scheme: dark) { :root { color-scheme: dark; {{Colours(Palette.Dark)}} } }
        {{Resource("report.css")}}
        """;

    public static string Script => Resource("report.js");

    public static string Write(AnalysisResult result, RenderOptions options)
    {
        Summary summary = Summaries.Of(result, options);
        HtmlReport report = Findings(summary, result, options);
        report.Provenance(options);
        return Page(summary.Title, report.html.ToString());
    }

    public static string Body(AnalysisResult result, RenderOptions options) =>
        Findings(Summaries.Of(result, options), result, options).html.ToString();

    private static HtmlReport Findings(Summary summary, AnalysisResult result, RenderOptions options)
    {
        // The user's title heads the page, so the main figure keeps its own.
        RenderOptions untitled = options with { Title = null };
        List<Chart> charts = ResultCharts.Of(result, untitled);
        if (result is FitResult && options.Placebos is not null)
        {
            charts.AddRange(ResultCharts.Of(options.Placebos, untitled));
        }

        var report = new HtmlReport(charts);
        report.Opening(summary, result.Warnings, RowsUsed.Of(options.Study));
        report.Sections(summary.Sections.Where(section => !section.IsDetail));
        report.Warnings(result.Warnings, options.Spelling);
        report.Sections(summary.Sections.Where(section => section.IsDetail));
        report.List("notes", "Notes", summary.Notes);
        return report;
    }

    /// <summary>The policy lets only this script run and nothing be fetched, whatever the page's text holds.</summary>
    private static string Page(string title, string body)
    {
        string script = $"\n{Script}\naddReadouts(document.body);\n";
        string policy = $"default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src '{ScriptHash}'";
        return $$"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{{policy}}">
            <link rel="icon" href="data:,">
            <title>{{Markup.Escape(title)}}</title>
            <style>
            {{Style}}</style>
            </head>
            <body>
            <main>
            {{body}}</main>
            <script type="module">{{script}}</script>
            </body>
            </html>

            """;
    }

    private static string Colours(Func<Ink, string> palette) =>
        string.Join(' ', Enum.GetValues<Ink>().Select(ink => $"{SvgWriter.Variable(ink)}: {palette(ink)};"));

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private void Opening(Summary summary, IReadOnlyList<Warning> warnings, string? rows)
    {
        html.Within("header", "", () =>
        {
            html.Prose("h1", summary.Title);
            html.Element("p", summary.Design, "design");
            html.Element("p", rows, "design rows");
        });
        html.Within("div", "answer", () => html.Prose("p", summary.Answer));
        if (summary.Verdict is Verdict verdict)
        {
            Verdict(verdict, warnings);
        }

        if (summary.Highlights.Count > 0)
        {
            html.Within("dl", "highlights", summary.Highlights, highlight => html.Within("div", "", () =>
            {
                html.Element("dt", highlight.Label);
                html.Element("dd", highlight.Value, highlight.Value.Length > 20 ? "value long" : "value");
                html.Element("dd", highlight.Detail);
            }));
        }

        Figures(summary.Figures);
    }

    private void Verdict(Verdict verdict, IReadOnlyList<Warning> warnings) =>
        html.Within("div", $"verdict {Phrase.Keyword(verdict.Trust)}", () =>
        {
            html.Element("strong", verdict.Label);
            html.Prose("p", verdict.Grounds);
            foreach ((int index, Warning warning) in warnings.Index()
                .Where(entry => Summaries.BearsOnTrust(entry.Item)).DistinctBy(entry => entry.Item.Code))
            {
                html.Raw($"<a href=\"#warning-{index + 1}\">{Markup.Escape(warning.Code)}</a>\n");
            }
        });

    private void Warnings(IReadOnlyList<Warning> warnings, OptionSpelling? spelling)
    {
        if (warnings.Count == 0)
        {
            return;
        }

        html.Within("section", "warnings", () =>
        {
            html.Element("h2", "Warnings");
            html.Within("ul", "", warnings.Index(), entry =>
            {
                html.Raw($"<li id=\"warning-{entry.Index + 1}\">");
                html.Element("strong", entry.Item.Code);
                html.Prose("span", entry.Item.Describe(spelling));
                html.Raw("</li>\n");
            });
        });
    }

    private void Sections(IEnumerable<Section> sections)
    {
        foreach (Section section in sections)
        {
            html.Within("section", "", () => Section(section));
        }
    }

    private void Section(Section section)
    {
        html.Element("h2", section.Title);
        html.Prose("p", section.Lead);
        if (section.Table is not null)
        {
            HtmlTable.Write(html, section.Table);
        }

        html.Prose("p", section.Remarks);
        html.Prose("pre", section.Command);
        Figures(section.Figures);
    }

    private void Figures(IReadOnlyList<string> names)
    {
        foreach (string name in names.Where(charts.ContainsKey))
        {
            HtmlFigure.Write(html, charts[name]);
        }
    }

    private void List(string cssClass, string title, IReadOnlyList<string> items)
    {
        if (items.Count > 0)
        {
            html.Within("section", cssClass, () =>
            {
                html.Element("h2", title);
                html.Within("ul", "", () => html.Prose("li", items));
            });
        }
    }

    private void Provenance(RenderOptions options) => html.Within("section", "provenance", () =>
    {
        html.Element("h2", "To reproduce this");
        html.Prose("pre", options.Command);
        (string Label, string? Value)[] facts =
            [("Program", $"fspda {Product.Version}"), ("Input", options.InputName), ("SHA-256", options.InputSha256)];
        html.Within("dl", "", facts.Where(fact => fact.Value is not null), fact =>
        {
            html.Element("dt", fact.Label);
            html.Element("dd", fact.Value);
        });
    });
}
