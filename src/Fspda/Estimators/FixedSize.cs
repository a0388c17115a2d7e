namespace Fspda.Estimators;

/// <summary>
/// What a fixed size asks of a panel, for the methods that fit the chosen controls by least squares.
/// </summary>
internal static class FixedSize
{
    public static int FewestRows(FitOptions options) =>
        Math.Max(Estimator.FewestRowsOfAny, (options.Size ?? 0) + (options.Intercept ? 2 : 1));

    public static void Check(FitOptions options, int prePeriods, int candidates)
    {
        int most = Math.Min(candidates, InformationCriterion.MostRegressors(prePeriods, options.Intercept));
        if (options.Size > most)
        {
            throw new PanelException(
                "size-too-large",
                $"{Mention.Of("size", $"{options.Size}")} is too large for {Phrase.Count(candidates, "candidate")} and "
                + $"{Phrase.Count(prePeriods, "pre-period")}. Use {Mention.Remedy("size", $"{most}")} or less.");
        }
    }
}
