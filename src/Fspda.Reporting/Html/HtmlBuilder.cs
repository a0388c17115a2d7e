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

    public void Elements(string tag, IEnumerable<string> texts)
    {
        foreach (string text in texts)
        {
            Element(tag, text);
        }
    }

    /// <summary>A list item in which options are set as code, so that no line ends between their hyphens.</summary>
    public void Advice(string text)
    {
        static string Word(string word)
        {
            string option = word.TrimEnd('.', ',', ')');
            return option is ['-', '-', >= 'a' and <= 'z', ..] && option.Length <= 24
                ? $"<code>{option}</code>{word[option.Length..]}"
                : word;
        }

        Raw($"<li>{string.Join(' ', Markup.Escape(text).Split(' ').Select(Word))}</li>\n");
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

    private static string Opening(string tag, string cssClass) =>
        cssClass.Length == 0 ? $"<{tag}>" : $"<{tag} class=\"{cssClass}\">";
}
