using Fspda.IO;

namespace Fspda.Reporting;

/// <summary>An inspection for programs to read. docs/schema.json lists the members.</summary>
internal static class InspectionData
{
    public static string Csv(Inspection inspection) => new CsvTable<UnitCoverage>(inspection.Units)
        .Text("unit", unit => unit.Unit)
        .Number("values", unit => unit.Values)
        .Number("min", unit => unit.Least)
        .Number("max", unit => unit.Greatest)
        .Number("gaps", unit => unit.Gaps)
        .Text("gap_periods", unit => string.Join(", ", unit.GapRuns))
        .ToString();

    public static void Json(JsonOutput json, Inspection inspection)
    {
        Panel panel = inspection.Panel;
        json.Text("file", inspection.File);
        json.Text("format", inspection.Format);
        json.Flag("gzipped", inspection.IsGzipped);
        json.Text("sheet", inspection.Sheet);
        json.Text("encoding", inspection.Encoding);
        json.Text("separator", inspection.Separator);
        json.Text("decimal", inspection.DecimalMark);
        json.Text("date_format", inspection.DateFormat);
        json.Keyword<Layout>("layout", inspection.Layout);
        json.Integer("header_row", inspection.HeaderRow);
        json.Integer("skipped_rows", inspection.SkippedRows);
        json.Text("unit_column", inspection.UnitColumn);
        json.Text("time_column", inspection.TimeColumn);
        json.Text("outcome", panel.Outcome);
        json.Objects("columns", inspection.Preview.Columns, column =>
        {
            json.Text("name", column.Name);
            json.Keyword<ColumnContent>("content", column.Content);
        });
        json.Object("proposed", inspection.Preview.Proposed, proposed =>
        {
            json.Text("unit", proposed.Unit);
            json.Texts("unit_parts", proposed.UnitParts);
            json.Text("time", proposed.Time);
            json.Texts("time_parts", proposed.TimeParts);
            json.Text("outcome", proposed.Outcome);
            json.Objects("where", proposed.Where, filter =>
            {
                json.Text("column", filter.Column);
                json.Text("value", filter.Value);
            });
            json.Keyword("aggregate", proposed.Aggregate);
            json.Keyword("per", proposed.Per);
        });
        json.Keyword<Frequency>("frequency", panel.Periods[0].Frequency);
        json.Texts("periods", panel.Periods.Select(period => period.ToString()));
        Runs(json, "absent_periods", inspection.AbsentPeriods);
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
