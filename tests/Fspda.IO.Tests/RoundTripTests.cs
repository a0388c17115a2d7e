using System.Globalization;
using System.Text;
using CsCheck;

namespace Fspda.IO.Tests;

/// <summary>A random panel, written in a random way, is read back exactly and without options to say how.</summary>
public class RoundTripTests
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private static readonly string[] UnitNames =
        ["Côte Verte", "NA", "007", "Korea, East", "a;b", "5\" disk", "Münsterau", "x|y", "North", "null", "B2"];

    private static readonly (Frequency Frequency, Func<DateTime, string> Spell)[] Spellings =
    [
        (Frequency.Year, date => Format(date, "yyyy")),
        (Frequency.Year, date => Format(date, "yyyy-12-31")),
        (Frequency.Quarter, date => $"{date.Year}-q{(date.Month + 2) / 3}"),
        (Frequency.Quarter, date => $"Q{(date.Month + 2) / 3} {date.Year}"),
        (Frequency.Quarter, date => (date.Year + ((date.Month - 1) / 12.0)).ToString(Invariant)),
        (Frequency.Month, date => $"{date.Year}m{date.Month}"),
        (Frequency.Month, date => Format(date, "yyyyMM")),
        (Frequency.Month, date => Format(date, "MMM-yy")),
        (Frequency.Month, date => Format(date, "MMMM yyyy")),
        (Frequency.Month, date => Format(date, "dd/MM/yyyy")),
        (Frequency.Month, date => Format(date.AddMonths(1).AddDays(-1), "M/d/yyyy")),
        (Frequency.Week, date => $"{ISOWeek.GetYear(date)}-W{ISOWeek.GetWeekOfYear(date):00}"),
        (Frequency.Day, date => Format(date, "dd.MM.yyyy")),
        (Frequency.Day, date => Format(date, "M/d/yy")),
        (Frequency.Day, date => Format(date, "yyyy-MM-ddT00:00:00Z")),
    ];

    private static readonly Encoding[] Encodings =
    [
        new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32,
        new UnicodeEncoding(false, false), new UnicodeEncoding(true, false), TextEncoding.Western(),
    ];

    private readonly PCG random = new(4, 1);

    [Fact]
    public void Text_in_any_layout_separator_encoding_and_number_format() => Repeat(600, rows =>
    {
        string separator = Pick(",", ";", "\t", "|", "   ");
        var numbers = new NumberFormatInfo();
        (numbers.NumberDecimalSeparator, numbers.NumberGroupSeparator) = Pick((".", ","), (",", "."), (",", "\u00A0"));
        string format = Pick("R", "N2", "E16");
        string gap = separator == "   " ? "NA" : Pick("", "NA", "NaN", "#N/A", ".", "..", ":");
        bool quoteAll = Pick(false, true);
        string Quote(string text) => quoteAll || text.Contains(separator[0]) || text.Contains('"')
            ? $"\"{text.Replace("\"", "\"\"")}\""
            : text;
        string Spell(object cell) =>
            Quote(cell is double value ? double.IsNaN(value) ? gap : value.ToString(format, numbers) : (string)cell);

        IEnumerable<string> lines = rows.Select(row => string.Join(separator, row.Select(Spell)));
        string text = string.Join(Pick("\n", "\r\n", "\r"), [Pick("", "Sales"), .. lines, "", Pick("", "Source: us")]);
        Encoding encoding = Pick(Encodings);
        byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];
        return Pick(false, true) ? Files.Gzip(bytes) : bytes;
    });

    [Fact]
    public void Workbooks() => Repeat(60, rows => WorkbookWriter.Write(("Data", rows)));

    [Fact]
    public void Stata_files() => Repeat(60, rows =>
    {
        object Stored(object cell) => cell is double.NaN ? Math.ScaleB(1, 1023) : cell;
        return new DtaWriter(Pick(113, 114, 115, 117, 118, 119), Pick(false, true)).Write(
        [
            .. rows[0].Select((name, c) => new DtaColumn(
                (string)name,
                rows[1][c] is string ? DtaType.Text : DtaType.Double,
                [.. rows.Skip(1).Select(row => Stored(row[c]))])),
        ]);
    });

    [Fact]
    public void Parquet_files() => Repeat(20, rows =>
    {
        var table = new ParquetTable();
        for (int c = 0; c < rows[0].Length; c++)
        {
            object[] cells = [.. rows.Skip(1).Select(row => row[c])];
            table = cells[0] is string
                ? table.Text((string)rows[0][c], [.. cells.Cast<string>()])
                : table.Required<double>((string)rows[0][c], [.. cells.Cast<double>()]);
        }

        return table.Write();
    });

    private static string Format(DateTime date, string format) => date.ToString(format, Invariant);

    private static Period[] PeriodsFrom(DateTime start, Frequency frequency, int count)
    {
        double first = Period.FromDate(start, frequency).Ordinal;
        return [.. Enumerable.Range(0, count).Select(t => new Period(frequency, first + t))];
    }

    private void Repeat(int times, Func<object[][], byte[]> write)
    {
        for (int trial = 0; trial < times; trial++)
        {
            // Thirteen periods are the fewest that always tell day from month.
            (Frequency frequency, Func<DateTime, string> spell) = Pick(Spellings);
            DateTime start = new DateTime(1960, 1, 1).AddDays(random.Next(20_000));
            Period[] periods = PeriodsFrom(start, frequency, 13 + (int)random.Next(20));
            string[] units = Shuffled(UnitNames)[..(2 + (int)random.Next(6))];
            double[][] series = [.. units.Select(_ => periods.Select(_ => Value()).ToArray())];
            var panel = new Panel(units, periods, series);

            Layout layout = Pick(Layout.Wide, Layout.Long, Layout.UnitsInRows);
            object[][] rows = Rows(panel, layout, t => spell(periods[t].ToDate().Value));
            byte[] file = write(rows);
            string read = null;
            ReadOptions options = layout == Layout.Long ? Files.Long : null;
            Exception failure = Record.Exception(() => read = Files.Read(file, options).Show());
            string written = string.Join('\n', rows.Take(3).Select(row => string.Join('~', row)));
            Assert.True(read == panel.Show(), $"Trial {trial}: {failure?.Message ?? read}\n{written}");
        }
    }

    private object[][] Rows(Panel panel, Layout layout, Func<int, string> label)
    {
        int[] order = Shuffled([.. Enumerable.Range(0, panel.Periods.Count)]);
        IReadOnlyList<string> units = panel.Units;
        return layout switch
        {
            Layout.Wide =>
            [
                ["time", .. units],
                .. order.Select(t => (object[])[label(t), .. units.Select(unit => panel[unit][t])]),
            ],
            Layout.Long =>
            [
                ["unit", "time", "y"],
                .. order.SelectMany(t => units.Select(unit => (object[])[unit, label(t), panel[unit][t]])),
            ],
            _ =>
            [
                ["unit", .. order.Order().Select(label)],
                .. units.Select(unit => (object[])[unit, .. panel[unit].ToArray()]),
            ],
        };
    }

    private double Value() =>
        random.Next(10) == 0 ? double.NaN : Gen.Int[-500_000, 500_000].Generate(random, null, out _) / 100.0;

    private T Pick<T>(params T[] choices) => choices[random.Next((uint)choices.Length)];

    private T[] Shuffled<T>(T[] items) => [.. items.OrderBy(_ => random.Next())];
}
