namespace Fspda.IO;

/// <summary>A row for each period and a column for each unit.</summary>
internal sealed class WideLayout(Columns columns, Reading reading)
{
    public Panel Read(Table table)
    {
        if (reading.Options is not { Unit: null, Outcome: null })
        {
            string given = reading.Options.Unit is null ? "outcome" : "unit";
            throw reading.Error(
                "wrong-layout", $"{Mention.Of(given)} does not apply to the wide layout. Leave it out.");
        }

        ColumnPlan plan = Plan();
        var body = new Body(table, plan, reading);
        bool LacksPeriod(Row row) => plan.Labels > 0 && !PeriodColumn.IsPeriod(Label(row, plan), reading);
        body.DropNotes(row => plan.Labels > 0 ? LacksPeriod(row) : HasText(row), LacksPeriod);
        Row[] rows = body.Rows();
        foreach (Row row in rows)
        {
            // A row that has only its period cannot have slipped.
            if (plan.Labels == 0 || row.Fields > 1)
            {
                body.CheckLength(row);
            }
        }

        TimeAxis axis = plan.Labels == 0 ? NumberRows(rows.Length) : ReadPeriods(body, rows);
        int[] slots = new WideUnits(body, rows, reading).Find();
        string[] units = new string[slots.Length];
        for (int unit = 0; unit < units.Length; unit++)
        {
            units[unit] = plan.NameOf(slots[unit]);
        }

        if (reading.Options.Aggregate is Aggregate how)
        {
            axis = Regrouping.Apply(axis, reading);
            var grid = new Combination(units.Length, axis, how, body.HasDecimalComma());
            for (int label = 0; label < rows.Length; label++)
            {
                for (int unit = 0; unit < units.Length; unit++)
                {
                    grid.Add(unit, label, Tally.Of(rows[label][slots[unit]]));
                }
            }

            return axis.ToPanel(units, grid.Outcome(units, reading), reading);
        }

        var transposition = new Transposition(rows, axis.Places, slots, body.HasDecimalComma());
        return axis.ToPanel(units, transposition.Run(reading), reading);
    }

    private ColumnPlan Plan()
    {
        TimeParts? parts = reading.Options.TimeParts.Count > 0 ? new TimeParts(columns, reading) : null;
        int time = TimeColumnSearch.Find(columns, reading);
        int[] named = TimeColumnSearch.Named(columns, reading);
        int part = time >= 0 ? TimeColumnSearch.PartOfYear(columns, time, named) : -1;
        bool hasRowNames = TimeColumnSearch.HasRowCounter(columns)
            || (time >= 0 && ColumnTraits.NamesRows(columns.Names[columns.First]));
        int rowNames = hasRowNames ? columns.First : -1;
        int[] labels = parts?.Columns ?? (time < 0 ? [] : part < 0 ? [time] : [time, part]);
        named = Array.FindAll(named, column =>
            !reading.Options.OwnCovariates.Any(name => Names.Key(name) == Names.Key(columns.Names[column])));
        foreach (int column in named)
        {
            if (!labels.Contains(column) && columns.Sieve?.Tests(column) != true)
            {
                reading.Warn(
                    "ignored-columns",
                    $"The column {Phrase.Quote(columns.Names[column])} was left out, as it dates the rows. "
                    + "If it is a unit, rename it. If it is meant to predict, as a trend does, use "
                    + $"{Mention.Remedy("own-covariates", [.. reading.Options.OwnCovariates, columns.Names[column]])}.",
                    new() { Column = columns.Names[column] });
            }
        }

        int[] numbers = columns.Where(column =>
            !labels.Contains(column) && column != rowNames && !named.Contains(column)
            && columns.Sieve?.Tests(column) != true);
        reading.TimeColumn = time < 0 ? null : string.Join(" and ", Array.ConvertAll(labels, at => columns.Names[at]));
        return numbers.Length > 0
            ? new ColumnPlan(columns, labels, numbers) { Digest = parts is null ? null : block => parts.Join(block, 0) }
            : throw reading.Error(
                "no-data", "the table has periods but no column of numbers. Give a column for each unit.");
    }

    private static string Label(Row row, ColumnPlan plan)
    {
        if (plan.Labels == 1 || plan.Digest is not null)
        {
            return row.Text(0);
        }

        string letter = ColumnTraits.IsWhole(row.Text(1)) ? plan.NameOf(1)[..1].ToUpperInvariant() : " ";
        return row.Text(0) + letter + row.Text(1);
    }

    private static bool HasText(Row row) => Enumerable.Range(0, row.Block.Width).Any(slot => Cell.IsText(row[slot]));

    private TimeAxis NumberRows(int count)
    {
        reading.Warn(
            "no-period-column",
            $"No column holds periods, so the rows are numbered 1 to {count}. "
            + $"If one does, name it with {Mention.Remedy("time")}.");
        var periods = new Period[count];
        List<string> labels = [];
        for (int t = 0; t < count; t++)
        {
            periods[t] = Period.FromNumber(t + 1);
            labels.Add(periods[t].ToString());
        }

        return new TimeAxis(periods, labels);
    }

    private TimeAxis ReadPeriods(Body body, Row[] rows)
    {
        List<string> labels = [];
        foreach (Row row in rows)
        {
            labels.Add(Label(row, body.Plan));
        }

        PanelException AtLabel(string code, int label, string text) => body.Error(code, rows[label], 0, text);
        Period[] periods = new PeriodColumn(labels, reading.TimeColumn!, AtLabel, reading).Read();
        var axis = new TimeAxis(periods, labels);
        if (!axis.HasRepeat(out int first, out int second))
        {
            int turn = Restart.Find(periods);
            return turn < 0 ? axis : throw AtLabel("period-restart", turn, Restart.Problem(labels, turn));
        }

        var roles = new Roles(Unit: -1, body.Plan.Kept[0], Outcome: -1);
        bool mayBeLong = reading.Options.Layout is null && 10L * axis.Count < 9L * rows.Length
            && UnitSearch.Find(columns, roles.Time, reading) >= 0;
        if (!mayBeLong && reading.Options.Aggregate is not null)
        {
            return axis;
        }

        throw mayBeLong
            ? LongProposal.Error(columns, reading)
            : reading.Error(
                "duplicate-row",
                $"there are two rows for {axis.Periods[axis.Places[first]]} ({reading.RowWord}s {rows[first].Line} and "
                + $"{rows[second].Line}). "
                + ShapingAdvice.ForTwoRows(columns, roles, rows[first].Line, rows[second].Line, reading)
                + (reading.Options.Layout is null ? $" For a long file give {LongProposal.Needs}." : ""),
                new() { Line = rows[second].Line, Period = axis.Periods[axis.Places[first]].ToString() });
    }
}
