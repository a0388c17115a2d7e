using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Intervals;
using Fspda.Numerics;
using Fspda.Studies.Effects;
using Fspda.Uncertainty;

namespace Fspda.Studies.Rollouts;

/// <summary>One fit for each treated unit at its own start, on the never-treated controls, and their average.</summary>
internal sealed class UnitByUnit(Extract extract, Assignment[] assignments, FitOptions options)
{
    /// <summary>
    /// Beyond so many weights for all the units together, a unit's are found again when they are read.
    /// </summary>
    private const long MostKeptWeights = 500_000;

    private readonly int[] everTreated = [.. assignments.SelectMany(assignment => assignment.Units)];

    public StaggeredResult Run(RolloutDesign design, RunOptions run)
    {
        if (Work(design, options) > Placebos.PlaceboWork.Brief)
        {
            run.Notify?.Invoke(new Warning(
                "slow-method",
                $"{Mention.Of("method", Phrase.Keyword(options.Method))} fits each of {Phrase.Count(design.Treated)} "
                + $"units alone on {Phrase.Count(design.Units - design.Treated, "control")}, which will be slow. "
                + $"{Pooling.Remedy(options)} and {Mention.Remedy("method", "callaway-santanna")} pool the units, and "
                + "take seconds."));
        }

        var fits = new UnitFit?[assignments.Length];
        (UnitFit[] units, SkippedUnit[] skipped) =
            EachUnit.Try(fits.Length, i => design.Names[i], run, i => fits[i] = Fit(i, run.Serial()));
        UnitFit?[] stopped = Array.ConvertAll(fits, fit => fit?.After);
        StaggeredResult? after =
            stopped.Any(fit => fit is not null) ? Pool(design, stopped, Exposure.After, h => h) : null;
        return Pool(
            design,
            fits,
            Exposure.Treated,
            headline => headline with { Skipped = skipped, Warnings = [.. Warnings(units, skipped)], After = after });
    }

    /// <summary>Each unit's refits and placebos, and the preparing of its controls.</summary>
    public static double Work(RolloutDesign design, FitOptions options)
    {
        const double Refits = 10;
        const double Calibrations = 50;
        const double PerControl = 500;
        int controls = design.Units - design.Treated;
        var shape = new FitShape(
            design.Origins.Take(design.Treated).Average(), controls, options.Size ?? options.MaxSize);
        double fit = Methods.Work(options, shape);
        return design.Treated * ((fit * (Refits + (options.Calibrate ? Calibrations : 0))) + (PerControl * controls));
    }

    private static StaggeredResult Pool(
        RolloutDesign design, UnitFit?[] fits, Exposure exposure, Func<Headline, Headline> finish)
    {
        double level = design.Options.Level;
        foreach ((int unit, UnitFit? fit) in fits.Index())
        {
            design.Weights[unit] = fit?.Weight ?? design.Weights[unit];
        }

        var effects = new UnitEffects(design, fits);
        UnitFit[] units = [.. fits.OfType<UnitFit>()];
        Rollout rollout = effects.Whole;
        var interval = Interval.Leading(rollout);
        Effect Sum(UnitFit[] some, Rollout part) =>
            PooledEffect.Of(design, some, part.Counts, each => interval.Margin(part, each, level));

        Amounts Totals(Cell[] cells)
        {
            int[] some = [.. cells.Select(cell => cell.Unit).Distinct()];
            return Sum(Array.ConvertAll(some, unit => fits[unit]!), effects.Of(some)).Absolute;
        }

        var headline = new Headline([.. units.Select(unit => unit.Result)], Sum(units, rollout))
        {
            Totals = Totals,
            Leading = interval.Test(rollout, level),
            CrossFit = CrossFittedInterval.Run(rollout, level),
            Calibrated = CalibratedInterval.Run(rollout, level),
        };
        return Pooling.Of(effects, Target.OfUnits(design, effects.Cells(exposure)), finish(headline));
    }

    private static UnitFit Fit(Design design, FitOptions options, RunOptions run, Func<Design, UnitFit, UnitFit> keep)
    {
        Estimate estimate = FitStudy.Fit(design, options, run);
        if (options.Calibrate && estimate.Calibration is null)
        {
            throw new PanelException(
                "no-variance", "its pre-period is constant or is fitted exactly, so it has no interval.");
        }

        if (!options.Calibrate && estimate.Errors is null)
        {
            int fewest = CrossFitting.FewestPrePeriods(Methods.Create(options), design.Controls.Offered);
            throw new PanelException(
                "too-few-periods",
                $"its pre-period is too short: the interval needs at least {Phrase.Count(fewest, design.Step)} before "
                + $"the start, {design.Start}, but has {design.Split.Pre}.",
                new Place { Period = $"{design.Start}" });
        }

        UnitFit? after =
            design.After is Design later ? Fit(later, FitStudy.Afterwards(later, options), run, keep) : null;
        FitResult result = FitStudy.Describe(design, estimate, options, run, after?.Result);
        return keep(
            design, new UnitFit(result, estimate, design.Periods) { Weight = design.Weights?[0] ?? 1, After = after });
    }

    private Design Build(int unit) =>
        DesignBuilder.Build(extract, assignments[unit] with { AlsoTreated = everTreated }, options);

    private UnitFit Fit(int unit, RunOptions run)
    {
        Design whole = Build(unit);
        return Fit(whole, options, run, (design, fit) =>
            (long)fit.Estimate.Model.Columns.Length * assignments.Length <= MostKeptWeights
                ? fit
                : fit.WithoutWeights(design, Refit(unit, isAfter: design != whole)));
    }

    private Func<IReadOnlyList<ModelControl>> Refit(int unit, bool isAfter) => () =>
    {
        UnitFit again = Fit(Build(unit), options, new RunOptions { Threads = 1 }, (_, fit) => fit);
        return (isAfter ? again.After! : again).Result.Model.Controls;
    };

    /// <summary>One warning for each kind, naming the units that have it.</summary>
    private IEnumerable<Warning> Warnings(UnitFit[] units, SkippedUnit[] skipped)
    {
        // The outcome's name is no one unit's matter.
        Warning[] logged = [.. units[0].Result.Warnings.Where(warning => warning.Code == "looks-logged")];
        IEnumerable<Warning> byKind =
            from unit in units
            from warning in unit.Result.Warnings.Except([.. extract.Warnings, .. logged])
            group (Unit: unit.Result.Treated[0], Warning: warning) by warning.Code into kind
            let names = kind.Select(found => found.Unit).Distinct().ToArray()
            let others = names.Length == 1 ? "" : $" (and likewise {Phrase.QuotedList(names.Skip(1), most: 5)})"
            let first = kind.First().Warning
            select new Warning(
                kind.Key,
                $"For {Phrase.Quote(names[0])}{others}: {first.Wording}",
                first.Place with { Unit = first.Place.Unit ?? names[0] });
        return [.. extract.Warnings, .. logged, .. Pooling.LeftOut(skipped, options), .. byKind];
    }
}
