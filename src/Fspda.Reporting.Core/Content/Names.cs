namespace Fspda.Reporting;

/// <summary>What the output calls units, methods, criteria and periods.</summary>
internal static class Names
{
    /// <summary>One name for units whose mean is analysed, in a table or in data.</summary>
    public static string Group(IReadOnlyList<string> units) => string.Join(" + ", units);

    /// <summary>The treated series in a sentence. A group's ratio is that of its sums, and no mean.</summary>
    public static string Treated(IReadOnlyList<string> units, FitOptions options)
    {
        string all = units.Count <= 3 ? Phrase.List(units.Select(Unit)) : Phrase.Count(units.Count, "unit");
        return units.Count == 1 ? all : options.Denominator is null ? $"the mean of {all}" : $"the group of {all}";
    }

    public static string Treated(FitResult fit) => Treated(fit.Treated, fit.Options);

    /// <summary>A unit in a sentence, where a bare number reads as a quantity and a long name drowns it.</summary>
    public static string Unit(string name) => name.AsSpan().Trim("0123456789").IsEmpty
        ? "unit " + name
        : LineBreaks.Shorten(name, 60, text => text.Length);

    public static string Of(Method method) => method.Title();

    /// <summary>The method, with its errors where they are not the ordinary ones.</summary>
    public static string Of(FitOptions options) =>
        Of(options.Method) + (options.Errors == ErrorModel.Ar1 ? " (AR(1) errors)" : "");

    public static string Of(Criterion? criterion) => criterion switch
    {
        Criterion.Mbic => "modified BIC",
        Criterion.Ebic => "extended BIC",
        Criterion.Aic => "AIC",
        Criterion.Aicc => "AICc",
        Criterion.Bic => "BIC",
        _ => "criterion",
    };

    /// <summary>A period in a sentence, where a bare number would read as a quantity.</summary>
    public static string Of(Period period) =>
        period.Frequency == Frequency.Number ? $"period {period}" : period.ToString();

    /// <summary>The outcome on the scale of the analysis, such as "the log of sales".</summary>
    public static string Scale(string? outcome, Transform transform)
    {
        outcome ??= "the outcome";
        return transform switch
        {
            Transform.Log => $"the log of {outcome}",
            Transform.Diff => $"the change in {outcome}",
            Transform.LogDiff => $"the log growth of {outcome}",
            Transform.Growth => $"the growth of {outcome}",
            _ => outcome,
        };
    }

    /// <summary>The kind of test that options ask for, where no fit has made one.</summary>
    public static string Test(FitOptions options) => options.Calibrate ? "calibrated" : "cross-fitted";

    /// <summary>The kinds that lead in some fits, joined by "or".</summary>
    public static string Test(params IReadOnlyList<FitResult> fits)
    {
        IEnumerable<string> kinds = fits.Select(fit => fit.Inference.Leading?.Title).OfType<string>().Distinct();
        return string.Join(" or ", kinds.DefaultIfEmpty(Test(fits[0].Options)));
    }

    /// <summary>"95% interval".</summary>
    public static string Interval(FitOptions options) => $"{Digits.Rate(options.Level)} interval";

    /// <summary>"95% band".</summary>
    public static string Band(FitOptions options) => $"{Digits.Rate(options.Level)} band";

    public static string Capitalised(string phrase) =>
        phrase.Length == 0 ? phrase : char.ToUpperInvariant(phrase[0]) + phrase[1..];
}
