namespace Fspda.Reporting;

/// <summary>The members of the studies that are made of many fits on one panel.</summary>
internal static class StudyJson
{
    public static void Placebo(this JsonOutput json, PlaceboResult study)
    {
        json.Estimate(study.Fit);
        json.Object("actual", study.Treated, json.PlaceboFit);
        json.Objects("in_space", study.InSpace, json.PlaceboFit);
        json.Integer("sampled_from", study.SampledFrom);
        json.Number("rank_p_value", study.RankPValue);
        json.Objects("period_p_values", study.PeriodPValues, rank =>
        {
            json.Period("period", rank.Period);
            json.Number("p_value", rank.PValue);
        });
        json.Object("false_alarms", () =>
        {
            json.Number("hac", study.FalseAlarms.Hac);
            json.Number("cross_fit", study.FalseAlarms.CrossFit);
        });
        json.Objects("in_time", study.InTime, json.PlaceboFit);
        json.Objects("leave_one_out", study.LeaveOneOut, json.PlaceboFit);
        json.Skipped("skipped", study.Skipped);
    }

    public static void Compare(this JsonOutput json, CompareResult study)
    {
        FitResult first = study.Methods[0].Fit;
        json.Texts("treated", first.Treated);
        json.Period("start", first.Start);
        json.Text("end", first.End?.ToString());
        json.Data(first.Data);
        json.Objects("methods", study.Methods, method =>
        {
            json.Keyword<Method>("method", method.Fit.Method);
            json.Brief(method.Fit);
            json.Object("after", method.Fit.After, json.Brief);
            json.Number("backtest_rmspe", method.BacktestRmspe);
            json.Options(method.Fit.Options);
        });
        json.Keyword("best", study.Best);
        json.Objects("skipped", study.Skipped, skipped =>
        {
            json.Keyword<Method>("method", skipped.Method);
            json.Text("reason", skipped.Describe(json.Spelling));
        });
        json.Texts("backtest_origins", study.BacktestOrigins.Select(origin => origin.ToString()));
        json.Objects("fit_by_size", study.FitBySize, fit =>
        {
            json.Integer("size", fit.Size);
            json.Number("forward", fit.Forward);
            json.Number("best_subset", fit.BestSubset);
            json.Number("lasso", fit.Lasso);
            json.Number("post_lasso", fit.PostLasso);
        });
    }

    public static void Staggered(this JsonOutput json, StaggeredResult study)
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

    public static void Power(this JsonOutput json, PowerResult study)
    {
        json.Keyword<Method>("method", study.Options.Method);
        json.Options(study.Options);
        json.Data(study.Data);
        json.Number("power", study.Power);
        json.Objects("candidates", study.Candidates, candidate =>
        {
            json.Text("unit", Names.Group(candidate.Units));
            json.Texts("units", candidate.Units);
            json.Detectable(candidate.Horizons[0]);
            json.Objects("horizons", candidate.Horizons, json.Horizon);
        });
        json.Skipped("skipped", study.Skipped);
    }

    public static void Horizon(this JsonOutput json, HorizonPower horizon)
    {
        json.Integer("horizon", horizon.Horizon);
        json.Detectable(horizon);
        json.Objects("curve", horizon.Curve, point =>
        {
            json.Number("effect", point.Effect);
            json.Number("power", point.Power);
        });
    }

    private static void PlaceboFit(this JsonOutput json, PlaceboFit fit)
    {
        json.Text("unit", fit.Unit);
        json.Period("start", fit.Start);
        json.Number("effect", fit.Effect);
        json.Number("pre_rmspe", fit.PreRmspe);
        json.Number("post_rmspe", fit.PostRmspe);
        json.Number("ratio", fit.Ratio);
        json.Number("hac_p_value", fit.Hac?.PValue);
        json.Number("cross_fit_p_value", fit.CrossFit?.PValue);
        json.Number("cross_fit_lower", fit.CrossFit?.Lower);
        json.Number("cross_fit_upper", fit.CrossFit?.Upper);
        json.Calibrated(fit.Calibrated);
    }

    private static void Brief(this JsonOutput json, FitResult fit)
    {
        json.Number("effect", fit.Effect.Average);
        json.Number("lower", fit.Inference.Leading?.Lower);
        json.Number("upper", fit.Inference.Leading?.Upper);
        json.Object("inference", () => json.Leading(fit.Inference.Leading));
        json.Calibrated(fit.Inference.Calibrated);
        json.Number("cross_fit_p_value", fit.Inference.CrossFit?.PValue);
        json.Number("hac_p_value", fit.Inference.Hac?.PValue);
        json.Integer("size", fit.Model.Controls.Count);
        json.Number("r_squared", fit.Model.RSquared);
    }

    private static void Detectable(this JsonOutput json, HorizonPower horizon)
    {
        json.Number("minimum_detectable_effect", horizon.MinimumDetectableEffect);
        json.Number("relative", horizon.Relative);
    }
}
