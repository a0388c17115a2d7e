using System.Text;

namespace Fspda.Reporting;

/// <summary>Builds HTML in which all text is escaped, unless it is added by <see cref="Raw"/>.</summary>
internal sealed class HtmlBuilder
{
    private readonly StringBuilder html = new();

    public void Raw(string markup) => html.Append(markup);

    /// <summary>An element that holds text, or nothing if there is none.</summary>
    public void Element(string tag, string? text, string cssClass = "")
    {
        if (text is not null)
        {
            Raw($"{Opening(tag, cssClass)}{Markup.Escape(text)}</{tag}>\n");
        }
    }

    /// <summary>The same for sentences, in which no line may end at the hyphen of a date or an option.</summary>
    public void Prose(string tag, string? text, string cssClass = "")
    {
        if (text is not null)
        {
            IEnumerable<string> words = Markup.Escape(text).Split(' ').Select(Unbroken);
            Raw($"{Opening(tag, cssClass)}{string.Join(' ', words)}</{tag}>\n");
        }
    }

    public void Prose(string tag, IEnumerable<string> texts)
    {
        foreach (string text in texts)
        {
            Prose(tag, text);
        }
    }

    public void Within(string tag, string cssClass, Action content)
    {
        Raw(Opening(tag, cssClass) + "\n");
        content();
        Raw($"</{tag}>\n");
    }

    public void Within<T>(string tag, string cssClass, IEnumerable<T> items, Action<T> content) =>
        Within(tag, cssClass, () => items.ToList().ForEach(content));

    public override string ToString() => html.ToString();

    private static string Unbroken(string word) =>
        word.Length <= 24 && word is ['-', '-', ..] or [>= '0' and <= '9', _, _, _, '-', ..]
            ? $"<span class=\"whole\">{word}</span>"
            : word;

    private static string Opening(string tag, string cssClass) =>
        cssClass.Length == 0 ? $"<{tag}>" : $"<{tag} class=\"{cssClass}\">";
}
