namespace Fspda.IO;

/// <summary>Recognises a long table, and proposes the options that read it. It never applies them.</summary>
internal static class LongProposal
{
    /// <summary>The three options, as advice.</summary>
    public static string Needs => $"{Mention.Remedy("unit")}, {Mention.Remedy("time")} and {Mention.Remedy("outcome")}";

    /// <summary>Whether the first rows repeat periods, or are events, beside something that could name units.</summary>
    public static bool Fits(Columns columns, Reading reading)
    {
        int time = TimeColumnSearch.Find(columns, reading);
        if (time < 0 || !ColumnTraits.ArePeriods(columns.Sample(time), reading))
        {
            time = RepeatedPeriods(columns, reading);
            return time >= 0 && UnitSearch.Candidates(columns, time, reading).Length > 0;
        }

        string[] cells = columns.Sample(time);
        if (ColumnTraits.Repeat(cells))
        {
            return UnitSearch.Candidates(columns, time, reading).Length > 0;
        }

        // Orders seldom share a time. Their key, or the name of their column of places, tells them from a wide file.
        bool hasKey = Array.Exists(columns.Names, ColumnTraits.NamesKey);
        return columns.Where(column => column != time && columns.IsText(column)
                && (hasKey || ColumnTraits.NamesUnit(columns.Names[column]))
                && columns.Sample(column) is var names && ColumnTraits.Repeat(names) && ColumnTraits.Vary(names))
            .Length > 0 && ShapingProposal.AreEvents(cells, reading);
    }

    /// <summary>The options given, and the likeliest for what they leave open.</summary>
    public static ReadOptions Options(Columns columns, Reading reading)
    {
        ReadOptions given = reading.Options;
        int time = TimeColumnSearch.Find(columns, reading);
        bool isSound = given.Time is not null || (time >= 0 && ColumnTraits.ArePeriods(columns.Sample(time), reading));
        time = isSound ? time : RepeatedPeriods(columns, reading);
        int unit = given.Unit is null ? UnitSearch.Find(columns, time, reading) : columns.Find(given.Unit, "unit");
        int outcome = given.Outcome is null ? Outcome(columns, unit, time) : columns.Find(given.Outcome, "outcome");
        ReadOptions named = given with
        {
            Unit = columns.Names.ElementAtOrDefault(unit),
            Time = columns.Names.ElementAtOrDefault(time),
            Outcome = columns.Names.ElementAtOrDefault(outcome),
        };
        return unit < 0 || time < 0 || unit == time
            ? named
            : new ShapingProposal(columns, new Roles(unit, time, outcome), reading).AddTo(named, columns.Rows);
    }

    public static PanelException Error(Columns columns, Reading reading)
    {
        (ReadOptions given, ReadOptions proposed) = (reading.Options, Options(columns, reading));
        static string Column(string option, string? name) =>
            name is null ? Mention.Remedy(option) : Mention.Remedy(option, name);
        bool lacksTime = given.Time is null && proposed.TimeParts.Count == 0;
        bool lacksOutcome = given.Outcome is null && proposed is not { Aggregate: Aggregate.Count, Outcome: null };
        string?[] advice =
        [
            given.Unit is null ? Column("unit", proposed.Unit) : null,
            lacksTime ? Column("time", proposed.Time) : ShapingAdvice.Time(given, proposed),
            lacksOutcome ? Column("outcome", proposed.Outcome) : null,
            .. ShapingAdvice.Rows(given, proposed),
        ];
        string lead = given is { Unit: null, Outcome: null, Layout: null }
            ? "this looks like a long file, with a row for each unit and period, so its columns must be named."
            : "a long file needs its columns of units, periods and outcomes named.";
        string verb = given is { Unit: null, Time: null, Outcome: null } ? "Try" : "Try adding";
        return reading.Error(
            "columns-needed",
            $"{lead} {verb} {string.Join(' ', advice.OfType<string>())}."
            + $"{(given.Aggregate is null ? ShapingAdvice.OtherWay(proposed.Aggregate, isRemedy: false) : "")} "
            + (proposed.Where.Count > given.Where.Count
                ? "That keeps only one kind of row: see that it is the one you want, or combine the kinds instead. "
                : "")
            + (ShapingAdvice.JoinedUnit(proposed, [.. proposed.Where.Skip(given.Where.Count)]) is string[] unit
                ? $"To make each kind a unit, give {Mention.Of("unit", unit)} with no filter. "
                : "")
            + $"The columns are {Phrase.QuotedList(columns.Names.Where(name => name.Length > 0), most: 12)}.");
    }

    /// <summary>The column that is named like an outcome, or else has the most distinct numbers; or -1.</summary>
    private static int Outcome(Columns columns, int unit, int time)
    {
        int[] others = columns.Where(column =>
            column != unit && column != time && !columns.IsText(column) && columns.Names[column] is var name
            && !ColumnTraits.NamesRows(name) && !ColumnTraits.NamesTime(name)
            && columns.Sample(column) is { Length: > 0 } cells
            && !(ColumnTraits.NamesKey(name) && !name.Equals("number", StringComparison.OrdinalIgnoreCase)
                && Array.TrueForAll(cells, ColumnTraits.IsWhole)));
        return others.Length == 0 ? -1 : others.MaxBy(column => (
            ColumnTraits.NamesValue(columns.Names[column]),
            !CountUp(columns.Sample(column)),
            columns.Sample(column).Distinct().Count()));
    }

    /// <summary>Whether the cells are whole numbers that rise by one, as a key does whatever its name.</summary>
    private static bool CountUp(string[] cells) =>
        Array.TrueForAll(cells, ColumnTraits.IsWhole) && ColumnTraits.AreDistinct(cells)
        && ColumnTraits.StepEvenly(cells);

    /// <summary>A column of evenly spaced numbers that recur equally often, as periods do; or -1.</summary>
    private static int RepeatedPeriods(Columns columns, Reading reading)
    {
        // A long table has few columns, and a wide one should not be searched.
        const int MostColumns = 50;
        int[] candidates = columns.Where(column =>
            columns.Count <= MostColumns
            && !ColumnTraits.NamesUnit(columns.Names[column])
            && columns.Sample(column) is var cells
            && ColumnTraits.Repeat(cells)
            && ColumnTraits.StepEvenly(cells)
            && cells.CountBy(cell => cell).Select(count => count.Value).ToArray() is { Length: > 2 } counts
            && counts.Max() <= 2 * counts.Min());
        return candidates.Length == 0
            ? -1
            : candidates.Reverse().MaxBy(column => ColumnTraits.AreCalendar(columns.Sample(column), reading));
    }
}
