namespace Fspda.Reporting;

/// <summary>Plans as JSON and CSV.</summary>
internal static class PlanData
{
    public static void Json(JsonOutput json, PlanResult study)
    {
        json.Keyword<Method>("method", study.Options.Method);
        json.Options(study.Options);
        json.Data(study.Data);
        json.Number("power", study.Search.Power);
        json.Object("search", () =>
        {
            json.Integers("group_sizes", study.Search.GroupSizes);
            json.Integer("cells", study.Search.Cells);
            json.Integers("horizons", study.Search.Horizons);
            json.Texts("include", study.Search.Include);
            json.Texts("never_treat", study.Search.NeverTreat);
            json.Number("max_share", study.Search.MaxShare);
            json.Number("cost_per_unit", study.Search.CostPerUnit);
            json.Integer("groups_tried", study.GroupsTried);
            json.Integer("held_out_periods", study.HeldOutPeriods);
            json.Number("allowance", study.Allowance);
        });
        json.Objects("plans", study.Plans, plan =>
        {
            json.Texts("units", plan.Units);
            json.Horizon(plan.Detectable);
            json.Number("share", plan.Share);
            json.Number("total_effect", plan.TotalEffect);
            json.Number("spend", plan.Spend);
            json.Texts("neighbours", plan.Neighbours);
            json.Texts("held_back", plan.HeldBack);
            json.Period("start", plan.Start);
            json.Period("end", plan.End);
            json.Text("command", PlanCommands.After(study, plan, json.Rendering));
            json.Object("watched", () =>
            {
                json.Detectable(plan.DetectableIfWatched);
                json.Number("power", plan.PowerIfWatched);
                json.Text("command", PlanCommands.FirstLook(study, plan, json.Rendering));
            });
            json.Cells(plan);
        });
        json.Objects("lengths", study.Lengths, json.Horizon);
        json.Object("rehearsal", study.Rehearsal, fit =>
        {
            json.Fit(fit);
            json.Objects("warnings", fit.Warnings, json.Diagnostic);
        });
    }

    public static string Csv(PlanResult study) => new CsvTable<Plan>(study.Plans)
        .Text("units", plan => Names.Group(plan.Units))
        .Number("horizon", plan => plan.Detectable.Horizon)
        .Number("minimum_detectable_effect", plan => plan.Detectable.MinimumDetectableEffect)
        .Number("relative", plan => plan.Detectable.Relative)
        .Number("share", plan => plan.Share)
        .Number("total_effect", plan => plan.TotalEffect)
        .Number("spend", plan => plan.Spend)
        .Period("start", plan => plan.Start)
        .Period("end", plan => plan.End)
        .Text("neighbours", plan => Names.Group(plan.Neighbours))
        .Text("held_back", plan => Names.Group(plan.HeldBack))
        .Text("cells", plan => plan.Cells.Count == 0 ? "" : CellSections.Units(plan))
        .ToString();

    private static void Cells(this JsonOutput json, Plan plan)
    {
        json.Objects("cells", plan.Cells, cell =>
        {
            json.Text("name", cell.Name);
            json.Texts("units", cell.Units);
            json.Horizon(cell.Detectable);
            json.Number("share", cell.Share);
            json.Number("total_effect", cell.TotalEffect);
            json.Number("spend", cell.Spend);
        });
        json.Objects("contrasts", plan.Contrasts, pair =>
        {
            json.Text("first", pair.First);
            json.Text("second", pair.Second);
            json.Number("minimum_detectable_effect", pair.MinimumDetectableEffect);
            json.Number("relative", pair.Relative);
        });
    }
}
