namespace Fspda.Reporting;

/// <summary>What the band for all periods at once shows.</summary>
internal static class JointBand
{
    /// <summary>For one period it is the period's own band.</summary>
    public static bool IsShown(FitResult fit) => fit.Data.PostPeriods > 1 && fit.Series[^1].JointLower is not null;

    public static string Name(FitResult fit) => $"{Names.Band(fit.Options)} for all {fit.Data.Step}s at once";

    public static string[] Remarks(FitResult fit)
    {
        string[] clear =
        [
            .. fit.Series.Where(point => point.JointLower > 0 || point.JointUpper < 0).Select(at => $"{at.Period}"),
        ];
        string finding = clear.Length == 0
            ? $"It includes zero throughout, so no single {fit.Data.Step} stands out."
            : $"It excludes zero in {Phrase.List(clear, 4)}.";
        return IsShown(fit)
            ? [$"The wider band holds for all {fit.Data.Step}s at once, so one may be picked after looking. {finding}"]
            : [];
    }
}
