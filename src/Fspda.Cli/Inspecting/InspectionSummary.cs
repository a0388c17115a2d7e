using Fspda.IO;
using Fspda.Reporting;
using Table = Fspda.Reporting.Table;

namespace Fspda.Cli.Inspecting;

/// <summary>An inspection for a person to read.</summary>
internal static class InspectionSummary
{
    public static Summary Of(Inspection inspection)
    {
        IReadOnlyList<Period> periods = inspection.Panel.Periods;
        string step = Reporting.Names.Step(periods[0]);
        return new Summary
        {
            Title = $"How {inspection.Reading.Name} was read",
            Subject = inspection.Reading.Name,
            Design = $"{Phrase.Count(inspection.Units.Length, "unit")} over {Phrase.Count(periods.Count, step)}, "
                + $"from {periods[0]} to {periods[^1]}.",
            Answer = [Coverage(inspection)],
            Sections = [Decisions(inspection), Units(inspection)],
        };
    }

    private static string Coverage(Inspection inspection) => inspection.Gaps == 0
        ? "Every unit has a value in every period."
        : $"{Phrase.Count(inspection.Gaps, "gap")} in "
            + $"{Phrase.Count(inspection.Units.Count(unit => unit.Gaps > 0), "unit")}. "
            + "A fit drops a control with a gap in its window, unless --missing says otherwise.";

    private static Section Decisions(Inspection inspection)
    {
        (Panel panel, Reading reading) = (inspection.Panel, inspection.Reading);
        (string Label, string? Value)[] facts =
        [
            ("Format", reading.Format + (reading.IsGzipped ? ", gzipped" : "")),
            ("Sheet", reading.Sheet),
            ("Encoding", inspection.Encoding),
            ("Separator", inspection.Separator),
            ("Decimal mark", inspection.DecimalMark),
            ("Layout", Phrase.Keyword(reading.Layout)),
            ("Header", reading.HeaderLine > 0 ? $"{reading.RowWord} {reading.HeaderLine}" : null),
            ("Titles and notes", reading.SkippedRows > 0 ? Phrase.Count(reading.SkippedRows, reading.RowWord) : null),
            ("Unit column", reading.UnitColumn),
            ("Time column", reading.TimeColumn is "" ? "the one without a name" : reading.TimeColumn),
            ("Outcome", panel.Outcome),
            ("Frequency", Phrase.Keyword(panel.Periods[0].Frequency) + Step(panel)),
            ("Date format", inspection.DateFormat),
            ("First period", FirstPeriod(panel)),
            ("Absent periods", reading.AbsentPeriods.Count > 0 ? List(reading.AbsentPeriods) : null),
        ];
        return new Section("Decisions")
        {
            Table = new Table<(string Label, string? Value)>([.. facts.Where(fact => fact.Value is not null)])
                .Text("", fact => fact.Label)
                .Text("", fact => fact.Value),
        };
    }

    /// <summary>The distance between evenly spaced periods, where the frequency does not say it.</summary>
    private static string Step(Panel panel)
    {
        if (panel.Periods.Count < 2 || panel.Warnings.Any(warning => warning.Code == "uneven-periods"))
        {
            return "";
        }

        double step = Spacing.Step(Spacing.SortedOrdinals([.. panel.Periods]));
        return (panel.Periods[0].Frequency, step) switch
        {
            (Frequency.Time, _) => $", in steps of {Phrase.Count((long)step, "second")}",
            (_, 1) => "",
            (Frequency.Day, 7) => ", in steps of 7 (weekly)",
            _ => $", in steps of {Phrase.Number(step)}",
        };
    }

    /// <summary>Beside the file's own spelling, a misread period shows at a glance.</summary>
    private static string? FirstPeriod(Panel panel) =>
        panel.Spellings?[0] is string spelling && spelling != panel.Periods[0].ToString()
            ? $"{Phrase.Quote(spelling)} is {panel.Periods[0]}"
            : null;

    private static Section Units(Inspection inspection)
    {
        Table table = new Table<UnitCoverage>([.. inspection.Units.OrderBy(unit => unit.Gaps == 0)])
            .Text("Unit", unit => unit.Unit)
            .Number("Values", unit => Phrase.Count(unit.Values))
            .Number("Least", unit => unit.Values > 0 ? Phrase.Number(unit.Least) : null)
            .Number("Greatest", unit => unit.Values > 0 ? Phrase.Number(unit.Greatest) : null)
            .Text("Gaps", unit => List(unit.GapRuns));
        return new Section(inspection.Gaps > 0 ? "Units, those with gaps first" : "Units") { Table = table };
    }

    private static string List(IEnumerable<PeriodRun> runs) => Phrase.List(runs.Select(run => run.ToString()), most: 4);
}
