using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Intervals;
using Fspda.Numerics;
using Fspda.Studies.Effects;
using Fspda.Uncertainty;

namespace Fspda.Studies.Rollouts;

/// <summary>One fit for each treated unit at its own start, on the never-treated controls, and their average.</summary>
internal static class StaggeredStudy
{
    public static StaggeredResult Run(Panel panel, IEnumerable<Intervention> starts, FitOptions options, RunOptions run)
    {
        panel = Zeros.Fill(panel, options);
        Assignment[] assignments = Assignment.OfEachUnit(panel, starts, options);
        int[] everTreated = [.. assignments.SelectMany(assignment => assignment.Units)];
        var extract = new Extract(panel, new Assignment(everTreated, Start: null), options);
        (UnitFit[] units, SkippedUnit[] skipped) = EachUnit.Try(
            assignments.Length,
            i => assignments[i].Names(panel)[0],
            run,
            i => Fit(Build(assignments[i] with { AlsoTreated = everTreated }), options, run.Serial()));
        UnitFit[] stopped = [.. units.Select(unit => unit.After).OfType<UnitFit>()];
        StaggeredResult? after = stopped.Length == 0 ? null : Pool(extract.Panel, stopped, options, [], [], null);
        return Pool(extract.Panel, units, options, skipped, [.. Warnings(extract, units, skipped)], after);

        Design Build(Assignment assignment) => DesignBuilder.Build(extract, assignment, options);
    }

    private static StaggeredResult Pool(
        Panel panel, UnitFit[] units, FitOptions options, SkippedUnit[] left, Warning[] notes, StaggeredResult? after)
    {
        double[] counts = UnitWeights.Relative([.. units.Select(unit => unit.Weight)], units.Length);
        List<Period> axis = [.. panel.Periods];
        var rollout = new Rollout(
            [.. units.Select(unit => unit.Estimate)], [.. units.Select(unit => axis.IndexOf(unit.Periods[0]))], counts);
        var interval = Interval.Leading(rollout);
        return new StaggeredResult
        {
            Units = [.. units.Select(unit => unit.Result)],
            Skipped = left,
            Weights = options.Weights is null ? [] : Array.ConvertAll(counts, count => count / units.Length),
            AverageEffect = rollout.Average,
            Effect = PooledEffect.Of(units, counts, options, Margin),
            Leading = interval.Test(rollout, options.Level),
            CrossFit = CrossFittedInterval.Run(rollout, options.Level),
            Calibrated = CalibratedInterval.Run(rollout, options.Level),
            EventTime = EventStudy.Of(rollout, units, options.Level, Margin(counts)),
            After = after,
            Warnings = notes,
        };

        double? Margin(double[] weights) => interval.Margin(rollout, weights, options.Level);
    }

    private static UnitFit Fit(Design design, FitOptions options, RunOptions run)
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

        UnitFit? after = design.After is Design later ? Fit(later, FitStudy.Afterwards(later, options), run) : null;
        return new UnitFit(FitStudy.Describe(design, estimate, options, run, after?.Result), estimate, design.Periods)
        {
            Weight = design.Weights?[0] ?? 1,
            After = after,
        };
    }

    /// <summary>One warning for each kind, naming the units that have it.</summary>
    private static IEnumerable<Warning> Warnings(Extract extract, UnitFit[] units, SkippedUnit[] skipped)
    {
        Warning[] left = skipped.Length == 0 ? [] :
        [
            new Warning(
                "skipped-units",
                $"Left out of the average: {Phrase.QuotedList(skipped.Select(unit => unit.Unit))}. "
                + "The result lists the reasons.",
                new Place { Unit = skipped[0].Unit }),
        ];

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
        return [.. extract.Warnings, .. logged, .. left, .. byKind];
    }
}
