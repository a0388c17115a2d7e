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

        string scale = Names.Scale(fits[0].Data.Outcome, fits[0].Options.Transform);
        double least = fits.Min(RoundingError.Average);
        double most = fits.Max(RoundingError.Average);
        string size = least == most ? $"is {digits.Visible(least)}" : $"runs from {digits.Range(least, most)}";
        return $"Across {Phrase.Count(fits.Length, "method")}, the average effect on {scale} {size}. "
            + Agreement(fits) + LeftOut(study) + Caution(study, fits);
    }

    private static bool IsHopeless(FitResult fit) => fit.Model.RSquared < LeastRSquared;

    private static string Agreement(FitResult[] fits)
    {
        int tested = fits.Count(fit => fit.Inference.Leading is not null);
        int above = fits.Count(fit => fit.Inference.Leading?.Lower > 0);
        int below = fits.Count(fit => fit.Inference.Leading?.Upper < 0);
        string interval = Names.Interval(fits[0].Options);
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

    /// <summary>What all the methods were warned of. If there is a best method, its own sentence says it.</summary>
    private static string Caution(CompareResult study, FitResult[] fits)
    {
        bool findsEffect = fits.Any(fit => fit.Inference.Leading?.ExcludesZero == true);
        return study.Best is null && findsEffect && Distrust.Reason(study) is string reason
            ? $" The intervals should not be trusted, because {reason}."
            : "";
    }
}
