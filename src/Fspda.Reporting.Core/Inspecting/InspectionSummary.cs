using Fspda.IO;

namespace Fspda.Reporting;

/// <summary>An inspection for a person to read.</summary>
internal static class InspectionSummary
{
    public static Summary Of(Inspection inspection, RenderOptions _)
    {
        IReadOnlyList<Period> periods = inspection.Panel.Periods;
        string step = PeriodSteps.Name(periods);
        return new Summary
        {
            Title = $"How {inspection.File} was read",
            Subject = inspection.File,
            Design = $"{Phrase.Count(inspection.Units.Count, "unit")} over {Phrase.Count(periods.Count, step)}, "
                + $"from {periods[0]} to {periods[^1]}.",
            Answer = [Coverage(inspection)],
            Sections = [Decisions(inspection), Units(inspection)],
        };
    }

    private static string Coverage(Inspection inspection) => inspection.Gaps == 0
        ? "Every unit has a value in every period."
        : $"{Phrase.Count(inspection.Gaps, "gap")} in "
            + $"{Phrase.Count(inspection.Units.Count(unit => unit.Gaps > 0), "unit")}. "
            + $"A fit drops a control with a gap in its window, unless {Mention.Remedy("missing")} says otherwise.";

    private static Section Decisions(Inspection inspection)
    {
        Panel panel = inspection.Panel;
        string row = inspection.Format == "text" ? "line" : "row";
        (string Label, string? Value)[] facts =
        [
            ("Format", inspection.Format + (inspection.IsGzipped ? ", gzipped" : "")),
            ("Sheet", inspection.Sheet),
            ("Encoding", inspection.Encoding),
            ("Separator", inspection.Separator),
            ("Decimal mark", inspection.DecimalMark),
            ("Layout", Phrase.Keyword(inspection.Layout)),
            ("Header", inspection.HeaderRow is int header ? $"{row} {header}" : null),
            ("Titles and notes", inspection.SkippedRows > 0 ? Phrase.Count(inspection.SkippedRows, row) : null),
            ("Unit column", inspection.UnitColumn),
            ("Time column", inspection.TimeColumn is "" ? "the one without a name" : inspection.TimeColumn),
            ("Outcome", panel.Outcome),
            ("Frequency", Phrase.Keyword(panel.Periods[0].Frequency) + Step(inspection)),
            ("Date format", inspection.DateFormat),
            ("First period", FirstPeriod(inspection)),
            ("Absent periods", inspection.AbsentPeriods.Count > 0 ? List(inspection.AbsentPeriods) : null),
        ];
        return new Section("Decisions")
        {
            Table = new Table<(string Label, string? Value)>([.. facts.Where(fact => fact.Value is not null)])
                .Text("", fact => fact.Label)
                .Text("", fact => fact.Value),
        };
    }

    /// <summary>The distance between evenly spaced periods, where the frequency does not say it.</summary>
    private static string Step(Inspection inspection) =>
        (inspection.Panel.Periods[0].Frequency, inspection.Step) switch
        {
            (Frequency.Time, double step) => $", in steps of {Phrase.Count((long)step, "second")}",
            (_, null or 1) => "",
            (Frequency.Day, 7) => ", in steps of 7 (weekly)",
            (_, double step) => $", in steps of {Phrase.Number(step)}",
        };

    /// <summary>Beside the file's own spelling, a misread period shows at a glance.</summary>
    private static string? FirstPeriod(Inspection inspection) =>
        inspection.FirstPeriodAsWritten == inspection.Panel.Periods[0].ToString()
            ? null
            : $"{Phrase.Quote(inspection.FirstPeriodAsWritten)} is {inspection.Panel.Periods[0]}";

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
