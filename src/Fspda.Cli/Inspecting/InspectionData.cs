using Fspda.IO;
using Fspda.Reporting;

namespace Fspda.Cli.Inspecting;

/// <summary>An inspection for programs to read. docs/input.md lists the members.</summary>
internal static class InspectionData
{
    public static string Json(Inspection inspection) =>
        JsonOutput.Document("inspect", inspection.Panel.Warnings, json => Members(json, inspection));

    public static string Csv(Inspection inspection) => new CsvTable<UnitCoverage>(inspection.Units)
        .Text("unit", unit => unit.Unit)
        .Number("values", unit => unit.Values)
        .Number("min", unit => unit.Least)
        .Number("max", unit => unit.Greatest)
        .Number("gaps", unit => unit.Gaps)
        .Text("gap_periods", unit => string.Join(", ", unit.GapRuns))
        .ToString();

    private static void Members(JsonOutput json, Inspection inspection)
    {
        (Panel panel, Reading reading) = (inspection.Panel, inspection.Reading);
        json.Text("file", reading.Name);
        json.Text("format", reading.Format);
        json.Flag("gzipped", reading.IsGzipped);
        json.Text("sheet", reading.Sheet);
        json.Text("encoding", inspection.Encoding);
        json.Text("separator", inspection.Separator);
        json.Text("decimal", inspection.DecimalMark);
        json.Text("date_format", inspection.DateFormat);
        json.Keyword<Layout>("layout", reading.Layout);
        json.Integer("header_row", reading.HeaderLine > 0 ? reading.HeaderLine : null);
        json.Integer("skipped_rows", reading.SkippedRows);
        json.Text("unit_column", reading.UnitColumn);
        json.Text("time_column", reading.TimeColumn);
        json.Text("outcome", panel.Outcome);
        json.Keyword<Frequency>("frequency", panel.Periods[0].Frequency);
        json.Texts("periods", panel.Periods.Select(period => period.ToString()));
        Runs(json, "absent_periods", reading.AbsentPeriods);
        json.Integer("gaps", inspection.Gaps);
        json.Objects("units", inspection.Units, unit =>
        {
            json.Text("unit", unit.Unit);
            json.Integer("values", unit.Values);
            json.Number("min", unit.Least);
            json.Number("max", unit.Greatest);
            Runs(json, "gaps", unit.GapRuns);
        });
    }

    private static void Runs(JsonOutput json, string name, IEnumerable<PeriodRun> runs) =>
        json.Objects(name, runs, run =>
        {
            json.Period("from", run.First);
            json.Period("to", run.Last);
            json.Integer("periods", run.Count);
        });
}
