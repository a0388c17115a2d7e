using System.Globalization;
using System.Text;

namespace Fspda.Reporting;

/// <summary>Comma-separated values with a header row. A value that does not exist is an empty cell.</summary>
internal sealed class CsvTable<T>(IEnumerable<T> rows)
{
    private readonly List<string> headings = [];
    private readonly List<Func<T, string>> cells = [];

    public CsvTable<T> Text(string heading, Func<T, string> text) => Add(heading, row => Escape(text(row)));

    public CsvTable<T> Period(string heading, Func<T, Period> period) => Add(heading, row => period(row).ToString());

    public CsvTable<T> Flag(string heading, Func<T, bool> flag) => Add(heading, row => flag(row) ? "1" : "0");

    public CsvTable<T> Number(string heading, Func<T, double?> number) => Add(heading, row =>
        number(row) is double value && double.IsFinite(value) ? value.ToString(CultureInfo.InvariantCulture) : "");

    public override string ToString()
    {
        StringBuilder csv = new StringBuilder().AppendJoin(',', headings).Append('\n');
        foreach (T row in rows)
        {
            csv.AppendJoin(',', cells.Select(cell => cell(row))).Append('\n');
        }

        return csv.ToString();
    }

    /// <summary>A column whose cells are escaped already.</summary>
    public CsvTable<T> Add(string heading, Func<T, string> cell)
    {
        headings.Add(heading);
        cells.Add(cell);
        return this;
    }

    public static string Escape(string text)
    {
        text = SafeText.Line(text);

        // A spreadsheet runs a cell that starts with one of these as a formula, even in quotes.
        if (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..])
        {
            text = "'" + text;
        }

        // Semicolons too, since many locales' spreadsheets split at them.
        return text.AsSpan().ContainsAny(",;\"") ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }
}
