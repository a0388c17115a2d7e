using System.Collections;

namespace Fspda.IO;

/// <summary>A row for each unit and period.</summary>
internal sealed class LongLayout(Columns columns, Reading reading)
{
    private const int UnitSlot = 0;
    private const int TimeSlot = 1;
    private const int OutcomeSlot = 2;
    private readonly LabelCodes units = new(UnitSlot, Names.Appearance);
    private readonly LabelCodes times = new(TimeSlot, label => label);

    /// <summary>For each period's label, the unit in whose row it first appears.</summary>
    private readonly List<int> firstUnits = [];

    public Panel Read(Table table)
    {
        ColumnPlan plan = Plan(out int[] variables);
        var body = new Body(table, plan, reading);
        bool LacksPeriod(Row row) => !PeriodColumn.IsPeriod(row.Text(TimeSlot), reading);
        body.DropNotes(row => !row.HasNumber() && (LacksPeriod(row) || body.IsShort(row)), LacksPeriod);
        ForEachRow(body, row => Register(body, row));
        PanelException AtLabel(string code, int label, string text) =>
            reading.Error(code, times.Lines[label], reading.TimeColumn!, text);
        Period[] periods = new PeriodColumn(times.Labels, plan.NameOf(TimeSlot), AtLabel, reading).Read();

        // An earlier period that only a later unit has is no restart.
        if (Restart.Find(periods) is int turn and >= 0 && firstUnits[turn] == firstUnits[turn - 1])
        {
            throw AtLabel("period-restart", turn, Restart.Problem(times.Labels, turn));
        }

        var axis = new TimeAxis(periods, times.Labels);
        CheckGrid(axis.Count, body);

        var readers = new FurtherColumn[plan.Numbers];
        for (int i = 1; i < readers.Length; i++)
        {
            readers[i] = new FurtherColumn(body, OutcomeSlot + i, units.Labels.Count * axis.Count, reading);
        }

        double[][] grids = Fill(body, axis, readers);
        var further = new PanelColumn[variables.Length];
        for (int i = 0; i < further.Length; i++)
        {
            int grid = plan.Slots[variables[i]] - OutcomeSlot;
            FurtherColumn? reader = grid > 0 ? readers[grid] : null;
            further[i] = new PanelColumn(columns.Names[variables[i]], grids[grid])
            {
                Starts = reader?.Starts(axis.Periods),
                NotNumbers = reader?.NotNumbers,
            };
        }

        WarnOfTwins();
        return axis.ToPanel([.. units.Labels], grids[0], reading, plan.NameOf(OutcomeSlot), further);
    }

    private static void ForEachRow(Body body, Action<Row> action)
    {
        foreach (Block block in body.Blocks)
        {
            for (int index = block.Start; index < block.End; index++)
            {
                action(new Row(block, index));
            }
        }
    }

    private ColumnPlan Plan(out int[] variables)
    {
        if (reading.Options is not { Unit: string unitName, Time: string timeName, Outcome: string outcomeName })
        {
            throw LongProposal.Error(columns, reading);
        }

        int unit = columns.Find(unitName, "unit");
        int time = columns.Find(timeName, "time");
        int outcome = columns.Find(outcomeName, "outcome");
        IReadOnlyList<string> further = reading.Options.Variables;
        variables = further.Count == 0 ? [] : [.. further.Select(name => columns.Find(name, option: null)).Distinct()];
        int[] numbers = [outcome, .. Array.FindAll(variables, column => column != outcome)];
        int twice = unit == time || Array.IndexOf(numbers, unit) >= 0 ? unit
            : Array.IndexOf(numbers, time) >= 0 ? time
            : -1;
        if (twice >= 0)
        {
            throw new OptionException(
                "conflicting-options",
                $"the column {Phrase.Quote(columns.Names[twice])} is named for two roles. "
                + $"Give {Mention.Of("unit")} and {Mention.Of("time")} columns of their own.",
                new() { File = reading.Name, Column = columns.Names[twice], Option = twice == unit ? "unit" : "time" });
        }

        (reading.UnitColumn, reading.TimeColumn) = (columns.Names[unit], columns.Names[time]);
        return new ColumnPlan(columns, [unit, time], numbers) { FirstFurther = OutcomeSlot + 1 };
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

    private void CheckGrid(int periods, Body body)
    {
        long cells = (long)units.Labels.Count * periods;
        if (cells > reading.Limits.SparseCells && cells > 100L * body.RowCount)
        {
            throw reading.Error(
                "too-large",
                $"{Phrase.Count(units.Labels.Count, "unit")} and {Phrase.Count(periods, "period")} make "
                + $"{Phrase.Count(cells, "cell")}, but only {Phrase.Count(body.RowCount)} have a row, and the limit "
                + $"is one in a hundred. Check {Mention.Of("unit")} and {Mention.Of("time")}, "
                + "or add the rows up by longer periods.");
        }

        reading.CheckCells(cells * body.Plan.Numbers);
    }

    /// <summary>A grid of units by periods for the outcome, and one for each further column.</summary>
    private double[][] Fill(Body body, TimeAxis axis, FurtherColumn[] readers)
    {
        bool decimalComma = body.HasDecimalComma();
        double[][] grids = new double[body.Plan.Numbers][];
        for (int i = 0; i < grids.Length; i++)
        {
            grids[i] = LargeArray.Allocate(units.Labels.Count * axis.Count);
            grids[i].AsSpan().Fill(double.NaN);
        }

        var filled = new BitArray(grids[0].Length);
        int Place(Row row) => (units.Code(row) * axis.Count) + axis.Places[times.Code(row)];
        ForEachRow(body, row =>
        {
            int place = Place(row);
            if (filled[place])
            {
                string period = axis.Periods[place % axis.Count].ToString();
                int first = row.Line;
                ForEachRow(body, other => first = Place(other) == place ? Math.Min(first, other.Line) : first);
                throw reading.Error(
                    "duplicate-row",
                    $"{Phrase.Quote(row.Text(UnitSlot))} has two rows for {period} "
                    + $"({reading.RowWord}s {first} and {row.Line}). Keep one row per unit and period.",
                    new() { Line = row.Line, Unit = row.Text(UnitSlot), Period = period });
            }

            filled[place] = true;
            for (int i = 0; i < grids.Length; i++)
            {
                double cell = row[OutcomeSlot + i];
                grids[i][place] = !Cell.IsText(cell) ? Cell.Value(cell, decimalComma)
                    : i > 0 ? readers[i].Read(row, place)
                    : throw body.NotANumber(row, OutcomeSlot);
            }
        });
        return grids;
    }

    private void WarnOfTwins()
    {
        var seen = new Dictionary<string, string>(units.Labels.Count);
        foreach (string unit in units.Labels)
        {
            if (!seen.TryAdd(Names.Key(unit), unit))
            {
                reading.Warn(
                    "similar-names",
                    $"{Phrase.Quote(seen[Names.Key(unit)])} and {Phrase.Quote(unit)} differ only in case and were "
                    + "read as two units. If they are one, spell them alike.",
                    new() { Unit = unit, Column = reading.UnitColumn });
                return;
            }
        }
    }
}
