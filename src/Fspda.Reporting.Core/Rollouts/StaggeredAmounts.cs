namespace Fspda.Reporting;

/// <summary>The effect on several treated units, on the original scale: a total, and a per cent or points.</summary>
internal sealed class StaggeredAmounts(StaggeredResult study)
{
    private readonly FitResult first = study.Units[0];
    private readonly Amounts gap = study.Effect.Absolute;
    private readonly EffectReading? reading = study.Units.All(PerCent.MayBeRate) ? null : EffectReading.Of(study);

    private double? Total => EffectSection.HasTotals(first) ? UnlessNil(study, gap.Total) : null;

    private string Span => Phrase.Count(study.Units.Sum(fit => fit.Data.PostPeriods), $"unit-{first.Data.Step}");

    // An interval is some four standard errors wide.
    private Digits Totals => Digits.ForEstimate(
        Total is double sum and not 0 ? sum : 0.01 * (study.Effect.Observed.Total ?? 0),
        (gap.TotalUpper - gap.TotalLower) / 4);

    private string? TotalRange => Totals.Range(gap.TotalLower, gap.TotalUpper);

    /// <summary>Zero where every unit's gaps are only rounding error.</summary>
    public static double? UnlessNil(StaggeredResult study, double? value) =>
        value is not null && study.Units.All(fit => EffectReading.UnlessNil(fit, 1) == 0) ? 0 : value;

    public string[] Answer()
    {
        string? quoted = reading is null ? null : reading.Value + reading.Bracket(first.Options);
        if (Total is null)
        {
            string level = first.Options.Transform == Transform.None ? "" : " on the level";
            return quoted is null ? [] : [$"The average effect{level} is {quoted}."];
        }

        string scale = first.Options.Denominator is not null ? " in the numerator's units"
            : first.Options.Transform == Transform.None ? "" : " on the original scale";
        string range = TotalRange is null ? "" : $" ({Names.Interval(first.Options)} {TotalRange})";
        string share = quoted is null ? "" : $" Against the counterfactual's total, that is {quoted}.";
        string total = $"Over all {Span} of treatment, the total effect{scale} is {Totals.Visible(Total)}{range}.";
        return [total + share + Disagreement()];
    }

    public IEnumerable<Highlight> Highlights()
    {
        string Interval(string? range) => range is null ? "no interval" : $"{Names.Interval(first.Options)} {range}";

        if (reading is not null)
        {
            yield return new($"Effect in {reading.Unit}", reading.Value, Interval(reading.Range));
        }

        if (Totals.Visible(Total) is string total)
        {
            yield return new("Total effect", total, Interval(TotalRange));
        }
    }

    public Section[] Sections()
    {
        Effect effect = study.Effect;
        (string Label, Amounts Amounts)[] rows =
            [("Observed", effect.Observed), ("Counterfactual", effect.Counterfactual), ("Effect", gap)];
        var section = new Section($"Totals over {Span}")
        {
            Table = new Table<(string Label, Amounts Amounts)>(rows)
                .Text("", row => row.Label)
                .Number("Total", row => Totals.Visible(row.Amounts == gap ? Total : row.Amounts.Total))
                .Number(
                    Names.Interval(first.Options), row => Totals.Range(row.Amounts.TotalLower, row.Amounts.TotalUpper)),
            Remarks =
            [
                "Totals are on the original scale. A unit that was treated for longer counts for more in them.",
                .. RatioWording.Totals(first.Options),
            ],
        };
        return Total is null ? [] : [section];
    }

    /// <summary>Why one interval excludes zero and the other does not; empty if they agree.</summary>
    private string Disagreement()
    {
        bool excludesZero = gap.TotalLower > 0 || gap.TotalUpper < 0;
        if (TotalRange is null || study.Leading?.ExcludesZero != !excludesZero)
        {
            return "";
        }

        return " The two intervals differ on zero because " + first.Options.Transform switch
        {
            Transform.None when first.Options.Denominator is null =>
                "units that were treated for longer count for more in the total.",
            Transform.None or Transform.Log =>
                "larger units, and those treated for longer, count for more in the total.",
            _ => "the total is of levels, and the average is of changes.",
        };
    }
}
