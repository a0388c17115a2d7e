using System.Globalization;

namespace Fspda.IO;

/// <summary>Joins the columns that together name a period, such as a year and a month, into one label.</summary>
internal sealed class TimeParts
{
    private static readonly (char Letter, string[] Words)[] Kinds =
    [
        ('W', ["week", "wk", "woche", "kw", "seman", "semaine", "周", "週"]),
        ('Q', ["quart", "qtr", "trim", "季", "四半期"]),
        ('H', ["half", "semest", "halbj"]),
        ('M', ["mon", "mois", "mes", "mês", "maand", "mth", "月"]),
    ];

    private readonly char letter;

    public TimeParts(Columns columns, Reading reading)
    {
        ReadOptions options = reading.Options;
        int[] given = [.. options.TimeParts.Prepend(options.Time!).Select(name => columns.Find(name, "time"))];
        if (given.Distinct().Count() < given.Length)
        {
            throw new OptionException("invalid-option", $"{Mention.Of("time")} names one column twice.");
        }

        bool IsYear(int column) => columns.Sample(column) is [_, ..] cells
            && 2 * cells.Count(cell => Whole(cell) is >= 1000 and < 3000) > cells.Length;
        char Named(int column) => Array.Find(Kinds, kind => kind.Words.Any(word =>
            columns.Names[column].Contains(word, StringComparison.OrdinalIgnoreCase))).Letter;
        bool IsDay(int column) => columns.Names[column].ToLowerInvariant() is "day" or "d" or "tag" or "jour" or "dia";

        Columns = [.. given.OrderBy(column => IsYear(column) ? 0 : IsDay(column) ? 2 : 1)];
        Title = string.Join(" and ", Columns.Select(column => columns.Names[column]));
        string[] parts = columns.Sample(Columns[1]);
        bool areBare = 2 * parts.Count(part => Whole(part) is not null) > parts.Length;
        letter = Columns.Length == 3 ? 'M' : Named(Columns[1]) is not '\0' and char named ? named : ByWrap(columns);
        bool isSound = IsYear(Columns[0])
            ? (letter != '\0' || !areBare) && (Columns.Length == 2 || Named(Columns[1]) is 'M' or '\0')
            : Columns.Length == 2 && parts.Any(part => part.Contains(':'));
        if (!isSound)
        {
            throw reading.Error(
                "ambiguous-period",
                $"it is not clear how {Phrase.QuotedList(Columns.Select(column => columns.Names[column]))} make a "
                + $"period. {Mention.Of("time")} joins a year of four digits to a month, quarter, half or week, or to "
                + "a month and a day. Name the second column by what it counts.",
                new() { Column = columns.Names[Columns[1]], Option = "time" });
        }
    }

    /// <summary>The table's columns, the longest period first.</summary>
    public int[] Columns { get; }

    public string Title { get; }

    /// <summary>Puts each row's whole label in the first of the parts' slots.</summary>
    public void Join(Block block, int slot)
    {
        Dictionary<(int, int, int), double> labels = [];
        for (int index = block.Start; index < block.End; index++)
        {
            var row = new Row(block, index);
            int Code(int part) =>
                part < Columns.Length && Cell.IsText(row[slot + part]) ? Cell.TextIndex(row[slot + part]) : -1;
            if (!labels.TryGetValue((Code(0), Code(1), Code(2)), out double label))
            {
                string text = Label(row.Text(slot), row.Text(slot + 1), Columns.Length > 2 ? row.Text(slot + 2) : null);
                label = text.Length == 0 ? Cell.Empty : Cell.Text(block.Texts.Count);
                labels.Add((Code(0), Code(1), Code(2)), label);
                block.Texts.Add(text);
            }

            block.Cells[row.Offset + slot] = label;
        }
    }

    private static int? Whole(string text) =>
        int.TryParse(text.EndsWith(".0", StringComparison.Ordinal) ? text[..^2] : text, NumberStyles.None,
            CultureInfo.InvariantCulture, out int number) ? number : null;

    /// <summary>The kind that bare numbers show by where they start again in the next year.</summary>
    private char ByWrap(Columns columns)
    {
        (int? Year, int? Part)[] dates =
            [.. columns.Rows.Select(row => (Whole(row[Columns[0]]), Whole(row[Columns[1]])))];
        bool wraps = dates.Select(date => date.Year).OfType<int>().Distinct().Count() > 1;
        return (wraps ? dates.Max(date => date.Part) : null) switch
        {
            4 => 'Q',
            12 => 'M',
            52 or 53 => 'W',
            _ => '\0',
        };
    }

    private string Label(string year, string part, string? day)
    {
        year = Whole(year)?.ToString(CultureInfo.InvariantCulture) ?? year;
        return (Whole(part), letter, day) switch
        {
            (int month, _, not null) when Whole(day) is int date => $"{year}-{month:00}-{date:00}",
            (_, _, not null) => $"{day} {part} {year}".Trim(),
            (int month, 'M', _) => $"{year}M{month:00}",
            (int week, 'W', _) => $"{year}-W{week:00}",
            (int number, 'Q' or 'H', _) => $"{year}{letter}{number}",
            _ when part.Length == 0 && Whole(year) is not null => $"{year} (blank)",
            _ => $"{year} {part}".Trim(),
        };
    }
}
