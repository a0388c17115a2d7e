namespace Fspda.Reporting;

/// <summary>Each result's one tidy table. The columns are a promise, recorded in docs/reference/output.md.</summary>
internal static class ResultCsv
{
    public static string Fit(FitResult fit)
    {
        CsvTable<SeriesPoint> table = new CsvTable<SeriesPoint>(Course.Series(fit))
            .Period("period", point => point.Period)
            .Flag("post", point => point.Period.Ordinal >= fit.Start.Ordinal)
            .Number("observed", point => point.Observed)
            .Number("counterfactual", point => point.Counterfactual)
            .Number("effect", point => point.Effect)
            .Number("lower", point => point.Lower)
            .Number("upper", point => point.Upper);
        if (fit.Levels.Count > 0)
        {
            Dictionary<Period, LevelPoint> levels = Course.Levels(fit).ToDictionary(point => point.Period);
            table
                .Number("observed_level", point => levels.GetValueOrDefault(point.Period)?.Observed)
                .Number("counterfactual_level", point => levels.GetValueOrDefault(point.Period)?.Counterfactual)
                .Number("effect_level", point => levels.GetValueOrDefault(point.Period)?.Effect)
                .Number("lower_level", point => levels.GetValueOrDefault(point.Period)?.Lower)
                .Number("upper_level", point => levels.GetValueOrDefault(point.Period)?.Upper);
        }

        table
            .Number("cumulative", point => point.Cumulative)
            .Number("cumulative_lower", point => point.CumulativeLower)
            .Number("cumulative_upper", point => point.CumulativeUpper);
        if (fit.Inference.Calibrated is not null)
        {
            table.Number("joint_lower", point => point.JointLower).Number("joint_upper", point => point.JointUpper);
        }

        if (fit.End is not null)
        {
            table.Flag("after", point => Course.IsAfter(fit, point.Period));
        }

        return table.PerCent(point => Stretch(point.Period)?.Effect).ToString();

        FitResult? Stretch(Period period) =>
            Course.IsAfter(fit, period) ? fit.After : period.Ordinal >= fit.Start.Ordinal ? fit : null;
    }

    public static string Placebo(PlaceboResult study)
    {
        (string Check, PlaceboFit Fit)[] rows =
        [
            ("actual", study.Treated),
            .. study.InSpace.Select(fit => ("in_space", fit)),
            .. study.InTime.Select(fit => ("in_time", fit)),
            .. study.LeaveOneOut.Select(fit => ("leave_one_out", fit)),
        ];
        return new CsvTable<(string Check, PlaceboFit Fit)>(rows)
            .Text("check", row => row.Check)
            .Text("unit", row => row.Fit.Unit)
            .Period("start", row => row.Fit.Start)
            .Number("effect", row => row.Fit.Effect)
            .Number("pre_rmspe", row => row.Fit.PreRmspe)
            .Number("post_rmspe", row => row.Fit.PostRmspe)
            .Number("ratio", row => row.Fit.Ratio)
            .Number("hac_p_value", row => row.Fit.Hac?.PValue)
            .Number("cross_fit_p_value", row => row.Fit.CrossFit?.PValue)
            .Number("cross_fit_lower", row => row.Fit.CrossFit?.Lower)
            .Number("cross_fit_upper", row => row.Fit.CrossFit?.Upper)
            .Calibrated(rows, row => row.Fit.Calibrated)
            .PerCent(row => row.Fit == study.Treated ? study.Fit.Effect : null)
            .ToString();
    }

    public static string Compare(CompareResult study) => new CsvTable<ComparedMethod>(study.Methods)
        .Text("method", method => Phrase.Keyword(method.Fit.Method))
        .Brief(method => method.Fit)
        .Number("backtest_rmspe", method => method.BacktestRmspe)
        .Flag("best", method => method.Fit.Method == study.Best)
        .Calibrated(study.Methods, method => method.Fit.Inference.Calibrated)
        .After(study.Methods, method => method.Fit.After)
        .PerCent(method => method.Fit.Effect)
        .ToString();

    public static string Simulation(SimulationResult study)
    {
        IEnumerable<(SimulationCell, Measure)> rows =
            study.Cells.SelectMany(cell => cell.Measures.Select(measure => (cell, measure)));
        return new CsvTable<(SimulationCell Cell, Measure Measure)>(rows)
            .Text("method", row => row.Cell.Method)
            .Text("factors", row => row.Cell.Factors)
            .Number("periods", row => row.Cell.PrePeriods)
            .Number("post_periods", row => row.Cell.PostPeriods)
            .Number("controls", row => row.Cell.Controls)
            .Number("autocorrelation", row => row.Cell.Autocorrelation)
            .Text("measure", row => row.Measure.Name)
            .Number("value", row => row.Measure.Value)
            .Number("monte_carlo_error", row => row.Measure.MonteCarloError)
            .ToString();
    }

    /// <summary>These come last, and only if a row has the test, so that the other columns keep their places.</summary>
    public static CsvTable<T> Calibrated<T>(
        this CsvTable<T> table, IEnumerable<T> rows, Func<T, CalibratedTest?> test) =>
        rows.All(row => test(row) is null) ? table : table
            .Number("calibrated_p_value", row => test(row)?.PValue)
            .Number("calibrated_lower", row => test(row)?.Lower)
            .Number("calibrated_upper", row => test(row)?.Upper);

    public static CsvTable<T> After<T>(this CsvTable<T> table, IEnumerable<T> rows, Func<T, FitResult?> after)
    {
        LeadingTest? Interval(T row) => after(row) is FitResult fit ? fit.Inference.Leading : null;
        return rows.All(row => after(row) is null) ? table : table
            .Number("after_effect", row => after(row)?.Effect.Average)
            .Number("after_lower", row => Interval(row)?.Lower)
            .Number("after_upper", row => Interval(row)?.Upper);
    }

    /// <summary>The average effect as the summary quotes it. Released columns keep their places before it.</summary>
    public static CsvTable<T> PerCent<T>(this CsvTable<T> table, Func<T, Effect?> effect) => table
        .Number("per_cent", row => effect(row)?.PerCent.Value)
        .Number("per_cent_lower", row => effect(row)?.PerCent.Lower)
        .Number("per_cent_upper", row => effect(row)?.PerCent.Upper);

    public static CsvTable<T> Brief<T>(this CsvTable<T> table, Func<T, FitResult> fit) => table
        .Number("effect", row => fit(row).Effect.Average)
        .Number("lower", row => fit(row).Inference.Leading?.Lower)
        .Number("upper", row => fit(row).Inference.Leading?.Upper)
        .Number("cross_fit_p_value", row => fit(row).Inference.CrossFit?.PValue)
        .Number("hac_p_value", row => fit(row).Inference.Hac?.PValue)
        .Number("size", row => fit(row).Model.Controls.Count)
        .Number("r_squared", row => fit(row).Model.RSquared);
}
