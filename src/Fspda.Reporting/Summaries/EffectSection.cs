namespace Fspda.Reporting;

/// <summary>A fit's effect as an average, a total and a share.</summary>
internal static class EffectSection
{
    public static Section Of(FitResult fit, Digits digits)
    {
        Effect effect = fit.Effect;
        double average = RoundingError.Average(fit);
        bool mayBeRate = PerCent.MayBeRate(fit);
        Digits shares = Digits.For([effect.RelativeLower, effect.RelativeUpper], end => 100 * end);
        string? range = shares.Range(100 * effect.RelativeLower, 100 * effect.RelativeUpper)?.Replace(" to", "% to");
        string scale = fit.Options.Transform == Transform.None ? "" : ", on the original scale";
        return new Section("Effect")
        {
            Table = Table.Facts(
            [
                ($"Average per {Names.Step(fit)}", digits.Write(average)),
                ("The same in per cent", PerCent.OfGrowth(average, fit.Options)),
                ("The same in per cent, if a rate", mayBeRate ? Digits.Change(average) : null),
                ("The same in per cent, if a log", mayBeRate ? PerCent.OfLog(average) : null),
                .. Totals(fit),
                ($"Relative to the counterfactual{scale}", Digits.Change(UnlessNil(fit, effect.Relative))),
                ($"Its {Names.Interval(fit.Options)}", range is null ? null : range + "%"),
            ]),
        };
    }

    /// <summary>A sum of transformed gaps is in no unit that the reader knows, so it is not shown.</summary>
    private static (string Label, string? Value)[] Totals(FitResult fit)
    {
        string? Sum(double? value) => Digits.Plain(UnlessNil(fit, value));
        string periods = Phrase.Count(fit.Data.PostPeriods, Names.Step(fit));
        string units = Phrase.Count(fit.Treated.Count, "treated unit");
        bool isGroup = fit.Treated.Count > 1;
        if (fit.Options.Transform != Transform.None)
        {
            string span = isGroup ? $"{periods} and {units}" : periods;
            return [($"Total over {span}, on the original scale", Sum(fit.Effect.Total))];
        }

        return
        [
            ($"Sum over {periods}", Sum(fit.Effect.Cumulative)),
            ($"Sum over all {units}", isGroup ? Sum(fit.Effect.CumulativeTotal) : null),
        ];
    }

    /// <summary>
    /// Zero where the gaps are only rounding error. With a transform, gaps that cancel can still leave a total.
    /// </summary>
    private static double? UnlessNil(FitResult fit, double? value)
    {
        bool isNil = fit.Options.Transform == Transform.None
            ? RoundingError.Average(fit) == 0
            : RoundingError.IsEveryGap(fit);
        return isNil && value is not null ? 0 : value;
    }
}
