namespace Fspda.Reporting;

/// <summary>A staggered study's JSON and CSV.</summary>
internal static class StaggeredData
{
    /// <summary>Every unit's weight on every control would grow with the square of the panel.</summary>
    private const int MostWeights = 100_000;

    public static string Csv(StaggeredResult study) => new CsvTable<FitResult>(study.Units)
        .Text("unit", fit => fit.Treated[0])
        .Period("start", fit => fit.Start)
        .Brief(fit => fit)
        .Number("pre_periods", fit => fit.Data.PrePeriods)
        .Number("post_periods", fit => fit.Data.PostPeriods)
        .Number("total", fit => fit.Effect.Total)
        .Number("total_lower", fit => fit.Effect.Absolute.TotalLower)
        .Number("total_upper", fit => fit.Effect.Absolute.TotalUpper)
        .Number("relative", fit => fit.Effect.Relative)
        .Number("relative_lower", fit => fit.Effect.RelativeLower)
        .Number("relative_upper", fit => fit.Effect.RelativeUpper)
        .Calibrated(study.Units, fit => fit.Inference.Calibrated)
        .After(study.Units, fit => fit.After)
        .PerCent(fit => fit.Effect)
        .ToString();

    public static void Json(JsonOutput json, StaggeredResult study)
    {
        json.Rollout(study, withControls: study.Units.Sum(fit => (long)fit.Model.Controls.Count) <= MostWeights);
        json.Object("after", study.After, after => json.Averages(after, withControls: false));
    }

    /// <summary>All but the periods after an end.</summary>
    public static void Rollout(this JsonOutput json, StaggeredResult study, bool withControls)
    {
        json.Keyword<Method>("method", study.Options.Method);
        json.Options(study.Options);
        json.Averages(study, withControls);
        json.Objects("event_time", study.EventTime, point =>
        {
            json.Integer("time", point.Time);
            json.Number("effect", point.Effect);
            json.Number("lower", point.Lower);
            json.Number("upper", point.Upper);
            json.Integer("units", point.Units);
            json.Number("standard_error", point.StandardError);
            json.Number("joint_lower", point.JointLower);
            json.Number("joint_upper", point.JointUpper);
        });
        json.PreTrend(study.PreTrend);
        json.Schedule(study);
        json.Skipped("skipped", study.Skipped);
    }

    public static void PreTrend(this JsonOutput json, PreTrend found) => json.Object("pre_trend", () =>
    {
        json.Number("p_value", found.PValue);
        json.Integer("leads", found.Leads);
        json.Number("drift", found.Drift);
        json.Number("breakdown", found.Breakdown);
    });

    public static void Mean(this JsonOutput json, EffectEstimate estimate)
    {
        json.Number("effect", estimate.Effect);
        json.Number("standard_error", estimate.StandardError);
        json.Number("p_value", estimate.PValue);
        json.Number("lower", estimate.Lower);
        json.Number("upper", estimate.Upper);
    }

    private static void Averages(this JsonOutput json, StaggeredResult study, bool withControls)
    {
        json.Weights(study.Units.Select(fit => fit.Treated[0]), study.Weights);
        json.Objects("units", study.Units, fit => json.Unit(fit, withControls));
        json.Effect(study.Effect);
        json.Spend(study.Spend);
        json.Object("inference", () =>
        {
            json.Leading(study.Leading);
            json.Calibrated(study.Calibrated);
            json.CrossFit(study.CrossFit);
            json.Object("pooled", study.Pooled, test =>
            {
                json.Number("standard_error", test.StandardError);
                json.Number("t", test.T);
                json.Number("p_value", test.PValue);
                json.Number("lower", test.Lower);
                json.Number("upper", test.Upper);
            });
        });
        json.Object("per_observation", study.PerObservation, json.Mean);
        json.Objects("cohorts", study.Cohorts, cohort =>
        {
            json.Period("start", cohort.Start);
            json.Integer("units", cohort.Units);
            json.Mean(cohort);
        });
        json.Objects("groups", study.Groups, group =>
        {
            json.Text("group", group.Name);
            json.Integer("units", group.Units);
            json.Mean(group);
            json.Spend(group.Spend);
        });
        json.Objects("contrasts", study.Contrasts, contrast =>
        {
            json.Text("group", contrast.First);
            json.Text("against", contrast.Second);
            json.Mean(contrast);
        });
    }

    private static void Unit(this JsonOutput json, FitResult fit, bool withControls)
    {
        json.Text("unit", fit.Treated[0]);
        json.Period("start", fit.Start);
        json.Text("end", fit.End?.ToString());
        json.Brief(fit);
        json.Integer("pre_periods", fit.Data.PrePeriods);
        json.Integer("post_periods", fit.Data.PostPeriods);
        json.Integer("lag", fit.Options.Lag);
        if (!withControls)
        {
            json.Text("controls", null);
            return;
        }

        json.Objects("controls", fit.Model.Controls, control =>
        {
            json.Text("unit", control.Unit);
            json.Number("coefficient", control.Coefficient);
        });
    }

    /// <summary>
    /// A row for each stretch of treatment of each pattern, and one without periods for the untreated.
    /// </summary>
    private static void Schedule(this JsonOutput json, StaggeredResult study)
    {
        IEnumerable<(int Pattern, int Units, Range? Rows)> stretches =
            from pattern in study.Schedule.Index()
            from rows in ScheduleChart.Stretches(pattern.Item).Cast<Range?>().DefaultIfEmpty()
            select (pattern.Index + 1, pattern.Item.Units.Count, rows);
        json.Objects("schedule", stretches, one =>
        {
            json.Integer("pattern", one.Pattern);
            json.Integer("units", one.Units);
            json.Text("start", one.Rows is Range first ? $"{study.Periods[first.Start]}" : null);
            json.Text("end", one.Rows is Range last ? $"{study.Periods[last.End.Value - 1]}" : null);
        });
    }
}
