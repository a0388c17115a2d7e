namespace Fspda.Reporting;

/// <summary>An effect on a rate or a logarithm, read in per cent.</summary>
internal static class PerCent
{
    /// <summary>A gap between logarithms as the change that it stands for: 0.405 is +50%.</summary>
    public static string? OfLog(double gap) => Digits.Change(Math.Exp(gap) - 1);

    /// <summary>An effect on growth; null if the analysis is not of growth.</summary>
    public static string? OfGrowth(double effect, FitOptions options) => options.Transform switch
    {
        Transform.Growth => Digits.Change(effect),
        Transform.LogDiff => OfLog(effect),
        _ => null,
    };

    /// <summary>
    /// Whether an untransformed series has the size of a rate or a log change. Only the user knows whether it is one.
    /// </summary>
    public static bool MayBeRate(FitResult fit) =>
        fit.Options.Transform == Transform.None
        && fit.Series.All(point => Math.Abs(point.Observed) < 1)
        && fit.Series.Any(point => Math.Abs(point.Observed) > 0.001);

    /// <summary>The close of a sentence that reads an effect on growth or on a rate in per cent; else null.</summary>
    public static string? AsRate(double effect, IReadOnlyList<FitResult> fits)
    {
        if (OfGrowth(effect, fits[0].Options) is string growth)
        {
            return $": that is {growth} of growth per {Names.Step(fits[0])}";
        }

        return fits.All(MayBeRate)
            ? $": that is {Digits.Change(effect)} if the outcome is a rate, or {OfLog(effect)} if it is a log"
            : null;
    }
}
