using System.Globalization;

namespace Fspda.IO;

/// <summary>Reads <see cref="FitOptions.Holidays"/> from a table in any format that holds a panel.</summary>
public static class HolidayReader
{
    private const int MostColumns = 8;
    private const string Example = "such as 2024-12-25,Christmas,1,2";

    /// <summary>What a header may call the date, the name, and the days before and after.</summary>
    private static readonly string[][] Headings =
    [
        ["date", "ds", "day"], ["name", "holiday", "event"], ["before", "lower_window"], ["after", "upper_window"],
    ];

    /// <summary>
    /// Each row's date, and maybe a name and the numbers of days before and after it. They come in that order, unless a
    /// header calls them <c>date</c>, <c>name</c>, <c>before</c> and <c>after</c>, or as Prophet does.
    /// </summary>
    /// <exception cref="PanelException">The file cannot be read, or a row is not a holiday.</exception>
    public static IReadOnlyList<Holiday> Read(Input input)
    {
        ArgumentNullException.ThrowIfNull(input);
        var reading = new Reading(input.Name, new ReadOptions());
        return input.Read(bytes => PanelReader.Open(bytes, reading, table => Read(table, reading)), false).Content;
    }

    private static List<Holiday> Read(Table table, Reading reading)
    {
        // Rows of text may differ in length, but a typed table has no cell beyond its last column.
        int width = table is TypedTable
            ? table.ColumnNames?.Length ?? table.Head.Select(row => row.Cells.Length).DefaultIfEmpty(1).Min()
            : MostColumns;
        List<Line> lines = table.ColumnNames is string[] names ? [new Line(1, names)] : [];
        foreach (Block block in table.ReadBody(new ColumnPlan(labels: width)))
        {
            lines.AddRange(Enumerable.Range(0, block.End)
                .Select(i => new Row(block, i))
                .Where(row => row.CountFilled() > 0)
                .Select(row => new Line(row.Line, [.. Enumerable.Range(0, width).Select(row.Text)])));
        }

        int[] slots = [0, 1, 2, 3];
        if (lines is [Line header, ..]
            && (table.ColumnNames is not null || !Array.Exists(header.Cells, cell => cell.Any(char.IsAsciiDigit))))
        {
            slots = Slots(header, reading);
            lines.RemoveAt(0);
        }

        if (lines.Count == 0)
        {
            throw reading.Error("no-data", $"there is no holiday in it. Give a row for each, {Example}.");
        }

        DateOrder order = Order(lines, slots[0], reading);
        return lines.ConvertAll(line => new Holiday(
            Date(line[slots[0]], order) ?? throw Wrong(reading, line, "a date", line[slots[0]]),
            line[slots[1]] is "" ? null : line[slots[1]],
            Days(line, slots[2], reading, mayBeNegative: true),
            Days(line, slots[3], reading, mayBeNegative: false)));
    }

    /// <summary>A single column is the dates, whatever it is called. No other may go unread.</summary>
    private static int[] Slots(Line header, Reading reading)
    {
        if (header.Cells.Skip(1).All(cell => cell == ""))
        {
            return [0, 1, 2, 3];
        }

        int[] slots = Array.ConvertAll(
            Headings, names => Array.FindIndex(header.Cells, cell => names.Contains(cell.ToLowerInvariant())));
        string? unknown = header.Cells.Where((cell, slot) => cell != "" && !slots.Contains(slot)).FirstOrDefault();
        return slots[0] >= 0 && unknown is null ? slots : throw Wrong(
            reading, header, "a column named date, and maybe name, before and after", unknown ?? header[0]);
    }

    private static DateOnly? Date(string text, DateOrder order) =>
        PeriodSpelling.ReadOne(text, order, PeriodSpelling.UsualPivot) is { Frequency: Frequency.Day } day
            ? DateOnly.FromDayNumber((int)day.Ordinal)
            : null;

    private static DateOrder Order(List<Line> lines, int slot, Reading reading)
    {
        int Count(DateOrder order) => lines.Count(line => Date(line[slot], order) is not null);
        (int dayFirst, int monthFirst) = (Count(DateOrder.DayFirst), Count(DateOrder.MonthFirst));
        Line? open = lines.Find(line => Date(line[slot], DateOrder.DayFirst) != Date(line[slot], DateOrder.MonthFirst));
        return dayFirst == monthFirst && open is not null
            ? throw Wrong(reading, open, "dates whose day and month cannot be swapped, as in 2024-03-01", open[slot])
            : monthFirst > dayFirst ? DateOrder.MonthFirst : DateOrder.DayFirst;
    }

    /// <summary>Prophet writes the days before as a negative number.</summary>
    private static int Days(Line line, int slot, Reading reading, bool mayBeNegative) =>
        line[slot] == "" ? 0
        : double.TryParse(line[slot], NumberStyles.Float, CultureInfo.InvariantCulture, out double days)
            && double.IsInteger(days) && Math.Abs(days) <= 366 && (mayBeNegative || days >= 0) ? (int)Math.Abs(days)
        : throw Wrong(reading, line, "a whole number of days from 0 to 366", line[slot]);

    private static PanelException Wrong(Reading reading, Line line, string wanted, string found) => reading.Error(
        "bad-holidays",
        line.Number,
        $"{Mention.Of("holidays")} needs {wanted}, but found {Phrase.Quote(found)}. Give a row for each holiday: its "
        + $"date, and maybe a name and the days before and after, {Example}.");

    private sealed record Line(int Number, string[] Cells)
    {
        public string this[int slot] => Cells.ElementAtOrDefault(slot) ?? "";
    }
}
