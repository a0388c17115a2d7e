namespace Fspda.Reporting;

/// <summary>The few ANSI styles in use, which do nothing when colour is off.</summary>
internal sealed class TerminalStyle(bool color)
{
    /// <summary>A summary's text made harmless, with the ASCII minus that people paste into other programs.</summary>
    public static string Plain(string text) => SafeText.Line(text).Replace(Digits.Minus, '-');

    public string Bold(string text) => Apply("1", text);

    public string Faint(string text) => Apply("2", text);

    public string Accent(string text) => Apply("36", text);

    private string Apply(string code, string text) => color && text.Length > 0 ? $"\e[{code}m{text}\e[0m" : text;
}
