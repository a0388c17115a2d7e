using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies;

/// <summary>One fit for each treated unit at its own start, on the never-treated controls, and their average.</summary>
internal static class StaggeredStudy
{
    public static StaggeredResult Run(Panel panel, Assignment[] assignments, FitOptions options, RunOptions run)
    {
        int[] everTreated = [.. assignments.SelectMany(assignment => assignment.Units)];
        (UnitFit[] units, SkippedUnit[] skipped) = EachUnit.Try(
            assignments.Length,
            i => assignments[i].Names(panel)[0],
            run,
            i => Fit(panel, assignments[i] with { AlsoTreated = everTreated }, options, run.Serial()));
        var pool = PooledErrors.Of(panel, units);
        var calibrated = PooledCalibration.Of(panel, units);
        double average = units.Average(unit => unit.Estimate.Average);
        return new StaggeredResult
        {
            Units = [.. units.Select(unit => unit.Result)],
            Skipped = skipped,
            AverageEffect = average,
            CrossFit = pool?.OfAverage().Test(average, options.Level, units.Max(unit => unit.Estimate.Rounding)),
            Calibrated = calibrated?.Test(average, options.Level),
            EventTime = [.. EventTime(units, Band)],
            Warnings = [.. Warnings(panel, units, skipped)],
        };

        double? Band(int[] seen, int time) => calibrated?.OfEventTime(seen, time).Margin(options.Level)
            ?? pool?.OfEventTime(seen, time).BandMargin(options.Level);
    }

    private static UnitFit Fit(Panel panel, Assignment assignment, FitOptions options, RunOptions run)
    {
        Design design = DesignBuilder.Build(panel, assignment, options);
        Estimate estimate = FitStudy.Fit(design, options, run);
        if (options.Calibrate && estimate.Calibration is null)
        {
            throw new PanelException("its pre-period is constant or is fitted exactly, so it has no interval.");
        }

        if (!options.Calibrate && estimate.Errors is null)
        {
            int fewest = CrossFitting.FewestPrePeriods(Methods.Create(options), design.Controls.Columns);
            throw new PanelException(
                $"its pre-period is too short: the interval needs at least {fewest} periods before the start, "
                + $"{design.Start}, but has {design.Split.Pre}.");
        }

        return new UnitFit(FitStudy.Describe(design, estimate, options, run), estimate, design.Periods);
    }

    private static IEnumerable<EventTimeEffect> EventTime(UnitFit[] units, Func<int[], int, double?> band)
    {
        int earliest = -units.Max(unit => unit.Split.Start);
        int end = units.Max(unit => unit.Split.Post);
        for (int time = earliest; time < end; time++)
        {
            int[] seen = [.. Enumerable.Range(0, units.Length).Where(i => units[i].ErrorAt(time) is not null)];
            if (seen.Length == 0)
            {
                continue;
            }

            double effect = seen.Average(i => units[i].ErrorAt(time) ?? 0);
            double? margin = time < 0 ? null : band(seen, time);
            yield return new EventTimeEffect
            {
                Time = time,
                Effect = effect,
                Lower = effect - margin,
                Upper = effect + margin,
                Units = seen.Length,
            };
        }
    }

    /// <summary>One warning for each kind, naming the units that have it.</summary>
    private static IEnumerable<Warning> Warnings(Panel panel, UnitFit[] units, SkippedUnit[] skipped)
    {
        Warning[] left = skipped.Length == 0 ? [] :
        [
            new Warning(
                "skipped-units",
                $"Left out of the average: {Phrase.QuotedList(skipped.Select(unit => unit.Unit))}. "
                + "The result lists the reasons."),
        ];
        IEnumerable<Warning> byKind =
            from unit in units
            from warning in unit.Result.Warnings.Except(panel.Warnings)
            group (Unit: unit.Result.Treated[0], warning.Message) by warning.Code into kind
            let names = kind.Select(found => found.Unit).Distinct().ToArray()
            let others = names.Length == 1 ? "" : $" (and likewise {Phrase.QuotedList(names.Skip(1), most: 5)})"
            select new Warning(kind.Key, $"For {Phrase.Quote(names[0])}{others}: {kind.First().Message}");
        return [.. panel.Warnings, .. left, .. byKind];
    }
}
