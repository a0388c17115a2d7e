namespace Fspda.Reporting;

/// <summary>A fit's effect on the original scale as a reader would quote it: in per cent, or in points.</summary>
/// <param name="Unit">"per cent" or "points".</param>
/// <param name="Value">The effect with its sign and unit.</param>
/// <param name="Range">Its interval; null if there is none.</param>
/// <param name="IsUnbounded">Whether the counterfactual's interval reaches zero, so that an end is missing.</param>
internal sealed record EffectReading(string Unit, string Value, string? Range, bool IsUnbounded = false)
{
    /// <summary>Null where a share means nothing, as for a counterfactual that changes sign.</summary>
    public static EffectReading? Of(FitResult fit) => Of(fit.Effect, value => UnlessNil(fit, value));

    public static EffectReading? Of(Effect effect) => Of(effect, value => value);

    public static EffectReading? Of(StaggeredResult study) =>
        Of(study.Effect, value => StaggeredAmounts.UnlessNil(study, value));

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

    private static EffectReading? Of(Effect effect, Func<double?, double?> unlessNil)
    {
        PerCentEffect quoted = effect.PerCent;
        if (unlessNil(quoted.Value) is not double value)
        {
            return null;
        }

        string? Write(double? number) =>
            number is double known ? PerCent.Signed(known) + (quoted.InPoints ? "" : "%") : null;
        bool isTested = effect.Absolute is not { AverageLower: null, AverageUpper: null };
        string? range = isTested ? Digits.Between(Write(quoted.Lower), Write(quoted.Upper)) ?? "without limits" : null;
        bool isShare = effect.Scale is not (Scale.Log or Scale.Rate);
        return quoted.InPoints
            ? new("points", $"{Write(value)} points", range)
            : new("per cent", Write(value)!, range, isTested && isShare && (quoted.Lower + quoted.Upper) is null);
    }
}
