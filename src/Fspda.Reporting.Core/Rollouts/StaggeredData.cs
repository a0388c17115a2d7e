namespace Fspda.Reporting;

/// <summary>A staggered study's JSON and CSV.</summary>
internal static class StaggeredData
{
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
        json.Keyword<Method>("method", study.Units[0].Method);
        json.Options(study.Units[0].Options);
        json.Pooled(study);
        json.Object("after", study.After, json.Pooled);
        json.Objects("event_time", study.EventTime, point =>
        {
            json.Integer("time", point.Time);
            json.Number("effect", point.Effect);
            json.Number("lower", point.Lower);
            json.Number("upper", point.Upper);
            json.Integer("units", point.Units);
        });
        json.Skipped("skipped", study.Skipped);
    }

    private static void Pooled(this JsonOutput json, StaggeredResult study)
    {
        json.Weights(study.Units.Select(fit => fit.Treated[0]), study.Weights);
        json.Objects("units", study.Units, fit =>
        {
            json.Text("unit", fit.Treated[0]);
            json.Period("start", fit.Start);
            json.Text("end", fit.End?.ToString());
            json.Brief(fit);
            json.Integer("pre_periods", fit.Data.PrePeriods);
            json.Integer("post_periods", fit.Data.PostPeriods);
        });
        json.Effect(study.Effect);
        json.Object("inference", () =>
        {
            json.Leading(study.Leading);
            json.Calibrated(study.Calibrated);
            json.CrossFit(study.CrossFit);
        });
    }
}
