namespace Fspda.Reporting;

/// <summary>The JSON of a fit's looks and groups.</summary>
internal static class ExperimentJson
{
    public static void Sequential(this JsonOutput json, SequentialTest? sequential) =>
        json.Object("sequential", sequential, test =>
        {
            json.Number("standard_error", test.StandardError);
            json.Number("p_value", test.PValue);
            json.Number("lower", test.Lower);
            json.Number("upper", test.Upper);
            json.Keyword<LookStatus>("status", test.Status);
            json.Period("planned_end", test.PlannedEnd);
            json.Integer("planned_periods", test.PlannedPeriods);
            json.Number("expected_margin", test.ExpectedMargin);
            json.Objects("looks", test.Looks, look =>
            {
                json.Period("period", look.Period);
                json.Number("effect", look.Effect);
                json.Number("lower", look.Lower);
                json.Number("upper", look.Upper);
            });
        });

    public static void Groups(
        this JsonOutput json, IReadOnlyList<GroupEffect> groups, IReadOnlyList<GroupContrast> contrasts)
    {
        json.Objects("groups", groups, group =>
        {
            json.Text("group", group.Name);
            json.Integer("units", group.Units);
            json.Sized(group);
            json.Spend(group.Spend);
            if (group.Fit is FitResult fit)
            {
                json.Texts("treated", fit.Treated);
                json.Number("total", fit.Effect.Total);
                json.Number("total_lower", fit.Effect.Absolute.TotalLower);
                json.Number("total_upper", fit.Effect.Absolute.TotalUpper);
                json.PerCent(fit.Effect.PerCent);
            }
        });
        json.Objects("contrasts", contrasts, pair =>
        {
            json.Text("group", pair.First);
            json.Text("against", pair.Second);
            json.Sized(pair);
        });
    }

    private static void Sized(this JsonOutput json, EffectEstimate estimate)
    {
        json.Number("effect", estimate.Effect);
        json.Number("standard_error", estimate.StandardError);
        json.Number("lower", estimate.Lower);
        json.Number("upper", estimate.Upper);
        json.Number("p_value", estimate.PValue);
    }
}
