namespace Fspda.IO;

/// <summary>Works out from some rows how to leave one for each unit and period: join, keep or combine.</summary>
internal sealed class ShapingProposal(Columns columns, Roles roles, Reading reading)
{
    private readonly int[] unit = [roles.Unit, .. UnitParts.Find(columns, reading)];

    /// <summary>Whether the cells are times of day at uneven steps, as those of orders and visits are.</summary>
    public static bool AreEvents(IEnumerable<string> cells, Reading reading)
    {
        Period[] times =
        [
            .. cells.Take(200).Select(cell => PeriodColumn.Guess(cell, reading)).OfType<Period>()
                .Where(period => period.Frequency == Frequency.Time),
        ];
        double[] ordinals = times.Length == 0 ? [] : Spacing.SortedOrdinals(times);
        double[] steps = [.. ordinals.Skip(1).Zip(ordinals, (later, earlier) => later - earlier)];

        // Opening hours leave long gaps, and a clock may be a little late, but most steps are still alike.
        double usual = steps.Length == 0 ? 0 : steps.Order().ElementAt(steps.Length / 2);
        return steps.Length >= 5 && 2 * steps.Count(step => Math.Abs(step - usual) <= usual / 10) < steps.Length;
    }

    /// <summary>How the outcome's rows are best combined.</summary>
    public Aggregate Combination =>
        roles.Outcome < 0 ? (roles.Unit < 0 ? Aggregate.Sum : Aggregate.Count)
        : ColumnTraits.NamesLevel(columns.Names[roles.Outcome]) ? Aggregate.Mean
        : Aggregate.Sum;

    /// <summary>The columns that may tell the kinds of row apart.</summary>
    public int[] Kinds() => columns.Where(column =>
        column != roles.Time && column != roles.Outcome && !unit.Contains(column)
        && columns.Names[column].Length > 0
        && columns.Sample(column) is var cells
        && (columns.IsText(column) || (roles.Unit >= 0 && AreCodes(column, cells)))
        && !(ColumnTraits.NamesKey(columns.Names[column]) && cells.Length > 3 && ColumnTraits.AreDistinct(cells)));

    /// <summary>The options with what the rows need besides. A few repeated rows are a slip, and get nothing.</summary>
    public ReadOptions AddTo(ReadOptions options, IEnumerable<HeadRow> evidence)
    {
        var filter = new SeriesChoice(columns, options.Where);
        List<HeadRow> rows = [.. evidence.Where(row => IsData(row) && filter.Keeps(row))];
        int[] time = options.TimeParts.Count > 0
            ? [roles.Time, .. options.TimeParts.Select(part => columns.Find(part, "time"))]
            : JoinedTime(rows);
        string[] names = Array.ConvertAll(time, column => columns.Names[column]);
        options = options with { Time = names[0], TimeParts = names[1..] };
        if (options.Aggregate is not null || rows.Count == 0)
        {
            return options;
        }

        if (AreEvents(rows.Select(row => row[roles.Time]), reading))
        {
            return options with { Aggregate = Combination, Per = Frequency.Day };
        }

        Func<HeadRow, string> key = KeyOf([.. unit, .. time]);
        RowFilter[] filters = filter.Choose(rows, key, [.. Kinds().Except(time)]);
        return filters.Length > 0 ? options with { Where = [.. options.Where, .. filters] }
            : ColumnTraits.Repeat([.. rows.Select(key)]) ? options with { Aggregate = Combination }
            : options;
    }

    private static Func<HeadRow, string> KeyOf(int[] keys) =>
        row => string.Join('\0', keys.Where(column => column >= 0).Select(column => row[column]));

    private bool AreCodes(int column, string[] cells) =>
        Array.TrueForAll(cells, ColumnTraits.IsWhole)
        && (cells.Distinct().Count() <= Math.Max(2, cells.Length / 10)
            || ColumnTraits.NamesTime(columns.Names[column]));

    private bool IsData(HeadRow row) =>
        row[roles.Time] is not ("" or "--") && (roles.Unit < 0 || row[roles.Unit].Length > 0) && row.Filled > 1;

    /// <summary>The time's column, or those of the year and of its parts if it is one of them.</summary>
    private int[] JoinedTime(List<HeadRow> rows)
    {
        int Named(string part, Func<string, bool> fits) => columns.Where(column =>
                ColumnTraits.PartOfDate(columns.Names[column]) == part
                && columns.Sample(column) is { Length: > 0 } cells && 10 * cells.Count(fits) >= 9 * cells.Length)
            .FirstOrDefault(-1);

        // Labour statistics have a column of M01 to M12, or of Q01 to Q04.
        int Coded() => columns.Where(column => ColumnTraits.NamesTime(columns.Names[column])
                && columns.Sample(column) is { Length: > 0 } cells
                && Array.TrueForAll(cells, cell => cell is ['M' or 'Q' or 'W', >= '0' and <= '9', ..] && IsPart(cell)))
            .FirstOrDefault(-1);
        static bool IsPart(string cell) => cell.Count(char.IsAsciiDigit) <= 2;
        int year = Named("year", cell => cell.Length == 4 && ColumnTraits.IsWhole(cell));
        int month = Named("month", IsPart);
        int[][] choices =
        [
            [year, Named("half", IsPart)], [year, Named("quarter", IsPart)], [year, month],
            [year, Named("week", IsPart)], [year, Coded()],
            [year, month, Named("day", cell => cell.Length <= 2 && ColumnTraits.IsWhole(cell))],
        ];
        int[][] possible = [[roles.Time], .. choices.Where(parts => parts.Min() >= 0 && parts.Contains(roles.Time))];

        // A month without its year is no period, even if the first rows are all of one year.
        bool isBare = possible.Length > 1 && roles.Time != year;
        return possible.Skip(isBare ? 1 : 0).MaxBy(parts => rows.DistinctBy(KeyOf([.. unit, .. parts])).Count())!;
    }
}
