namespace Fspda.IO;

/// <summary>Chooses the filters that leave one series out of several in a table.</summary>
/// <param name="columns">The table's columns.</param>
/// <param name="given">The filters that are on.</param>
internal sealed class SeriesChoice(Columns columns, IReadOnlyList<RowFilter> given)
{
    private const int MostFilters = 8;

    private readonly ILookup<int, string> values = given.ToLookup(
        filter => Array.FindIndex(columns.Names, name => Names.Key(name) == Names.Key(filter.Column)),
        filter => Names.Key(filter.Value));

    /// <summary>Whether the row passes the filters that are on.</summary>
    public bool Keeps(HeadRow row) =>
        values.All(column => column.Key < 0 || column.Contains(Names.Key(row[column.Key])));

    /// <summary>Filters that leave each key once and most keys in; or none.</summary>
    public RowFilter[] Choose(List<HeadRow> rows, Func<HeadRow, string> key, int[] kinds)
    {
        Dictionary<HeadRow, string> keys = rows.ToDictionary(row => row, key);
        int CountKeys(IEnumerable<HeadRow> some) => some.DistinctBy(row => keys[row]).Count();
        int all = CountKeys(rows);
        List<int> open = [.. kinds.Where(column => !values.Contains(column))];
        List<RowFilter> filters = [];

        // Years and quarters in one file never share a period, and still cannot be read together.
        bool Varies(int column) => rows.Exists(row => row[column] != rows[0][column]);
        int Frequencies() =>
            open.FirstOrDefault(at => ColumnTraits.NamesFrequency(columns.Names[at]) && Varies(at), -1);
        while (filters.Count < MostFilters && open.Count > 0 && (CountKeys(rows) < rows.Count || Frequencies() >= 0))
        {
            // Of a code and its label, which part the rows alike, the first is taken.
            int Parts(int column) => rows.DistinctBy(row => (keys[row], row[column])).Count();
            bool isFrequency = Frequencies() >= 0;
            int column = isFrequency
                ? Frequencies()
                : open.MaxBy(at => (Parts(at), ColumnTraits.NamesSeries(columns.Names[at])));
            var kept = rows.GroupBy(row => row[column]).Where(kind => kind.Key.Length > 0)
                .Select(kind => (Value: kind.Key, Rows: kind.ToList(), Keys: CountKeys(kind)))
                .Where(kind => isFrequency || 2 * kind.Keys >= all)
                .OrderByDescending(kind => (IsTotal(kind.Value), kind.Keys))
                .FirstOrDefault();
            open.Remove(column);
            if (kept.Rows is not null && (isFrequency || Parts(column) > CountKeys(rows)))
            {
                filters.Add(new RowFilter(columns.Names[column], kept.Value));
                (rows, all) = (kept.Rows, isFrequency ? kept.Keys : all);
            }
        }

        return CountKeys(rows) == rows.Count ? [.. filters] : [];
    }

    public static bool IsTotal(string value) =>
        value is "T" or "_T" or "TOT" or "all" or "Both sexes" || ColumnTraits.NamesTotal(value);
}
