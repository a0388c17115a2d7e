namespace Fspda.Reporting;

/// <summary>Tells a fit's numbers from what arithmetic leaves of a zero, which people should see as zero.</summary>
internal sealed class RoundingError
{
    // Some fifty units in the last place of the series.
    private const double UsualShare = 1e-14;

    // An exact fit often subtracts controls from a total far larger than the series, and so loses more digits.
    private const double ExactFitShare = 1e-11;

    private readonly double limit;

    public RoundingError(FitResult fit)
    {
        bool isExact = fit.Warnings.Any(warning => warning.Code == "exact-fit");
        limit = (isExact ? ExactFitShare : UsualShare) * fit.Series.Max(point => Math.Abs(point.Observed));
    }

    /// <summary>The average effect, or zero if it is only rounding error.</summary>
    public static double Average(FitResult fit) => new RoundingError(fit).Clear(fit.Effect.Average);

    /// <summary>Whether every gap from the start on is only rounding error.</summary>
    public static bool IsEveryGap(FitResult fit)
    {
        var rounding = new RoundingError(fit);
        return fit.Series.Skip(fit.Data.PrePeriods).All(point => rounding.Clear(point.Effect) == 0);
    }

    /// <summary>Takes a value on the scale of the analysis.</summary>
    public double Clear(double value) => Math.Abs(value) <= limit ? 0 : value;

    public double? Clear(double? value) => value is double number ? Clear(number) : null;
}
