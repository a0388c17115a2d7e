namespace Fspda.IO;

/// <summary>Recognises a long table, and proposes the options that read it. It never applies them.</summary>
internal static class LongProposal
{
    /// <summary>The three options, as advice.</summary>
    public static string Needs => $"{Mention.Remedy("unit")}, {Mention.Remedy("time")} and {Mention.Remedy("outcome")}";

    /// <summary>Whether the first rows repeat periods beside something that could name units.</summary>
    public static bool Fits(Columns columns, Reading reading)
    {
        int time = TimeColumnSearch.Find(columns, reading);
        if (time >= 0 && ColumnTraits.ArePeriods(columns.Sample(time), reading))
        {
            return Repeats(columns.Sample(time)) && UnitColumn(columns, time, reading) >= 0;
        }

        time = RepeatedPeriods(columns, reading);
        return time >= 0 && UnitColumn(columns, time, reading) >= 0;
    }

    /// <summary>The columns that the options name, and the likeliest for the rest; -1 where there is none.</summary>
    public static (int Unit, int Time, int Outcome) Roles(Columns columns, Reading reading)
    {
        ReadOptions options = reading.Options;
        int time = TimeColumnSearch.Find(columns, reading);
        bool isSound = options.Time is not null
            || (time >= 0 && ColumnTraits.ArePeriods(columns.Sample(time), reading));
        time = isSound ? time : RepeatedPeriods(columns, reading);
        int unit = options.Unit is null ? UnitColumn(columns, time, reading) : columns.Find(options.Unit, "unit");
        int[] others = columns.Where(column =>
            column != unit && column != time && !columns.IsText(column)
            && !ColumnTraits.NamesRows(columns.Names[column]));

        // Of the other columns, the one with the most distinct values is the likeliest outcome.
        int outcome = options.Outcome is not null ? columns.Find(options.Outcome, "outcome")
            : others.Length > 0 ? others.MaxBy(column => columns.Sample(column).Distinct().Count())
            : -1;
        return (unit, time, outcome);
    }

    public static PanelException Error(Columns columns, Reading reading)
    {
        (int unit, int time, int outcome) = Roles(columns, reading);
        string Proposed(string option, int column) =>
            column < 0 ? Mention.Remedy(option) : Mention.Remedy(option, columns.Names[column]);
        string lead = reading.Options is { Unit: null, Outcome: null, Layout: null }
            ? "this looks like a long file, with a row for each unit and period, so its columns must be named."
            : "a long file needs its columns of units, periods and outcomes named.";
        return reading.Error(
            "columns-needed",
            $"{lead} Try {Proposed("unit", unit)} {Proposed("time", time)} {Proposed("outcome", outcome)}. "
            + $"The columns are {Phrase.QuotedList(columns.Names.Where(name => name.Length > 0), most: 12)}.");
    }

    /// <summary>The column most likely to name the units, or -1.</summary>
    public static int UnitColumn(Columns columns, int time, Reading reading)
    {
        string[] periods = time < 0 ? [] : columns.Sample(time);
        int[] candidates = columns.Where(column =>
            column != time
            && !ColumnTraits.NamesTime(columns.Names[column])
            && columns.Sample(column) is { Length: > 0 } cells
            && !ColumnTraits.NamesRows(columns.Names[column])
            && (columns.IsText(column)
                ? !ColumnTraits.AreCalendar(cells, reading)
                : ColumnTraits.NamesUnit(columns.Names[column]) || IsIdentifier(cells, periods)));
        return candidates.Length == 0 ? -1 : candidates.MaxBy(column =>
            (TellApart(columns.Sample(column), periods) ? 4 : 0)
            + (columns.IsText(column) ? 2 : 0)
            + (ColumnTraits.NamesUnit(columns.Names[column]) ? 1 : 0));
    }

    private static bool Repeats(string[] cells) => 10 * new HashSet<string>(cells).Count < 9 * cells.Length;

    private static bool TellApart(string[] units, string[] periods) =>
        units.Length == periods.Length && units.Zip(periods).Distinct().Count() == units.Length;

    private static bool IsIdentifier(string[] cells, string[] periods) =>
        cells.All(ColumnTraits.IsWhole) && Repeats(cells) && TellApart(cells, periods);

    /// <summary>A column of evenly spaced numbers that recur equally often, as periods do; or -1.</summary>
    private static int RepeatedPeriods(Columns columns, Reading reading)
    {
        // A long table has few columns, and a wide one should not be searched.
        const int MostColumns = 50;
        int[] candidates = columns.Where(column =>
            columns.Count <= MostColumns
            && !ColumnTraits.NamesUnit(columns.Names[column])
            && columns.Sample(column) is var cells
            && Repeats(cells)
            && ColumnTraits.StepEvenly(cells)
            && cells.CountBy(cell => cell).Select(count => count.Value).ToArray() is { Length: > 2 } counts
            && counts.Max() <= 2 * counts.Min());
        return candidates.Length == 0
            ? -1
            : candidates.Reverse().MaxBy(column => ColumnTraits.AreCalendar(columns.Sample(column), reading));
    }
}
