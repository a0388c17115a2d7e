namespace Fspda.IO;

/// <summary>A row for each unit and period.</summary>
internal sealed class LongLayout(Columns columns, Reading reading)
{
    private const int UnitSlot = 0;
    private const int TimeSlot = 1;
    private const string Count = "count";
    private readonly LabelCodes units = new(UnitSlot, Names.Appearance);
    private readonly LabelCodes times = new(TimeSlot, label => label);

    /// <summary>For each period's label, the unit in whose row it first appears.</summary>
    private readonly List<int> firstUnits = [];
    private RowFold? fold;
    private Roles roles;
    private int[] variables = [];
    private int[] amounts = [];
    private UnitParts? unitParts;

    /// <summary>The columns that name the units and also sort them into groups or clusters.</summary>
    private (int Part, int Column)[] unitLabels = [];

    /// <summary>Whether one of the amounts is the number of rows, which is no column of the file.</summary>
    private bool countsRows;

    public ColumnPlan Plan => field ??= NewPlan();

    public Panel Read(Table table)
    {
        ColumnPlan plan = Plan;
        var body = new Body(table, plan, reading);
        bool LacksPeriod(Row row) => !PeriodColumn.IsPeriod(row.Text(TimeSlot), reading);
        body.DropNotes(row => !row.HasNumber() && (LacksPeriod(row) || body.IsShort(row)), LacksPeriod);
        body.ForEachRow(row => Register(body, row));
        PanelException AtLabel(string code, int label, string text) => reading.Error(
            code, times.Lines[label], reading.TimeColumn!, text + ShapingAdvice.ForPeriods(columns, roles, reading));
        Period[] periods = new PeriodColumn(times.Labels, reading.TimeColumn!, AtLabel, reading).Read();

        // An earlier period that only a later unit has is no restart.
        if (Restart.Find(periods) is int turn and >= 0 && firstUnits[turn] == firstUnits[turn - 1])
        {
            throw AtLabel("period-restart", turn, Restart.Problem(times.Labels, turn));
        }

        Dictionary<string, DayMinutes?>? minutes = fold?.Minutes();
        TimeAxis axis = Regrouping.Apply(
            new TimeAxis(periods, times.Labels), reading, [.. times.Labels.Select(label => minutes?[label])]);
        ShapingAdvice.CheckEvents(columns, roles, units.Labels.Count, axis.Count, body.RowCount, reading);
        CheckGrid(axis, body);

        var filling = new LongGrids(body, units, times, axis, reading);
        double[][] grids = fold is null ? filling.Fill(Twice) : filling.Combine(fold, amounts);
        int before = reading.Warnings.Count;
        var further = new PanelColumn[variables.Length];
        for (int i = 0; i < further.Length; i++)
        {
            int grid = plan.Slots[variables[i]] - plan.Labels;
            further[i] = new PanelColumn(columns.Names[variables[i]], grids[grid])
            {
                Starts = ClockChange.WithOffsets(
                    filling.Readers[grid]?.Starts(axis.Periods), columns.Names[variables[i]], reading),
                NotNumbers = filling.Readers[grid]?.NotNumbers,
            };
        }

        further = countsRows ? [.. further, new PanelColumn(Count, filling.Count(fold!))] : further;
        further = [.. further, .. unitLabels.Select(label => UnitLabel(label.Part, label.Column, axis.Count))];
        WarnOfTwins();
        fold?.WarnOfUnnamed();
        return reading.Options.Outcome is null
            ? axis.ToPanel([.. units.Labels], filling.Count(fold!), reading, Count, further)
            : reading.ForEachOutcome((i, own) =>
            {
                own.Warnings.InsertRange(before, filling.Warnings[i]);
                return axis.ToPanel([.. units.Labels], grids[i], own, plan.NameOf(plan.Labels + i), further);
            });
    }

    private ColumnPlan NewPlan()
    {
        ReadOptions options = reading.Options;
        if (options is { Unit: null } or { Time: null } or { Outcome: null, Aggregate: not Aggregate.Count })
        {
            throw LongProposal.Error(columns, reading);
        }

        int[] unit = [columns.Find(options.Unit, "unit"), .. UnitParts.Find(columns, reading)];
        TimeParts? parts = options.TimeParts.Count > 0 ? new TimeParts(columns, reading) : null;
        int[] time = parts?.Columns ?? [columns.Find(options.Time, "time")];
        bool IsCount(string name) => options.Aggregate is not null && Names.Key(name) == Names.Key(Count);
        countsRows = options.Amounts.Any(IsCount) && !columns.Names.Any(IsCount);
        int Further(string name) => columns.Find(name, option: null);
        amounts = [.. options.Amounts.Where(name => !(countsRows && IsCount(name))).Select(Further)];
        int[] sorting = [.. options.Labels.Select(Further)];
        unitLabels = [.. unit.Index().Where(part => sorting.Contains(part.Item))];
        variables = [.. options.Variables.Select(Further).Union(sorting.Except(unit)).Union(amounts)];
        int[] each = options.Each is null ? [] : [columns.Find(options.Each, "each")];
        int[] outcomes = OutcomeColumns.Find(columns, variables, reading);
        int[] numbers = [.. outcomes.Union(variables)];
        int[] all = [.. unit, .. time, .. each, .. numbers];
        int twice = all.FirstOrDefault(column => all.AsSpan().Count(column) > 1, -1);
        if (twice >= 0)
        {
            string option = each.Contains(twice) ? "each" : unit.Contains(twice) ? "unit" : "time";
            throw new OptionException(
                "conflicting-options",
                $"the column {Phrase.Quote(columns.Names[twice])} is named for two roles. "
                + (option == "each" || variables.Contains(twice)
                    ? $"Give {Mention.Of(option)} a column of its own."
                    : $"Give {Mention.Of("unit")} and {Mention.Of("time")} columns of their own."),
                new() { File = reading.Name, Column = columns.Names[twice], Option = option });
        }

        roles = new Roles(unit[0], time[0], outcomes.FirstOrDefault(-1));
        reading.UnitColumn = string.Join(" and ", unit.Select(column => columns.Names[column]));
        reading.TimeColumn = parts?.Title ?? columns.Names[time[0]];
        int[] labels = [unit[0], .. time, .. unit[1..], .. each];
        var plan = new ColumnPlan(columns, labels, numbers) { FirstFurther = labels.Length + outcomes.Length };
        plan.Digest = parts is null ? null : block => parts.Join(block, TimeSlot);
        if (unit.Length > 1)
        {
            (unitParts, int[] slots) = (new(reading), Array.ConvertAll(unit, column => plan.Slots[column]));
            plan.Digest += block => unitParts.Join(block, slots);
        }

        if (options.Aggregate is not null)
        {
            fold = new RowFold(plan, outcomes.Length, reading);
            plan.Digest += fold.Add;
            plan.IsFolded = true;
            plan.DateSlot = options.Per is not null && parts is null ? TimeSlot : ColumnPlan.Skipped;
        }

        return plan;
    }

    private PanelColumn UnitLabel(int part, int column, int periods)
    {
        string[] labels = [.. units.Labels.Select(unit => unitParts?.Part(unit, part) ?? unit)];
        string?[] cells = [.. labels.SelectMany(label => Enumerable.Repeat(label == "" ? null : label, periods))];
        return new(columns.Names[column], Array.ConvertAll(cells, _ => double.NaN)) { Starts = cells };
    }

    private void Register(Body body, Row row)
    {
        body.CheckLength(row);
        if (!Cell.IsText(row[UnitSlot]))
        {
            throw body.Error(
                "missing-name",
                row, UnitSlot, "expected a unit's name but found an empty cell. Name the unit in every row.");
        }

        int unit = units.Code(row);
        reading.CheckUnits(unit + 1);
        if (times.Code(row) == firstUnits.Count)
        {
            firstUnits.Add(unit);
        }
    }

    private void CheckGrid(TimeAxis axis, Body body)
    {
        bool IsDense(long periods, long rows) =>
            units.Labels.Count * periods <= Math.Max(reading.Limits.SparseCells, 100 * rows);
        long cells = (long)units.Labels.Count * axis.Count;
        if (!IsDense(axis.Count, body.RowCount))
        {
            // A unit's stamps of one day would become one row.
            long fewest = axis.Periods[0].Frequency == Frequency.Time ? units.Labels.Count : body.RowCount;
            string cure = ShapingAdvice.ForSparse(columns, roles, axis, periods => IsDense(periods, fewest), reading);
            throw reading.Error(
                "too-large",
                $"{Phrase.Count(units.Labels.Count, "unit")} and {Phrase.Count(axis.Count, "period")} make "
                + $"{Phrase.Count(cells, "cell")}, but only {Phrase.Count(body.RowCount)} have a row, and the limit "
                + $"is one in a hundred. Check {Mention.Of("unit")} and {Mention.Of("time")}.{cure}");
        }

        reading.CheckCells(cells * Math.Max(1, body.Plan.Numbers));
    }

    private PanelException Twice(Row first, Row second, Period period) => reading.Error(
        "duplicate-row",
        $"{Phrase.Quote(second.Text(UnitSlot))} has two rows for {period} "
        + $"({reading.RowWord}s {first.Line} and {second.Line}). "
        + ShapingAdvice.ForTwoRows(columns, roles, first.Line, second.Line, reading),
        new() { Line = second.Line, Unit = second.Text(UnitSlot), Period = period.ToString() });

    private void WarnOfTwins()
    {
        var seen = new Dictionary<string, string>(units.Labels.Count);
        foreach (string unit in units.Labels)
        {
            // East Asian keyboards type Latin letters and digits in a wide form.
            string narrow = string.Concat(unit.Select(c => c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c));
            string key = Names.Key(narrow.TrimEnd('.', ',', ';', '*'));
            if (!seen.TryAdd(key, unit))
            {
                reading.Warn(
                    "similar-names",
                    $"{Phrase.Quote(seen[key])} and {Phrase.Quote(unit)} differ only in case, width or a closing "
                    + "mark, and were read as two units. If they are one, spell them alike.",
                    new() { Unit = unit, Column = reading.UnitColumn });
                return;
            }
        }
    }
}
