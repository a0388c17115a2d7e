namespace Fspda.Reporting;

/// <summary>An effect on a rate or a logarithm, read in per cent or in points.</summary>
internal static class PerCent
{
    /// <summary>A rate that never leaves −1 to 1 is taken as a fraction, and any other as in per cent.</summary>
    public static double PointsPerUnit(IReadOnlyList<FitResult> fits)
    {
        IEnumerable<double> observed = fits.SelectMany(fit => fit.Levels.Count > 0
            ? fit.Levels.Select(point => point.Observed)
            : fit.Series.Select(point => point.Observed));
        return observed.All(value => Math.Abs(value) <= 1) ? 100 : 1;
    }

    public static string Signed(double value) => (value > 0 ? "+" : "") + Digits.Plain(value);

    /// <summary>How the outcome's numbers were read; null for plain amounts.</summary>
    public static string? Basis(FitResult fit) => fit.Effect.Scale switch
    {
        Scale.Log => "The outcome is read as a natural log: a gap g is a change of exp(g) − 1.",
        Scale.Rate when PointsPerUnit([fit]) == 1 => "The rate is read as in per cent, so a gap of 1 is one point.",
        Scale.Rate => "The rate stays within ±1 and is read as a fraction, so a gap of 0.01 is one point.",
        _ when MayBeRate(fit) => $"If the outcome is a rate or a logarithm, say so with {Mention.Remedy("scale")}.",
        _ => null,
    };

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
        fit.Options is { Transform: Transform.None, Denominator: null }
        && fit.Effect.Scale is null
        && fit.Series.All(point => Math.Abs(point.Observed) < 1)
        && fit.Series.Any(point => Math.Abs(point.Observed) > 0.001);

    /// <summary>The close of a sentence that reads a gap in growth, a rate or a logarithm; else null.</summary>
    public static string? AsRate(double effect, IReadOnlyList<FitResult> fits)
    {
        if (OfGrowth(effect, fits[0].Options) is string growth)
        {
            return $": that is {growth} of growth per {fits[0].Data.Step}";
        }

        string points = $"{Signed(effect * PointsPerUnit(fits))} points";
        return (fits[0].Effect.Scale, fits[0].Options.Transform) switch
        {
            (Scale.Log, Transform.None) => $": that is {OfLog(effect)}",
            (Scale.Log, Transform.Diff) => $": that is {OfLog(effect)} of growth per {fits[0].Data.Step}",
            (Scale.Rate, Transform.None) => $": that is {points}",
            (Scale.Rate, Transform.Diff) => $": that is {points} per {fits[0].Data.Step}",
            _ when fits.All(MayBeRate) =>
                $": that is {Digits.Change(effect)} if the outcome is a rate, or {OfLog(effect)} if it is a log",
            _ => null,
        };
    }
}
