using System.Globalization;

namespace Fspda.IO;

/// <summary>Tells which rows <see cref="ReadOptions.Where"/> keeps. Any thread may ask.</summary>
internal sealed class RowSieve
{
    private readonly Reading reading;
    private readonly Test[]?[] tests;

    public RowSieve(string[] names, Reading reading)
    {
        this.reading = reading;
        (string Name, int Column, int Part)[] known = [.. names.SelectMany(Parts)];
        NameIndex index = reading.Index(Array.ConvertAll(known, label => label.Name), "column");
        tests = new Test[names.Length][];
        foreach (var filters in reading.Options.Where.GroupBy(filter => known[index.Find(filter.Column, "where")]))
        {
            (string name, int column, int part) = filters.Key;
            var test = new Test(name, part, [.. filters.Select(filter => filter.Value.Trim())]);
            tests[column] = [.. tests[column] ?? [], test];
        }

        Columns = [.. Enumerable.Range(0, names.Length).Where(Tests)];
    }

    /// <summary>The table's columns that are tested.</summary>
    public int[] Columns { get; }

    /// <summary>Whether a row of the body has passed every test.</summary>
    public bool HasKeptRow { get; set; }

    public bool Tests(int column) => column < tests.Length && tests[column] is not null;

    /// <summary>Whether a tested column's cell passes, by its text or by the code that the text labels.</summary>
    public bool Passes(int column, string cell, double code = double.NaN)
    {
        bool passes = true;
        lock (tests)
        {
            foreach (Test test in tests[column]!)
            {
                passes &= test.Passes(cell, code);
            }
        }

        return passes;
    }

    public bool Passes(HeadRow row) => Array.TrueForAll(Columns, column => Passes(column, row[column]));

    public bool Passes(Field[] row)
    {
        bool passes = true;
        foreach (int column in Columns)
        {
            passes &= Passes(column, row[column].ToString(), row[column].IsDate ? double.NaN : row[column].Number);
        }

        HasKeptRow |= passes;
        return passes;
    }

    /// <summary>Refuses a value that no row has, which is most likely a slip.</summary>
    public void Verify()
    {
        foreach (Test test in Columns.SelectMany(column => tests[column]!))
        {
            if (test.Unmatched is string value)
            {
                string[] near = [.. Names.Nearest(value, [.. test.Seen])];
                throw reading.Error(
                    "unknown-value",
                    $"no row matches {Mention.Of("where", $"{test.Name}={value}")}. The column holds "
                    + $"{Phrase.QuotedList([.. near.Union(test.Seen)])}.",
                    new() { Column = test.Name, Option = "where" });
            }
        }

        if (!HasKeptRow)
        {
            throw reading.Error(
                "no-data",
                $"each value in {Mention.Of("where")} has rows, but no row matches in all the columns. Drop a filter.");
        }
    }

    private static IEnumerable<(string Name, int Column, int Part)> Parts(string name, int column) =>
        RowLabels.IsEurostatKey(name)
            ? name[..name.IndexOf('\\')].Split(',').Select((part, place) => (part, column, place))
            : [(name, column, -1)];

    private sealed class Test(string name, int part, string[] values)
    {
        private const int MostSeen = 1000;
        private readonly string[] keys = Array.ConvertAll(values, Names.Key);
        private readonly double[] numbers = Array.ConvertAll(values, Number);
        private readonly bool[] matched = new bool[values.Length];
        private readonly Dictionary<string, bool> seen = [];

        public string Name => name;

        public IEnumerable<string> Seen => seen.Keys.Where(cell => cell.Length > 0);

        public string? Unmatched => values.ElementAtOrDefault(Array.IndexOf(matched, false));

        public bool Passes(string cell, double code)
        {
            cell = part < 0 ? cell : cell.Split(',').ElementAtOrDefault(part) ?? "";
            if (!seen.TryGetValue(cell, out bool passes))
            {
                (string key, double number) = (Names.Key(cell), double.IsNaN(code) ? Number(cell) : code);
                for (int i = 0; i < values.Length; i++)
                {
                    bool matches = keys[i] == key || numbers[i] == number
                        || (!double.IsNaN(code) && Names.Key(values[i] + ValueLabels.Suffix(code)) == key);
                    (matched[i], passes) = (matched[i] || matches, passes || matches);
                }

                _ = seen.Count < MostSeen && seen.TryAdd(cell, passes);
            }

            return passes;
        }

        /// <summary>Codes such as 01, 1.10 and 1E5 are text: they differ from 1, 1.1 and 100000.</summary>
        private static double Number(string text) =>
            (text.Contains('.') && text.TrimEnd('0') is [.., '.'] whole ? whole[..^1] : text) is string bare
            && double.TryParse(bare, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && number.ToString(CultureInfo.InvariantCulture) == bare
                ? number
                : double.NaN;
    }
}
