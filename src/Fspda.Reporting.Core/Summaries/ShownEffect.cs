namespace Fspda.Reporting;

/// <summary>A fit's average effect and its interval, on the original scale or that of the analysis.</summary>
internal sealed record ShownEffect(double? Average, double? Lower, double? Upper)
{
    public bool HasInterval => Lower is not null || Upper is not null;

    public bool ExcludesZero => Lower > 0 || Upper < 0;

    public static ShownEffect Of(FitResult fit, bool onLevel)
    {
        Amounts gap = fit.Effect.Absolute;
        return onLevel
            ? new(EffectReading.UnlessNil(fit, gap.Average), gap.AverageLower, gap.AverageUpper)
            : new(RoundingError.Average(fit), fit.Inference.Leading?.Lower, fit.Inference.Leading?.Upper);
    }
}
