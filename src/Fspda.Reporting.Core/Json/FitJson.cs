namespace Fspda.Reporting;

/// <summary>A fit's members, and the parts of it that the studies' documents share.</summary>
internal static class FitJson
{
    public static void Fit(this JsonOutput json, FitResult fit)
    {
        json.Estimate(fit);
        json.Periods(fit, 0);
        json.Parts(fit.Model);
        json.Object("after", fit.After, after =>
        {
            json.Period("start", after.Start);
            json.Integer("periods", after.Data.PostPeriods);
            json.Effect(after.Effect);
            json.Tests(after.Inference);
            json.Periods(after, after.Data.PrePeriods);
        });
    }

    /// <summary>Each unit's share in an average. Empty if they count alike.</summary>
    public static void Weights(this JsonOutput json, IEnumerable<string> units, IReadOnlyList<double> weights) =>
        json.Objects("weights", [.. units.Zip(weights)], one =>
        {
            json.Text("unit", one.First);
            json.Number("share", one.Second);
        });

    public static void Periods(this JsonOutput json, FitResult fit, int skipped)
    {
        json.Objects("series", [.. fit.Series.Skip(skipped)], point =>
        {
            json.Period("period", point.Period);
            json.Number("observed", point.Observed);
            json.Number("counterfactual", point.Counterfactual);
            json.Number("effect", point.Effect);
            json.Number("lower", point.Lower);
            json.Number("upper", point.Upper);
            json.Number("joint_lower", point.JointLower);
            json.Number("joint_upper", point.JointUpper);
            json.Number("cumulative", point.Cumulative);
            json.Number("cumulative_lower", point.CumulativeLower);
            json.Number("cumulative_upper", point.CumulativeUpper);
        });
        Dictionary<Period, RunningTotal> totals = RunningTotal.Of(fit).ToDictionary(total => total.Period);
        json.Objects("levels", [.. fit.Levels.Skip(skipped)], point =>
        {
            RunningTotal? total = totals.GetValueOrDefault(point.Period);
            json.Period("period", point.Period);
            json.Number("observed", point.Observed);
            json.Number("counterfactual", point.Counterfactual);
            json.Number("effect", point.Effect);
            json.Number("lower", point.Lower);
            json.Number("upper", point.Upper);
            json.Number("cumulative", total?.Sum);
            json.Number("cumulative_lower", total?.Lower);
            json.Number("cumulative_upper", total?.Upper);
        });
    }

    /// <summary>All of a fit but its series.</summary>
    public static void Estimate(this JsonOutput json, FitResult fit)
    {
        json.Keyword<Method>("method", fit.Method);
        json.Texts("treated", fit.Treated);
        json.Period("start", fit.Start);
        json.Text("end", fit.End?.ToString());
        json.Weights(fit.Treated, fit.Weights);
        json.Options(fit.Options);
        json.Data(fit.Data);
        json.Model(fit.Model);
        json.Balance(fit.Balance);
        json.Predictors(fit);
        json.Effect(fit.Effect);
        json.Spend(fit.Spend);
        json.Groups(fit.Groups, fit.Contrasts);
        json.Tests(fit.Inference);
    }

    public static void Spend(this JsonOutput json, ReturnOnSpend? priced) => json.Object("spend", priced, spend =>
    {
        json.Number("amount", spend.Amount);
        json.Number("cost_per_unit", spend.CostPerUnit);
        json.Number("cost_per_unit_lower", spend.CostPerUnitLower);
        json.Number("cost_per_unit_upper", spend.CostPerUnitUpper);
        json.Number("return_on_spend", spend.Return);
        json.Number("return_on_spend_lower", spend.ReturnLower);
        json.Number("return_on_spend_upper", spend.ReturnUpper);
    });

    public static void Effect(this JsonOutput json, Effect effect) => json.Object("effect", () =>
    {
        json.Number("average", effect.Average);
        json.Number("cumulative", effect.Cumulative);
        json.Number("cumulative_total", effect.CumulativeTotal);
        json.Number("total", effect.Total);
        json.Number("total_lower", effect.Absolute.TotalLower);
        json.Number("total_upper", effect.Absolute.TotalUpper);
        json.Number("relative", effect.Relative);
        json.Number("relative_lower", effect.RelativeLower);
        json.Number("relative_upper", effect.RelativeUpper);
        json.PerCent(effect.PerCent);
        json.Object("observed", () =>
        {
            json.Number("average", effect.Observed.Average);
            json.Number("total", effect.Observed.Total);
        });
        json.Amounts("counterfactual", effect.Counterfactual);
        json.Amounts("absolute", effect.Absolute);
    });

    public static void PerCent(this JsonOutput json, PerCentEffect quoted) => json.Object("per_cent", () =>
    {
        json.Number("value", quoted.Value);
        json.Number("lower", quoted.Lower);
        json.Number("upper", quoted.Upper);
        json.Flag("in_points", quoted.InPoints);
    });

    public static void Data(this JsonOutput json, DataSummary data) => json.Object("data", () =>
    {
        json.Text("outcome", data.Outcome);
        json.Integer("pre_periods", data.PrePeriods);
        json.Integer("post_periods", data.PostPeriods);
        json.Integer("controls", data.Controls);
        json.Skipped("dropped", data.Dropped);
    });

    public static void Skipped(this JsonOutput json, string name, IReadOnlyList<SkippedUnit> units) =>
        json.Objects(name, units, unit =>
        {
            json.Text("unit", unit.Unit);
            json.Text("reason", unit.Describe(json.Spelling));
        });

    public static void Leading(this JsonOutput json, LeadingTest? leading) => json.Object("leading", leading, test =>
    {
        json.Text("test", test.Test);
        json.Number("standard_error", test.StandardError);
        json.Number("p_value", test.PValue);
        json.Number("lower", test.Lower);
        json.Number("upper", test.Upper);
    });

    public static void Calibrated(this JsonOutput json, CalibratedTest? calibrated) =>
        json.Object("calibrated", calibrated, test =>
        {
            json.Number("standard_error", test.StandardError);
            json.Number("p_value", test.PValue);
            json.Number("lower", test.Lower);
            json.Number("upper", test.Upper);
            json.Integer("placebos", test.Placebos);
            json.Integer("rehearsals", test.Rehearsals);
        });

    public static void CrossFit(this JsonOutput json, CrossFitTest? crossFit) =>
        json.Object("cross_fit", crossFit, test =>
        {
            json.Test(test.StandardError, test.T, test.PValue, test.Lower, test.Upper);
            json.Number("degrees_of_freedom", test.DegreesOfFreedom);
        });

    public static void Amounts(this JsonOutput json, string name, Amounts amounts) => json.Object(name, () =>
    {
        json.Number("average", amounts.Average);
        json.Number("average_lower", amounts.AverageLower);
        json.Number("average_upper", amounts.AverageUpper);
        json.Number("total", amounts.Total);
        json.Number("total_lower", amounts.TotalLower);
        json.Number("total_upper", amounts.TotalUpper);
    });

    private static void Tests(this JsonOutput json, Inference tests) => json.Object("inference", () =>
    {
        json.Leading(tests.Leading);
        json.Sequential(tests.Sequential);
        json.Calibrated(tests.Calibrated);
        json.CrossFit(tests.CrossFit);
        json.Hac(tests.Hac);
        json.Object("conformal", tests.Conformal, test =>
        {
            json.Number("p_value", test.PValue);
            json.Number("lower", test.Lower);
            json.Number("upper", test.Upper);
            json.Objects("pieces", test.Pieces, piece =>
            {
                json.Number("lower", double.IsFinite(piece.Lower) ? piece.Lower : null);
                json.Number("upper", double.IsFinite(piece.Upper) ? piece.Upper : null);
            });
        });
    });

    private static void Balance(this JsonOutput json, Balance balance) => json.Object("balance", () =>
    {
        json.Object("treated", balance.Treated, json.Profile);
        json.Object("counterfactual", balance.Counterfactual, json.Profile);
        json.Objects("controls", balance.Controls, json.Profile);
    });

    private static void Profile(this JsonOutput json, SeriesProfile profile)
    {
        json.Text("unit", profile.Unit);
        json.Number("mean", profile.Mean);
        json.Number("standard_deviation", profile.StandardDeviation);
        json.Number("trend", profile.Trend);
        json.Number("correlation", profile.Correlation);
    }

    private static void Hac(this JsonOutput json, HacTest? hac) => json.Object("hac", hac, test =>
    {
        json.Test(test.StandardError, test.T, test.PValue, test.Lower, test.Upper);
        json.Keyword<Variance>("variance", test.Variance);
        json.Integer("lag", test.Lag);
    });

    private static void Test(this JsonOutput json, double error, double t, double p, double lower, double upper)
    {
        json.Number("standard_error", error);
        json.Number("t", t);
        json.Number("p_value", p);
        json.Number("lower", lower);
        json.Number("upper", upper);
    }

    private static void Model(this JsonOutput json, Model model) => json.Object("model", () =>
    {
        json.Number("intercept", model.Intercept);
        json.Objects("controls", model.Controls, control =>
        {
            json.Text("unit", control.Unit);
            json.Number("coefficient", control.Coefficient);
            json.Number("share", control.Share);
            json.Number("importance", control.Importance);
        });
        json.Number("carried", model.Carried);
        json.Objects("members", model.Members, member =>
        {
            json.Text("name", member.Name);
            json.Number("weight", member.Weight);
            json.Number("effect", member.Effect);
        });
        json.Number("r_squared", model.RSquared);
        json.Number("rmspe", model.Rmspe);
        json.Number("held_out_rmspe", model.HeldOutRmspe);
        json.Number("lambda", model.Lambda);
        json.Number("error_autocorrelation", model.ErrorAutocorrelation);
        json.Keyword("stop_reason", model.StopReason);
        json.Number("empty_criterion", model.EmptyCriterion);
        json.Steps("path", model.Path);
        json.Steps("rejected_steps", model.RejectedSteps);
    });

    private static void Steps(this JsonOutput json, string name, IReadOnlyList<SelectionStep> steps) =>
        json.Objects(name, steps, step =>
        {
            json.Text("unit", step.Unit);
            json.Number("r_squared", step.RSquared);
            json.Number("criterion", step.Criterion);
        });
}
