using Fspda.Calibrating;
using Fspda.Designs;
using Fspda.Studies.Effects;

namespace Fspda.Studies.Rollouts;

/// <summary>A rollout by a method that estimates all the treated units together.</summary>
internal static class PooledStudy
{
    /// <summary>With fewer clusters on either side, the published intervals are too narrow on real placebos.</summary>
    private const int FewClusters = 10;

    public static CellEffects Effects(RolloutDesign design, RunOptions run) => design.Options.Method switch
    {
        Method.CallawaySantanna => new CallawaySantanna(design, run),
        Method.Imputation => new Imputation(design),
        _ => new PooledRidge(design, run),
    };

    public static StaggeredResult Run(RolloutDesign design, RunOptions run)
    {
        CellEffects effects = Effects(design, run);
        Cell[] during = effects.Cells(Exposure.Treated);
        SkippedUnit[] skipped = Skipped(effects, during);
        var amounts = new CellAmounts(effects);
        var units = new UnitResults(effects, amounts);
        StaggeredResult? after = effects.Cells(Exposure.After) is [_, ..] later ? Pool(later, null, []) : null;
        return Pool(during, after, [.. Warnings(effects, during, skipped)]);

        double? Margin(Target target) => effects.Error(effects.Of(target))?.HalfWidth(design.Options.Level);

        StaggeredResult Pool(Cell[] cells, StaggeredResult? after, Warning[] warnings)
        {
            var average = Target.OfUnits(design, cells);
            var headline = new Headline(
                units.Of(cells, after?.Units.ToDictionary(fit => fit.Treated[0]) ?? []),
                amounts.Of(average, Margin))
            {
                Totals = some => amounts.Of(Target.OfUnits(design, some), Margin).Absolute,
                Skipped = cells == during ? skipped : [],
                Warnings = warnings,
                After = after,
            };
            return Pooling.Of(effects, average, Tested(headline, effects, average));
        }
    }

    private static Headline Tested(Headline headline, CellEffects effects, Target average)
    {
        (double value, double level) = (headline.Effect.Average, effects.Design.Options.Level);
        Influence influence = effects.Of(average)!;
        if (effects.Error(influence) is not StudentError error)
        {
            var none = new Warning(
                "no-variance",
                "The units' gaps do not vary, so there is no interval. Check that the outcome is the one meant.");
            return headline with { Warnings = [.. headline.Warnings, none] };
        }

        if (!influence.IsNormal)
        {
            StudentError cut = error with { Most = effects.Most(average) };
            CalibratedTest calibrated = cut.Test(value, level, (int)influence.Controls, rehearsals: 0);
            return headline with { Calibrated = calibrated, Leading = calibrated.AsLeading() };
        }

        var pooled = new PooledTest
        {
            StandardError = error.Scale,
            T = value / error.Scale,
            PValue = error.PValue(value),
            Lower = value - error.HalfWidth(level),
            Upper = value + error.HalfWidth(level),
        };
        return headline with { Pooled = pooled, Leading = pooled.AsLeading() };
    }

    /// <summary>
    /// Refuses every unit without a treated cell that has a gap. It is an error if that is all of them.
    /// </summary>
    private static SkippedUnit[] Skipped(CellEffects effects, Cell[] during)
    {
        RolloutDesign design = effects.Design;
        bool[] isKept = new bool[design.Treated];
        Array.ForEach(during, cell => isKept[cell.Unit] = true);
        string alone = design.ComparesNotYet
            ? "too few other units are seen untreated in the periods in which it is treated."
            : "too few never-treated units are seen in the periods in which it is treated. Try "
                + $"{Mention.Remedy("comparison", "not-yet")}.";
        SkippedUnit[] skipped =
        [
            .. Enumerable.Range(0, design.Treated).Where(unit => !isKept[unit]).Select(unit => new SkippedUnit
            {
                Unit = design.Names[unit],
                Reason = effects.Refusals[unit] ??= Seen(design, unit).Any() ? alone : "it is not seen while treated.",
            }),
        ];
        return during.Length > 0 ? skipped : throw new PanelException(
            skipped[0].Wording == alone ? "no-controls" : "too-few-periods",
            $"no unit can be analysed. For {Phrase.Quote(skipped[0].Unit)}, {skipped[0].Wording}"
            + (design.Units > design.Treated || skipped[0].Wording != alone
                ? ""
                : $" With no control, {Mention.Remedy("method", "calendar")} forecasts each unit from its own past."),
            new Place { Unit = skipped[0].Unit });
    }

    private static IEnumerable<int> Seen(RolloutDesign design, int unit) => Enumerable.Range(0, design.Rows)
        .Where(row => design.Exposures[row][unit] == Exposure.Treated && design.IsSeen(unit, row));

    private static IEnumerable<Warning> Warnings(CellEffects effects, Cell[] during, SkippedUnit[] skipped)
    {
        RolloutDesign design = effects.Design;
        Warning?[] own = [Unidentified(effects), design.Options.Method == Method.Auto ? null : Few(design, during)];
        return
        [
            .. design.Warnings,
            .. ScaleWarnings.Of(design.Outcome, design.Names[..1], design.Options),
            .. Pooling.LeftOut(skipped, design.Options),
            .. effects.Warnings,
            .. own.OfType<Warning>(),
        ];
    }

    private static Warning? Unidentified(CellEffects effects)
    {
        RolloutDesign design = effects.Design;
        List<Cell> lost = [];
        for (int row = 0; row < design.Rows; row++)
        {
            for (int unit = 0; unit < design.Treated; unit++)
            {
                if (double.IsNaN(effects.Gaps[row][unit]) && design.Exposures[row][unit] == Exposure.Treated
                    && design.IsSeen(unit, row) && effects.Refusals[unit] is null)
                {
                    lost.Add(new(unit, row));
                }
            }
        }

        return lost.Count == 0 ? null : new Warning(
            "unidentified-periods",
            $"Left out {Phrase.Count(lost.Count, "treated observation")} of "
            + $"{Phrase.QuotedList(lost.Select(cell => design.Names[cell.Unit]).Distinct(), most: 3)}, in "
            + $"{Phrase.List(lost.Select(cell => $"{design.Periods[cell.Row]}").Distinct(), most: 5)}: too few "
            + "untreated units are there to compare with"
            + (design.Covariates.Length == 0 ? "." : $", or a column of {Mention.Of("adjust")} is blank."),
            new Place { Unit = design.Names[lost[0].Unit], Period = $"{design.Periods[lost[0].Row]}" });
    }

    /// <summary>Imputation's variance spends one treated cluster on each cohort's mean.</summary>
    private static Warning? Few(RolloutDesign design, Cell[] during)
    {
        int[] units = Array.ConvertAll(Target.RunsOf(during), run => during[run.Start].Unit);
        int treated = units.DistinctBy(unit => design.Clusters[unit]).Count();
        int others = design.Clusters.Skip(design.ComparesNotYet ? 0 : design.Treated).Distinct().Count();
        int cohorts = units.DistinctBy(unit => design.Starts[unit]).Count();
        string noun = design.Options.Cluster is null ? "unit" : "cluster";
        string? few = treated < FewClusters ? Phrase.Count(treated, $"treated {noun}")
            : others < FewClusters ? Phrase.Count(others, $"comparison {noun}")
            : design.Options.Method == Method.Imputation && treated < 4 * cohorts
                ? $"{Phrase.Count(treated, $"treated {noun}")} in {Phrase.Count(cohorts, "cohort")}"
            : null;
        return few is null ? null : new Warning(
            "few-treated",
            $"With only {few}, this method's interval is too narrow, and excludes zero too often. Use "
            + $"{Mention.Remedy("method", "auto")}, whose interval allows for that.");
    }
}
