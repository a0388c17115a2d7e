namespace Fspda.IO;

/// <summary>A row for each unit and a column for each period, as statistics offices publish.</summary>
internal sealed class UnitsInRowsLayout(Columns columns, Reading reading)
{
    public Panel Read(Table table)
    {
        ColumnPlan plan = Plan();
        TimeAxis axis = ReadPeriods(plan);
        var body = new Body(table, plan, reading);
        int notesFrom = FirstLineOfNotes(body.Rows());

        // "Total" beside other labels is a category of some series, and not the sum of the rows above.
        body.DropNotes(
            row => !row.HasNumber() && (row.Line >= notesFrom || IsRemark(row, body)),
            row => Enumerable.Range(0, plan.Labels).Count(slot => Cell.IsText(row[slot])) == 1);
        Row[] rows = body.Rows();
        Array.ForEach(rows, body.CheckLength);
        return reading.ForEachOutcome((_, own) => Series(body, rows, axis, own));
    }

    private static Panel Series(Body body, Row[] rows, TimeAxis axis, Reading reading)
    {
        ColumnPlan plan = body.Plan;
        var labels = new RowLabels(body, rows, reading);
        string? outcome = labels.KeepSeries();
        string[] units = labels.Units(reading.Options.Unit);
        rows = labels.Rows;
        Array.ForEach(rows, row => body.CheckNumbers(row));
        bool decimalComma = body.HasDecimalComma(reading);
        if (reading.Options.Aggregate is Aggregate how)
        {
            string[] names = [.. units.Distinct()];
            Dictionary<string, int> codes = names.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
            axis = Regrouping.Apply(axis, reading);
            var grid = new Combination(names.Length, axis, how, decimalComma);
            for (int row = 0; row < rows.Length; row++)
            {
                for (int label = 0, unit = codes[units[row]]; label < plan.Numbers; label++)
                {
                    grid.Add(unit, label, Tally.Of(rows[row][plan.Labels + label]));
                }
            }

            return axis.ToPanel(names, grid.Outcome(names, reading), reading, outcome);
        }

        double[] values = LargeArray.Allocate(rows.Length * axis.Count);
        for (int unit = 0; unit < rows.Length; unit++)
        {
            for (int t = 0; t < axis.Count; t++)
            {
                values[(unit * axis.Count) + axis.Places[t]] = Cell.Value(rows[unit][plan.Labels + t], decimalComma);
            }
        }

        return axis.ToPanel(units, values, reading, outcome);
    }

    private ColumnPlan Plan()
    {
        if (reading.Options.Time is not null)
        {
            throw reading.Error(
                "wrong-layout",
                $"{Mention.Of("time")} does not apply with units in rows, where the header has the periods.");
        }

        // The labels come first, unless they come last.
        bool endsInLabel = columns.IsText(columns.Count - 1)
            && columns.Names[^1].Length > 0
            && !PeriodColumn.IsPeriod(columns.Names[^1], reading);
        bool IsPeriod(int column) =>
            (column != columns.First || endsInLabel) && PeriodColumn.IsPeriod(columns.Names[column], reading);
        if (columns.Where(IsPeriod) is not [int first, .., int last])
        {
            throw reading.Error(
                "wrong-layout",
                "with units in rows the columns must be named by period, but they are "
                + $"{Phrase.QuotedList(columns.Names)}. {PeriodSpelling.Examples}");
        }

        // A name among the periods that is none is a slip, which reading the periods reports.
        int[] periods = columns.Where(column => column >= first && column <= last && columns.Names[column].Length > 0);
        int[] labels = columns.Where(column =>
            column >= columns.First
            && (column < first || (column > last && columns.Names[column].Length > 0 && columns.IsText(column)))
            && !(column == columns.First && column < first - 1 && HasRowNames()));
        int[] others = columns.Where(column =>
            column > last && columns.Names[column].Length > 0 && !columns.IsText(column));
        if (others.Length > 0)
        {
            string names = Phrase.QuotedList(others.Select(column => columns.Names[column]));
            reading.Warn(
                "ignored-columns",
                $"Left out for not being named by a period: {names}.",
                new() { Column = columns.Names[others[0]] });
        }

        bool isEurostat = RowLabels.IsEurostatKey(columns.Names[labels[0]]);
        return new ColumnPlan(columns, labels, periods) { HasFlags = isEurostat };
    }

    /// <summary>Whether the first column numbers the rows, if only those left of a longer table.</summary>
    private bool HasRowNames() =>
        TimeColumnSearch.HasRowCounter(columns)
        || (TimeColumnSearch.StartsWithRowNames(columns)
            && Array.TrueForAll(columns.Sample(columns.First), ColumnTraits.IsWhole)
            && columns.Next(columns.First) is int next
            && !PeriodColumn.IsPeriod(columns.Names[next], reading)
            && columns.Sample(next).Distinct().Count() > 1);

    private TimeAxis ReadPeriods(ColumnPlan plan)
    {
        List<string> labels = [.. plan.Kept[plan.Labels..].Select(column => plan.Names[column])];
        PanelException AtLabel(string code, int label, string text) =>
            reading.Error(
                code,
                $"in the name of column {plan.Kept[plan.Labels + label] + 1}, {text}",
                new() { Line = reading.HeaderLine > 0 ? reading.HeaderLine : null, Column = labels[label] });
        Period[] periods = new PeriodColumn(labels, "", AtLabel, reading).Read();
        if (Restart.Find(periods) is int turn and >= 0)
        {
            throw AtLabel("period-restart", turn, Restart.Problem(labels, turn));
        }

        var axis = new TimeAxis(periods, labels);
        return axis.HasRepeat(out int first, out int second)
            ? throw reading.Error(
                "duplicate-column",
                $"columns {plan.Kept[plan.Labels + first] + 1} and {plan.Kept[plan.Labels + second] + 1} are both "
                + $"{axis.Periods[axis.Places[first]]}. Keep one column per period.",
                new() { Column = labels[second], Period = axis.Periods[axis.Places[first]].ToString() })
            : axis;
    }

    /// <summary>Below the last number, a unit without values follows directly and notes follow a blank line.</summary>
    private static int FirstLineOfNotes(Row[] rows)
    {
        for (int i = Array.FindLastIndex(rows, row => row.HasNumber()) + 1; i > 0 && i < rows.Length; i++)
        {
            if (rows[i].Line > rows[i - 1].Line + 1)
            {
                return rows[i].Line;
            }
        }

        return int.MaxValue;
    }

    private static bool IsRemark(Row row, Body body) =>
        body.IsShort(row)
        || row.Text(0) is "" or "GEO (Labels)" or "GEO (Codes)"
        || (row.CountFilled() == 1 && (body.Plan.Labels > 1 || row.Text(0).Contains(':')));
}
