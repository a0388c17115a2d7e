namespace Fspda.IO;

/// <summary>Decides how a table holds its panel, and has it read that way.</summary>
internal static class LayoutChoice
{
    public static Panel Read(Table table, Columns columns, Reading reading)
    {
        reading.Layout = reading.Options.Layout ?? Detect(columns, reading) ?? throw Ambiguous(columns, reading);
        string? further = reading.Options.Variables.Except(reading.Options.OwnCovariates)
            .Concat(reading.Options.Amounts).FirstOrDefault();
        if (reading.Layout != Layout.Long && further is not null)
        {
            throw reading.Error(
                "wrong-layout",
                $"further columns such as {Phrase.Quote(further)} can be read only from a long "
                + $"file, and this one's layout is {Phrase.Keyword(reading.Layout)}. Reshape it to a row for each "
                + $"unit and period, and give {LongProposal.Needs}. Or leave out the option that names it.",
                new() { Column = further });
        }

        return reading.Layout switch
        {
            Layout.Wide => new WideLayout(columns, reading).Read(table),
            Layout.Long => new LongLayout(columns, reading).Read(table),
            _ => new UnitsInRowsLayout(columns, reading).Read(table),
        };
    }

    /// <summary>Null where both the header and the first column could be the periods.</summary>
    public static Layout? Detect(Columns columns, Reading reading)
    {
        ReadOptions options = reading.Options;
        bool? isAcross = options.Time is null ? HasPeriodsAcross(columns, reading) : false;
        if (isAcross != false)
        {
            return isAcross is null ? null : Layout.UnitsInRows;
        }

        return options.Unit is not null || options.Outcome is not null || LongProposal.Fits(columns, reading)
            ? Layout.Long
            : Layout.Wide;
    }

    private static PanelException Ambiguous(Columns columns, Reading reading)
    {
        string example = columns.Names.Skip(1).First(name => PeriodColumn.IsPeriod(name, reading));
        return reading.Error(
            "ambiguous-layout",
            $"both the column names, such as {Phrase.Quote(example)}, and the first column could be the "
            + $"periods. Give {Mention.Remedy("layout", "units-in-rows")} if the names are, "
            + $"or else {Mention.Remedy("layout", "wide")}.");
    }

    private static bool? HasPeriodsAcross(Columns columns, Reading reading)
    {
        // Labels come first and the odd note last, so the columns just before the end tell.
        string[] last = Array.FindAll(columns.Names[Math.Max(1, columns.Count - 12)..], name => name.Length > 0);
        string[] periods = Array.FindAll(last, name => PeriodColumn.IsPeriod(name, reading));
        if (columns.IsNumbered || periods.Length < 2 || 3 * periods.Length < last.Length)
        {
            return false;
        }

        if (Array.TrueForAll(periods, name => WrittenNumber.KindOf(name) == CellKind.Text)
            && ColumnTraits.AreCalendar(periods, reading)
            && !Array.TrueForAll(periods, name => name[0] == 'X' && name.Length == 5))
        {
            return true;
        }

        // The names are numbers, which may as well be shops or districts. The first column has to settle it.
        int time = TimeColumnSearch.Find(columns, reading);
        string[] cells = columns.Sample(Math.Max(time, 0));
        if (time < 0 || !ColumnTraits.ArePeriods(cells, reading))
        {
            bool startsWithLabel = !PeriodColumn.IsPeriod(columns.Names[columns.First], reading);
            return ColumnTraits.AreCalendar(periods, reading)
                ? startsWithLabel || columns.IsText(columns.Count - 1)
                : startsWithLabel && (time >= 0 || !TimeColumnSearch.HasRowCounter(columns));
        }

        string name = columns.Names[time];
        if (ColumnTraits.NamesTime(name) || ColumnTraits.AreCalendar(cells, reading))
        {
            return false;
        }

        bool rowsAreUnits = reading.Options.Unit is not null || ColumnTraits.NamesUnit(name);
        return !rowsAreUnits && ColumnTraits.AreCalendar(periods, reading) ? null : rowsAreUnits;
    }
}
