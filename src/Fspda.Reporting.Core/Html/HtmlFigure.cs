namespace Fspda.Reporting;

/// <summary>
/// A chart in the report. It is laid out twice, and the style sheet shows the layout that suits the screen, since a
/// page-wide drawing shrunk to a phone has text too small to read.
/// </summary>
internal static class HtmlFigure
{
    public static void Write(HtmlBuilder html, Chart chart)
    {
        string readout = chart.Readout is null ? "" : $" data-readout=\"{Markup.Escape(Json(chart.Readout))}\"";
        html.Raw($"<figure id=\"{chart.Name}\"{readout}>\n");
        html.Element("figcaption", chart.Title);
        html.Raw(SvgWriter.Inline(chart.Lay(Chart.PageWidth, standsAlone: false), "page"));
        html.Raw(SvgWriter.Inline(chart.Lay(Chart.PhoneWidth, standsAlone: false), "phone"));
        html.Element("p", chart.Note, "note");
        html.Raw("</figure>\n");
    }

    private static string Json(Readout readout) => JsonOutput.Write(indented: false, json =>
    {
        json.Texts("labels", readout.Labels);
        json.Numbers("places", readout.Stops.Select(stop => Math.Round(stop.Place, 5)));

        // One string for each stop keeps the file small. The texts are numbers and periods, which hold no bar.
        json.Texts("stops", readout.Stops.Select(stop => string.Join('|', stop.Values.Prepend(stop.Heading))));
    });
}
