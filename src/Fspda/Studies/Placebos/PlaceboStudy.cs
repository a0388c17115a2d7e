using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Intervals;
using Fspda.Numerics;
using Fspda.Predictors;
using Fspda.Studies.Effects;
using Fspda.Uncertainty;

namespace Fspda.Studies.Placebos;

/// <summary>The real fit beside placebos in space and in time, and fits without each chosen control.</summary>
internal static class PlaceboStudy
{
    /// <summary>The most earlier starts to try.</summary>
    private const int MostEarlierStarts = 10;

    /// <summary>A dense model uses nearly every control, and only the most important can move it.</summary>
    private const int MostLeftOutOfDense = 10;

    public static PlaceboResult Run(Design design, FitOptions options, RunOptions run)
    {
        if (PlaceboWork.Notice(design, options) is Warning notice)
        {
            run.Notify?.Invoke(notice);
        }

        Estimate real = FitStudy.Fit(design, options, run.Silent());
        FitResult fit = FitStudy.Describe(design, real, options, run);
        var interval = Interval.Leading(real);
        Estimator estimator = PredictorMatching.OrMethod(design, options);
        List<Trial> inSpace = InSpace(design, options);
        List<Trial> inTime = InTime(design, estimator);
        List<Trial> leaveOneOut = LeaveOneOut(design, real.Model, options.MaxPlacebos ?? int.MaxValue);
        List<Trial> trials = [.. inSpace, .. inTime, .. leaveOneOut];

        if (options.Calibrate)
        {
            // The placebos in space are what calibrates an interval, so one of their own would be no evidence.
            double share = (double)inSpace.Count / trials.Count;
            RunAll(inSpace, options with { Calibrate = false }, run.Part(0, share));
            RunAll([.. inTime, .. leaveOneOut], options, run.Part(share, 1));
        }
        else
        {
            // Those that leave a control out have the same rows as those in space, and so share their work.
            double share = 1 - ((double)inTime.Count / trials.Count);
            RunAll([.. inSpace, .. leaveOneOut], options, run.Part(0, share));
            RunAll(inTime, options, run.Part(share, 1));
        }

        PlaceboFit treated = Brief(string.Join(" + ", design.Treated), design, real, interval, options);
        PlaceboFit[] placebos = Fitted(inSpace);
        SkippedUnit[] failed = [.. trials.Select(trial => trial.Failure).OfType<SkippedUnit>()];
        bool isSample = inSpace.Count < design.Candidates.Units;
        return new PlaceboResult
        {
            Fit = fit,
            Treated = treated,
            InSpace = placebos,
            SampledFrom = isSample ? design.Candidates.Units : null,
            RankPValue = PlaceboRanks.Overall(treated, placebos),
            PeriodPValues = PlaceboRanks.ByPeriod(fit, treated, placebos),
            FalseAlarms = PlaceboRanks.FalseAlarms(placebos, options.Level),
            InTime = Fitted(inTime),
            LeaveOneOut = Fitted(leaveOneOut),
            Skipped = [.. design.Candidates.Dropped, .. failed],
            Warnings = [.. fit.Warnings, .. PlaceboRanks.Warnings(placebos.Length, failed, options.Level, isSample)],
        };

        void RunAll(List<Trial> some, FitOptions own, RunOptions part) => Batches.Run(
            estimator,
            design.Controls,
            own,
            some.Count,
            i => some[i].Pose(),
            part,
            (i, estimate) => Keep(some[i], estimate),
            (i, reason) => some[i].Fail(reason));

        void Keep(Trial trial, Estimate estimate)
        {
            if (trial.IsRanked && estimate.PreRmspe <= estimate.Rounding)
            {
                trial.Fail(
                    "its pre-period is constant or is fitted exactly by other controls, so it has no RMSPE ratio.");
                return;
            }

            trial.Fit = Brief(trial.Unit, design, estimate, interval, options);
        }
    }

    /// <summary>The treated unit's rank within a random sample is as valid a p-value as that among all.</summary>
    private static List<Trial> InSpace(Design design, FitOptions options)
    {
        int[] units = [.. Enumerable.Range(0, design.Candidates.Units)];
        units = options.MaxPlacebos < units.Length
            ? OwnOrder.Sample(design.Controls, units, design.Split.PreRows, options.MaxPlacebos.Value, options.Seed)
            : units;
        return [.. units.Select(unit => new Trial(design.Candidates.Name(unit), "", () => Problem.Of(design, unit)))];
    }

    /// <summary>
    /// Starts spread evenly over the second half of the pre-period. Each is followed for as long as the real start
    /// is, or until the pre-period ends, and for at least as long as the paper's test needs.
    /// </summary>
    private static List<Trial> InTime(Design design, Estimator estimator)
    {
        Split real = design.Split;
        int anticipation = real.Start - real.Pre;
        int fewest = CrossFitting.FewestPrePeriods(estimator, design.Controls.Offered);
        int earliest = Math.Max(real.Pre / 2, fewest + anticipation);
        int latest = real.Pre - Math.Min(real.Post, LongRunVariance.FewestPeriods(Variance.Prewhitened));
        var trials = new List<Trial>();
        foreach (int start in Split.EvenStarts(earliest, latest, MostEarlierStarts))
        {
            var split = new Split(start - anticipation, start, Math.Min(real.Pre, start + real.Post));
            trials.Add(new Trial(
                string.Join(" + ", design.Treated),
                $"with the start at {design.Periods[start]}: ",
                () => Problem.Of(design) with { Split = split }));
        }

        return trials;
    }

    private static List<Trial> LeaveOneOut(Design design, LinearModel model, int most)
    {
        IEnumerable<int> Largest(IEnumerable<double> sizes, int count) =>
            model.Columns.Zip(sizes).OrderByDescending(one => one.Second).Select(one => one.First).Take(count);
        IEnumerable<int> columns = ModelSummary.Importances(design, model) is double[] importances
            ? Largest(importances, Math.Min(most, MostLeftOutOfDense))
            : model.Columns.Length > most ? Largest(ModelSummary.Movements(design, model), most)
            : model.Columns;
        Problem real = Problem.Of(design);

        // One of the treated unit's own covariates is left out alone, and any other series with its unit.
        int Leader(int column) => design.Controls.Owner(column) is int unit and >= 0 ? unit : column;
        int[] Rest(int left) => Array.FindAll(real.Candidates, column => Leader(column) != left);
        return
        [
            .. columns.Select(Leader).Distinct().Select(unit => new Trial(
                design.Candidates.Name(unit),
                "when left out: ",
                () => real with { Candidates = Rest(unit) })),
        ];
    }

    private static PlaceboFit[] Fitted(List<Trial> trials) =>
        [.. trials.Select(trial => trial.Fit).OfType<PlaceboFit>()];

    private static PlaceboFit Brief(
        string unit, Design design, Estimate estimate, Interval interval, FitOptions options) => new()
        {
            Unit = unit,
            Start = design.Periods[estimate.Split.Start],
            Effect = estimate.Average,
            PreRmspe = estimate.PreRmspe > estimate.Rounding ? estimate.PreRmspe : 0,
            PostRmspe = estimate.PostRmspe > estimate.Rounding ? estimate.PostRmspe : 0,
            Leading = interval.Test(estimate, options.Level),
            Hac = PaperTest.Run(estimate, options),
            CrossFit = CrossFittedInterval.Run(estimate, options.Level),
            Calibrated = CalibratedInterval.Run(estimate, options.Level),
            Gaps = estimate.Split == design.Split ? design.Split.AllRows.Gather(estimate.Gaps) : estimate.Gaps,
        };

    /// <summary>
    /// One placebo. Its problem is made only when its turn comes, since each holds a list of candidates.
    /// </summary>
    private sealed record Trial(string Unit, string Setting, Func<Problem> Pose)
    {
        /// <summary>Those in space need no words on their setting.</summary>
        public bool IsRanked => Setting.Length == 0;

        public PlaceboFit? Fit { get; set; }

        public SkippedUnit? Failure { get; private set; }

        public void Fail(string reason) => Failure = new SkippedUnit { Unit = Unit, Reason = Setting + reason };
    }
}
