namespace Fspda.Reporting;

/// <summary>The methods side by side on a rollout, in every form.</summary>
internal static class RolloutCompareReport
{
    public static Summary Of(StaggeredCompareResult study, RenderOptions options)
    {
        StaggeredResult first = study.Methods[0].Result;
        Digits digits = StaggeredSummary.DigitsOf(first);
        Digits errors = Digits.For(study.Methods, one => one.BacktestRmspe);
        string units = Phrase.Count(study.Methods.Max(one => one.Result.Units.Count), "treated unit");
        string earlier = Phrase.Count(study.BacktestPeriods, first.Units[0].Data.Step);
        var methods = new Section("The methods")
        {
            Table = new Table<StaggeredMethod>(study.Methods)
            {
                Style = one => one.Result.Options.Method == study.Best ? RowStyle.Marked : RowStyle.Plain,
                Group = one => one.Result.IsPooled ? "Pooled" : "Each unit alone",
                IsMain = true,
            }
                .Text("Method", one => StaggeredSummary.MethodOf(one.Result))
                .Number("Effect", one => digits.Write(one.Result.AverageEffect))
                .Number(
                    Names.Interval(first.Options),
                    one => digits.Range(one.Result.Leading?.Lower, one.Result.Leading?.Upper))
                .Number("Units", one => Phrase.Count(one.Result.Units.Count))
                .Number("Leads' p", one => Digits.PValue(one.Result.PreTrend.PValue))
                .Number("Backtest", one => errors.Write(one.BacktestRmspe)),
            Remarks =
            [
                $"The backtest moves every start {earlier} earlier, and gives the root mean square of the units' "
                + "effects before their real starts. A small p for the leads speaks against a method.",
            ],
        };
        var skipped = new Section("Methods that do not apply")
        {
            Table = new Table<SkippedMethod>(study.Skipped)
                .Text("Method", one => Names.Of(one.Method))
                .Text("Reason", one => one.Describe(options.Spelling)),
            IsExtra = true,
        };
        return new Summary
        {
            Title = $"Do the methods agree on {units}?",
            Subject = $"{units} with staggered starts",
            Design = $"{Phrase.Count(study.Methods.Count, "method")} on one rollout, each with its defaults.",
            Answer = [Agreement(study, digits), .. Best(study, digits), EffectWording.Assumption("the treated units")],
            Figures = [FigureNames.Methods, FigureNames.EventTime],
            Sections = study.Skipped.Count == 0 ? [methods] : [methods, skipped],
            Notes = [.. EffectWording.StepInLevel(first.Options)],
        };
    }

    public static void Json(JsonOutput json, StaggeredCompareResult study)
    {
        json.Text("design", "staggered");
        json.Objects("methods", study.Methods, one =>
        {
            StaggeredResult result = one.Result;
            json.Keyword<Method>("method", result.Options.Method);
            json.Number("effect", result.AverageEffect);
            json.Number("lower", result.Leading?.Lower);
            json.Number("upper", result.Leading?.Upper);
            json.Object("inference", () => json.Leading(result.Leading));
            json.Amounts("absolute", result.Effect.Absolute);
            json.PerCent(result.Effect.PerCent);
            json.Object("per_observation", result.PerObservation, json.Mean);
            json.PreTrend(result.PreTrend);
            json.Integer("units", result.Units.Count);
            json.Number("backtest_rmspe", one.BacktestRmspe);
            json.Options(result.Options);
        });
        json.Keyword("best", study.Best);
        json.Objects("skipped", study.Skipped, skipped =>
        {
            json.Keyword<Method>("method", skipped.Method);
            json.Text("reason", skipped.Describe(json.Spelling));
        });
        json.Integer("backtest_periods", study.BacktestPeriods);
    }

    public static string Csv(StaggeredCompareResult study) => new CsvTable<StaggeredMethod>(study.Methods)
        .Text("method", one => Phrase.Keyword(one.Result.Options.Method))
        .Number("effect", one => one.Result.AverageEffect)
        .Number("lower", one => one.Result.Leading?.Lower)
        .Number("upper", one => one.Result.Leading?.Upper)
        .Number("p_value", one => one.Result.Leading?.PValue)
        .Number("pre_trend_p_value", one => one.Result.PreTrend.PValue)
        .Number("units", one => one.Result.Units.Count)
        .Number("backtest_rmspe", one => one.BacktestRmspe)
        .Flag("best", one => one.Result.Options.Method == study.Best)
        .PerCent(one => one.Result.Effect)
        .ToString();

    public static Chart?[] Charts(StaggeredCompareResult study, RenderOptions options)
    {
        StaggeredResult[] results = [.. study.Methods.Select(one => one.Result)];
        Digits digits = StaggeredSummary.DigitsOf(results[0]);
        Entry Row(StaggeredResult one) =>
            ResultCharts.Estimate(StaggeredSummary.MethodOf(one), one.AverageEffect, one.Leading, digits) with
            {
                IsMarked = one.Options.Method == study.Best,
            };
        var methods = new RowChart([.. results.Select(Row)], RowMark.Dot)
        {
            Name = FigureNames.Methods,
            Title = "The effect by each method",
            Quantity = StaggeredCharts.AverageEffect(results[0], options),
            Note = study.Best is null ? null : "The marked method has the smallest backtest error.",
        };
        LineChart first = StaggeredCharts.EventTime(results[0], options);
        Plot Small(StaggeredResult one) =>
            StaggeredCharts.Plot(one) with { Heading = StaggeredSummary.MethodOf(one), Upright = new Guide(0) };

        return [methods, first with { Plots = [.. results.Take(3).Select(Small)], Note = null, Readout = null }];
    }

    private static string Agreement(StaggeredCompareResult study, Digits digits)
    {
        StaggeredResult[] results = [.. study.Methods.Select(one => one.Result)];
        int tested = results.Count(one => one.Leading is not null);
        (int above, int below) =
            (results.Count(one => one.Leading?.Lower > 0), results.Count(one => one.Leading?.Upper < 0));
        string interval = Names.Interval(results[0].Options);
        string outcome = Names.Scale(results[0].Units[0].Data.Outcome, results[0].Options.Transform);
        return $"Across {Phrase.Count(results.Length, "method")}, the average effect on {outcome} runs from "
            + $"{digits.Range(results.Min(one => one.AverageEffect), results.Max(one => one.AverageEffect))}. "
            + (above > 0 && below > 0 ? $"The {interval} is above zero for {above} and below it for {below}."
                : $"The {interval} excludes zero for {above + below} of the {tested} that have one.");
    }

    private static string[] Best(StaggeredCompareResult study, Digits digits)
    {
        if (study.Methods.FirstOrDefault(one => one.Result.Options.Method == study.Best)?.Result is not { } best)
        {
            return ["Too little is seen before the starts for a backtest, so no method is marked as the best."];
        }

        return
        [
            $"{StaggeredSummary.MethodOf(best)} predicts best before the starts, and finds "
            + $"{digits.Write(best.AverageEffect)}. {new StaggeredVerdict(best).Certainty(best.AverageEffect, digits)}",
        ];
    }
}
