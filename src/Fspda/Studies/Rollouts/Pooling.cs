using Fspda.Designs;

namespace Fspda.Studies.Rollouts;

/// <summary>The parts of a result that differ between methods that pool and methods that fit each unit alone.</summary>
/// <param name="Units">Each unit's own result.</param>
/// <param name="Effect">The average, with its total and its share.</param>
internal sealed record Headline(FitResult[] Units, Effect Effect)
{
    /// <summary>The effect on some of the cells, on the original scale.</summary>
    public required Func<Cell[], Amounts> Totals { get; init; }

    public LeadingTest? Leading { get; init; }

    public CalibratedTest? Calibrated { get; init; }

    public CrossFitTest? CrossFit { get; init; }

    public PooledTest? Pooled { get; init; }

    public SkippedUnit[] Skipped { get; init; } = [];

    public Warning[] Warnings { get; init; } = [];

    public StaggeredResult? After { get; init; }
}

/// <summary>From any method's gaps to a result: its averages, its event study and its checks.</summary>
internal static class Pooling
{
    public static string Advice(FitOptions options) =>
        $"{Remedy(options)} pools the units, and takes gaps and a single period before a start.";

    /// <summary>What to give so that the units are pooled, to open a sentence.</summary>
    public static string Remedy(FitOptions options) =>
        (options.OwnTermsOption is string own ? $"Without {Mention.Of(own)}, " : "") + Mention.Remedy("method", "auto");

    /// <param name="effects">The gaps.</param>
    /// <param name="average">The cells while treated, or those after the end.</param>
    /// <param name="headline">What the method says of that average.</param>
    public static StaggeredResult Of(CellEffects effects, Target average, Headline headline)
    {
        RolloutDesign design = effects.Design;
        Cell[] cells = average.Cells;
        bool isDuring = design.Exposures[cells[0].Row][cells[0].Unit] == Exposure.Treated;
        Target[] leads = isDuring ? EventStudy.Times(design, effects.Cells(Exposure.Before)) : [];
        PreTrend preTrend = isDuring ? PreTrendTest.Of(effects, leads, average, headline.Leading) : new();
        RolloutSpend? spend = isDuring ? new(design, headline.Totals) : null;
        (GroupEffect[] groups, GroupContrast[] contrasts) = Breakdowns.Groups(effects, cells, spend);
        return new StaggeredResult
        {
            Options = Options(design.Options, headline.Units, isPooled: effects is not UnitEffects),
            Units = headline.Units,
            Skipped = headline.Skipped,
            Weights = design.Options.Weights is null
                ? []
                : Array.ConvertAll(average.Runs, run => Numerics.Vectors.Sum(average.Weights.AsSpan(run))),
            AverageEffect = headline.Effect.Average,
            Effect = headline.Effect,
            Spend = spend?.Of(cells, headline.Effect.Absolute),
            Leading = headline.Leading,
            Calibrated = headline.Calibrated,
            CrossFit = headline.CrossFit,
            Pooled = headline.Pooled,
            IsPooled = effects is not UnitEffects,
            PerObservation = effects.Mean(Target.OfCells(design, cells)),
            Cohorts = Breakdowns.Cohorts(effects, cells),
            Groups = groups,
            Contrasts = contrasts,
            EventTime = EventStudy.Of(effects, leads, EventStudy.Times(design, cells)),
            PreTrend = preTrend,
            Periods = design.Periods,
            Schedule = Breakdowns.Schedule(design),
            After = headline.After,
            Warnings =
            [
                .. headline.Warnings,
                .. spend?.Review(cells) ?? [],
                .. PreTrendTest.Warnings(preTrend, design.Options),
            ],
        };
    }

    public static Warning[] LeftOut(SkippedUnit[] skipped, FitOptions options) => skipped.Length == 0 ? [] :
    [
        new Warning(
            "skipped-units",
            $"Left out of the average: {Phrase.QuotedList(skipped.Select(unit => unit.Unit))}. "
            + "The result lists the reasons." + (RolloutRules.Pools(options) ? "" : $" {Advice(options)}"),
            new Place { Unit = skipped[0].Unit }),
    ];

    /// <summary>A lag that each unit chose for itself is the study's only if they all chose the same.</summary>
    private static FitOptions Options(FitOptions resolved, FitResult[] units, bool isPooled) => resolved with
    {
        Lag = Array.TrueForAll(units, unit => unit.Options.Lag == units[0].Options.Lag) ? units[0].Options.Lag : null,
        Comparison = isPooled ? resolved.Comparison : RolloutRules.Pools(resolved) ? Comparison.Never : null,
    };
}
