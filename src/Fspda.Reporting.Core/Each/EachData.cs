namespace Fspda.Reporting;

/// <summary>An analysis for each value as JSON and CSV: one table, with the same columns in both.</summary>
internal static class EachData
{
    private static readonly (string Name, Func<ValueEffect, double?> Of)[] Numbers =
    [
        ("effect", row => row.Effect?.Average),
        ("lower", row => row.Leading?.Lower),
        ("upper", row => row.Leading?.Upper),
        ("standard_error", row => row.Leading?.StandardError),
        ("p_value", row => row.Leading?.PValue),
        ("q_value", row => row.QValue),
        ("total", row => row.Effect?.Total),
        ("total_lower", row => row.Effect?.Absolute.TotalLower),
        ("total_upper", row => row.Effect?.Absolute.TotalUpper),
        ("relative", row => row.Effect?.Relative),
        ("relative_lower", row => row.Effect?.RelativeLower),
        ("relative_upper", row => row.Effect?.RelativeUpper),
    ];

    private static readonly (string Name, Func<ValueVerdict, string?> Of)[] Texts =
    [
        ("verdict", one => Phrase.Keyword(one.Shows)),
        ("trust", one => one.Trust is Trust trust ? Phrase.Keyword(trust) : null),
        ("reason", one => one.Reason),
        ("error_code", one => one.Row.Failure?.Code),
    ];

    public static void Json(JsonOutput json, EachResult study)
    {
        json.Keyword<Method>("method", study.Options.Method);
        json.Options(study.Options);
        json.Text("each", study.Column);
        json.Text("outcome", study.Outcome);
        json.Objects("results", ValueVerdict.Of(study, json.Spelling), one =>
        {
            json.Text("value", one.Row.Value);
            Array.ForEach(Numbers, column => json.Number(column.Name, column.Of(one.Row)));
            Array.ForEach(Texts, column => json.Text(column.Name, column.Of(one)));
            json.Texts("warning_codes", one.Row.WarningCodes);
        });
    }

    public static string Csv(EachResult study)
    {
        var csv = new CsvTable<ValueVerdict>(ValueVerdict.Of(study, null));
        csv.Text("value", one => one.Row.Value);
        Array.ForEach(Numbers, column => csv.Number(column.Name, one => column.Of(one.Row)));
        Array.ForEach(Texts, column => csv.Text(column.Name, one => column.Of(one) ?? ""));
        return csv.Text("warning_codes", one => string.Join("; ", one.Row.WarningCodes)).ToString();
    }
}
