namespace Fspda.Reporting;

/// <summary>The members of the studies that are made of many fits on one panel.</summary>
internal static class StudyJson
{
    public static void Placebo(this JsonOutput json, PlaceboResult study)
    {
        json.Estimate(study.Fit);
        json.Periods(study.Fit, 0);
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
        json.Number("lower", fit.Leading?.Lower);
        json.Number("upper", fit.Leading?.Upper);
        json.Calibrated(fit.Calibrated);
        json.Numbers("gaps", fit.Gaps);
    }

    public static void Brief(this JsonOutput json, FitResult fit)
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
        json.Amounts("absolute", fit.Effect.Absolute);
        json.PerCent(fit.Effect.PerCent);
    }
}
