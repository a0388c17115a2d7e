namespace Fspda.Reporting;

/// <summary>Plans as JSON and CSV, and the command that analyses each.</summary>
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
            json.Integers("horizons", study.Search.Horizons);
            json.Texts("include", study.Search.Include);
            json.Texts("never_treat", study.Search.NeverTreat);
            json.Number("max_share", study.Search.MaxShare);
            json.Number("cost_per_unit", study.Search.CostPerUnit);
            json.Integer("groups_tried", study.GroupsTried);
            json.Integer("held_out_periods", study.HeldOutPeriods);
        });
        json.Objects("plans", study.Plans, plan =>
        {
            json.Texts("units", plan.Units);
            json.Horizon(plan.Detectable);
            json.Number("share", plan.Share);
            json.Number("total_effect", plan.TotalEffect);
            json.Number("spend", plan.Spend);
            json.Texts("neighbours", plan.Neighbours);
            json.Period("start", plan.Start);
            json.Period("end", plan.End);
            json.Text("command", Command(study, plan, json.Rendering));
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
        .ToString();

    /// <summary>The front end's opening words, and then what this plan settles.</summary>
    public static string Command(PlanResult study, Plan plan, RenderOptions options)
    {
        string[] excluded = [.. study.Options.Exclude, .. plan.Neighbours];
        string[] settled =
        [
            Mention.Of("treated", [.. plan.Units]),
            Mention.Of("start", $"{plan.Start}"),
            Mention.Of("end", $"{plan.End}"),
            Mention.Of("method", Phrase.Keyword(study.Options.Method)),
            .. excluded.Length == 0 ? [] : (string[])[Mention.Of("exclude", excluded)],
        ];
        string command = $"{options.FitCommand} {Mention.Spell(string.Join(' ', settled), options.Spelling)}";
        return options.FitCommand is [.., ','] ? $"{command})" : command.TrimStart();
    }
}
