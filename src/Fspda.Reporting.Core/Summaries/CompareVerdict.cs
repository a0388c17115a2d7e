namespace Fspda.Reporting;

/// <summary>Whether the methods agree. One that fits worse than a constant has no say.</summary>
internal static class CompareVerdict
{
    // What the table shows as negative. A constant's own R² can fall below zero by rounding.
    private const double LeastRSquared = -0.0005;

    public static FitResult[] Judged(CompareResult study) =>
        [.. study.Methods.Select(method => method.Fit).Where(fit => !IsHopeless(fit))];

    public static string Of(CompareResult study, Digits digits)
    {
        FitResult[] fits = Judged(study);
        if (fits.Length == 0)
        {
            return "Every method fits worse than a constant before the start (R² below zero), so there is no verdict.";
        }

        Transform transform = CompareSummary.OnLevel(study) ? Transform.None : fits[0].Options.Transform;
        string scale = Names.Scale(fits[0].Data.Outcome, transform);
        ShownEffect[] effects = Array.ConvertAll(fits, fit => CompareSummary.Shown(study, fit));
        double? least = effects.Min(effect => effect.Average);
        double? most = effects.Max(effect => effect.Average);
        string size = least == most ? $"is {digits.Visible(least)}" : $"runs from {digits.Range(least, most)}";
        return $"Across {Phrase.Count(fits.Length, "method")}, the average effect on {scale} {size}. "
            + Agreement(effects, fits[0].Options) + LeftOut(study) + Caution(study, effects);
    }

    private static bool IsHopeless(FitResult fit) => fit.Model.RSquared < LeastRSquared;

    private static string Agreement(ShownEffect[] effects, FitOptions options)
    {
        int tested = effects.Count(effect => effect.HasInterval);
        int above = effects.Count(effect => effect.Lower > 0);
        int below = effects.Count(effect => effect.Upper < 0);
        string interval = Names.Interval(options);
        return (tested, above + below) switch
        {
            (0, _) => "None could give an interval.",
            (_, 0) => $"Every {interval} includes zero, so none establishes an effect.",
            _ when above > 0 && below > 0 =>
                $"They contradict each other: the {interval} is above zero for {above} and below it for {below}.",
            _ when above + below == tested => $"Every {interval} excludes zero.",
            _ => $"The {interval} excludes zero for {above + below} of {tested}, so the verdict depends on the method.",
        };
    }

    private static string LeftOut(CompareResult study)
    {
        string[] names = [.. study.Methods.Where(one => IsHopeless(one.Fit)).Select(one => Names.Of(one.Fit.Method))];
        return names.Length == 0
            ? ""
            : $" That leaves out {Phrase.List(names)}, which {(names.Length == 1 ? "fits" : "fit")} worse than a "
                + "constant before the start (R² below zero).";
    }

    /// <summary>The study's own grave warnings, unless the sentence on the best method gives the same reason.</summary>
    private static string Caution(CompareResult study, ShownEffect[] effects)
    {
        FitResult? best = study.Methods.FirstOrDefault(method => method.Fit.Method == study.Best)?.Fit;
        bool isSaid = best is not null && Distrust.Reason(best) == Distrust.Reason(study);
        return !isSaid && effects.Any(effect => effect.HasInterval) && Distrust.Reason(study) is string reason
            ? $" The intervals should not be trusted, because {reason}."
            : "";
    }
}
