namespace Fspda.Reporting;

/// <summary>Text inside HTML or SVG.</summary>
internal static class Markup
{
    /// <summary>Safe between tags and in a quoted attribute.</summary>
    public static string Escape(string text) => SafeText.Line(text)
        .Replace("&", "&amp;")
        .Replace("<", "&lt;")
        .Replace(">", "&gt;")
        .Replace("\"", "&quot;");
}
