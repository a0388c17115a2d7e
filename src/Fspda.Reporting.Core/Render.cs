namespace Fspda.Reporting;

/// <summary>
/// Turns a result into text, data, tables, figures or a report. Nothing here depends on the locale, lines end in a
/// line feed, and names from the user's file stay plain text in every format.
/// </summary>
public static class Render
{
    /// <summary>A summary for a terminal. It points to the result's warnings but does not repeat them.</summary>
    public static string Text(AnalysisResult result, RenderOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        options ??= new();
        return TerminalPage.Write(Summaries.Of(result, options), options);
    }

    /// <summary>The whole result as JSON. Numbers round-trip, and one that does not exist is null.</summary>
    public static string Json(AnalysisResult result) => Json(result, null);

    /// <summary>The same, with a front end's spelling of options in messages, and its commands.</summary>
    public static string Json(AnalysisResult result, RenderOptions? options) =>
        Documents.Result(result, options ?? new());

    /// <summary>An error as one line of JSON, with its code, place and remedies.</summary>
    public static string Failure(IDiagnostic error, OptionSpelling? spelling = null)
    {
        ArgumentNullException.ThrowIfNull(error);
        return Documents.Failure(error, spelling);
    }

    /// <summary>The result's main table as CSV, with a header row.</summary>
    public static string Csv(AnalysisResult result) => ResultKind.Of(result).Csv(result);

    /// <summary>
    /// Every table of the result's JSON as CSV, by its path there, such as <c>series</c> or <c>in_space.gaps</c>. What
    /// is in no list is the one row of <c>result</c>. A table without rows is left out.
    /// </summary>
    public static IReadOnlyDictionary<string, string> Tables(AnalysisResult result, RenderOptions? options = null) =>
        JsonTables.Of(Json(result, options));

    /// <summary>The result's warnings for a person to read: those that follow from another are joined to it.</summary>
    public static IReadOnlyList<Warning> Warnings(AnalysisResult result, RenderOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        return RelatedWarnings.Joined(result.Warnings, options?.Spelling);
    }

    /// <summary>Tables to <c>\input</c> into a document that loads the booktabs package.</summary>
    public static string Latex(AnalysisResult result, RenderOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        return LatexTables.Write(Summaries.Of(result, options ?? new()));
    }

    /// <summary>A report in one HTML file, which makes no network request.</summary>
    public static string Html(AnalysisResult result, RenderOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        return HtmlReport.Write(result, options ?? new());
    }

    /// <summary>The result's figures, the main one first.</summary>
    public static IReadOnlyList<Figure> Figures(AnalysisResult result, RenderOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(result);
        return [.. ResultCharts.Of(result, options ?? new()).Select(chart => new Figure(chart))];
    }
}
