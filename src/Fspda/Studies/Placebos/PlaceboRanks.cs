namespace Fspda.Studies.Placebos;

/// <summary>Where the treated unit stands among the placebos, and how the tests fared on them.</summary>
internal static class PlaceboRanks
{
    public static double? Overall(PlaceboFit treated, PlaceboFit[] placebos) =>
        placebos.Length == 0 ? null : Rank(treated, placebos, fit => fit.PostRmspe);

    public static PeriodPValue[] ByPeriod(FitResult fit, PlaceboFit treated, PlaceboFit[] placebos) =>
    [
        .. Enumerable.Range(fit.Data.PrePeriods, placebos.Length == 0 ? 0 : fit.Data.PostPeriods)
            .Select(t => new PeriodPValue
            {
                Period = fit.Series[t].Period,
                PValue = Rank(treated, placebos, one => one.PostRmspe == 0 ? 0 : Math.Abs(one.Gaps[t])),
            }),
    ];

    public static FalseAlarms FalseAlarms(PlaceboFit[] placebos, double level) => new()
    {
        Hac = Rejections(placebos.Select(fit => fit.Hac?.PValue), level),
        CrossFit = Rejections(placebos.Select(fit => fit.CrossFit?.PValue), level),
    };

    public static IEnumerable<Warning> Warnings(int placebos, SkippedUnit[] failed, double level, bool isSample)
    {
        if (failed.Length > 0)
        {
            yield return new Warning(
                "skipped-placebos",
                $"{Phrase.Count(failed.Length, "placebo")} could not be fitted, for "
                + $"{Phrase.QuotedList(failed.Select(unit => unit.Unit).Distinct())}. The result lists the reasons.",
                new Place { Unit = failed[0].Unit });
        }

        if (1.0 / (placebos + 1) > 1 - level)
        {
            yield return new Warning(
                "few-placebos",
                $"With {Phrase.Count(placebos, "placebo")} the rank p-value cannot fall below 1/{placebos + 1}, "
                + "however large the effect. Read it as a rank, or "
                + (isSample ? $"raise {Mention.Remedy("max-placebos")}." : "add controls."));
        }
    }

    /// <summary>The share of all units whose size, over its pre-period RMSPE, is at least the treated unit's.</summary>
    private static double Rank(PlaceboFit treated, PlaceboFit[] placebos, Func<PlaceboFit, double> size)
    {
        // Cross-multiplied, so that a treated unit that is fitted exactly has a rank too.
        double own = size(treated);
        int atLeast = placebos.Count(fit => size(fit) * treated.PreRmspe >= own * fit.PreRmspe);
        return (1.0 + atLeast) / (placebos.Length + 1);
    }

    private static double? Rejections(IEnumerable<double?> pValues, double level) =>
        pValues.Average(p => p is null ? (double?)null : p < 1 - level ? 1 : 0);
}
