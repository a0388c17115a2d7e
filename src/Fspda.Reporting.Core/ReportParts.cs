namespace Fspda.Reporting;

/// <summary>
/// The report in three parts, for a page of your own to show. They need no inline style or script, so the page can
/// forbid both. The markup and its class names may change between releases.
/// </summary>
public static class ReportParts
{
    /// <summary>The style sheet, with light and dark colours.</summary>
    public static string Style => HtmlReport.Style;

    /// <summary>A module that exports <c>addReadouts(element)</c>, which gives figures their values on hover.</summary>
    public static string Script => HtmlReport.Script;

    /// <summary>The report's content as an HTML fragment, without its closing section on how to reproduce it.</summary>
    public static string Body(AnalysisResult result, RenderOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        return HtmlReport.Body(result, options ?? new());
    }
}
