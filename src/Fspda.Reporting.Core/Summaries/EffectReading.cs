namespace Fspda.Reporting;

/// <summary>A fit's effect on the original scale as a reader would quote it: in per cent, or in points.</summary>
/// <param name="Unit">"per cent" or "points".</param>
/// <param name="Value">The effect with its sign and unit.</param>
/// <param name="Range">Its interval; null if there is none.</param>
/// <param name="IsUnbounded">Whether the counterfactual's interval reaches zero, so that an end is missing.</param>
internal sealed record EffectReading(string Unit, string Value, string? Range, bool IsUnbounded = false)
{
    /// <summary>Null where a share means nothing, as for a counterfactual that changes sign.</summary>
    public static EffectReading? Of(FitResult fit) => Of(fit.Effect, [fit], value => UnlessNil(fit, value));

    public static EffectReading? Of(StaggeredResult study) =>
        Of(study.Effect, study.Units, value => StaggeredAmounts.UnlessNil(study, value));

    /// <summary>
    /// Zero where the gaps are only rounding error. With a transform, gaps that cancel can still leave a total.
    /// </summary>
    public static double? UnlessNil(FitResult fit, double? value)
    {
        bool isNil = fit.Options.Transform == Transform.None
            ? RoundingError.Average(fit) == 0
            : RoundingError.IsEveryGap(fit);
        return isNil && value is not null ? 0 : value;
    }

    /// <summary>What follows the value in a sentence, such as " (95% interval −5.1% to +2.0%)".</summary>
    public string Bracket(FitOptions options)
    {
        string why = IsUnbounded ? ", because the counterfactual's interval reaches zero" : "";
        return Range is null ? "" : $" ({Names.Interval(options)} {Range}{why})";
    }

    private static EffectReading? Of(Effect effect, IReadOnlyList<FitResult> fits, Func<double?, double?> unlessNil) =>
        (PerCent.ScaleOf(fits[0]), unlessNil(effect.Absolute.Average)) switch
        {
            (Scale.Log or Scale.Rate, null) => null,
            (Scale.Log, double log) => OfLog(log, effect.Absolute),
            (Scale.Rate, double rate) => InPoints(rate, effect.Absolute, fits),
            _ => OfShare(effect, unlessNil(effect.Relative)),
        };

    private static EffectReading? OfLog(double average, Amounts gap)
    {
        string? lower = gap.AverageLower is double low ? PerCent.OfLog(low) : null;
        string? upper = gap.AverageUpper is double high ? PerCent.OfLog(high) : null;
        string? range = lower is null && upper is null ? null : Between(lower, upper);
        return PerCent.OfLog(average) is string value ? new("per cent", value, range) : null;
    }

    private static EffectReading InPoints(double average, Amounts gap, IReadOnlyList<FitResult> fits)
    {
        double factor = PerCent.PointsPerUnit(fits);
        string? range = gap is { AverageLower: double low, AverageUpper: double high }
            ? Between(PerCent.Signed(factor * low), PerCent.Signed(factor * high))
            : null;
        return new("points", $"{PerCent.Signed(factor * average)} points", range);
    }

    private static EffectReading? OfShare(Effect effect, double? relative)
    {
        if (Digits.Change(relative) is not string value)
        {
            return null;
        }

        if (effect.Counterfactual is { AverageLower: null, AverageUpper: null })
        {
            return new("per cent", value, null);
        }

        (string? lower, string? upper) = (Digits.Change(effect.RelativeLower), Digits.Change(effect.RelativeUpper));
        return new("per cent", value, Between(lower, upper), lower is null || upper is null);
    }

    private static string Between(string? lower, string? upper) => (lower, upper) switch
    {
        (null, null) => "without limits",
        (null, _) => $"{upper} or less",
        (_, null) => $"{lower} or more",
        _ => $"{lower} to {upper}",
    };
}
