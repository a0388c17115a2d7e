using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Uncertainty;

namespace Fspda.Studies;

/// <summary>The real fit beside placebos in space and in time, and fits without each chosen control.</summary>
internal static class PlaceboStudy
{
    /// <summary>The most earlier starts to try.</summary>
    private const int MostEarlierStarts = 10;

    public static PlaceboResult Run(Design design, FitOptions options, RunOptions run)
    {
        Estimate real = FitStudy.Fit(design, options, run);
        FitResult fit = FitStudy.Describe(design, real, options, run);
        Estimator estimator = Methods.Create(options);
        List<Trial> inSpace = InSpace(design);
        List<Trial> inTime = InTime(design, estimator);
        List<Trial> leaveOneOut = LeaveOneOut(design, real.Model);
        List<Trial> trials = [.. inSpace, .. inTime, .. leaveOneOut];
        Batches.Run(estimator, design.Controls, trials.Count, i => trials[i].Pose(), run, Keep, Fail);

        PlaceboFit treated = Brief(string.Join(" + ", design.Treated), design, real, options);
        PlaceboFit[] placebos = Fitted(inSpace);
        SkippedUnit[] failed = [.. trials.Select(trial => trial.Failure).OfType<SkippedUnit>()];
        return new PlaceboResult
        {
            Fit = fit,
            Treated = treated,
            InSpace = placebos,
            RankPValue = PlaceboRanks.Overall(treated, placebos),
            PeriodPValues = PlaceboRanks.ByPeriod(fit, treated, placebos),
            FalseAlarms = PlaceboRanks.FalseAlarms(placebos, options.Level),
            InTime = Fitted(inTime),
            LeaveOneOut = Fitted(leaveOneOut),
            Skipped = [.. design.Candidates.Dropped, .. failed],
            Warnings = [.. fit.Warnings, .. PlaceboRanks.Warnings(placebos.Length, failed, options.Level)],
        };

        void Keep(int i, Estimate estimate)
        {
            if (i < inSpace.Count && estimate.PreRmspe <= estimate.Rounding)
            {
                Fail(i, "its pre-period is constant or is fitted exactly by other controls, so it has no RMSPE ratio.");
                return;
            }

            trials[i].Fit = Brief(trials[i].Unit, design, estimate, options);
        }

        void Fail(int i, string reason) =>
            trials[i].Failure = new SkippedUnit { Unit = trials[i].Unit, Reason = trials[i].Setting + reason };
    }

    private static List<Trial> InSpace(Design design) =>
    [
        .. Enumerable.Range(0, design.Candidates.Units)
            .Select(unit => new Trial(design.Candidates.Name(unit), "", () => Problem.Of(design, unit))),
    ];

    /// <summary>
    /// Starts spread evenly over the second half of the pre-period. Each is followed for as long as the real start
    /// is, or until the pre-period ends, and for at least as long as the paper's test needs.
    /// </summary>
    private static List<Trial> InTime(Design design, Estimator estimator)
    {
        Split real = design.Split;
        int anticipation = real.Start - real.Pre;
        int fewest = CrossFitting.FewestPrePeriods(estimator, design.Controls.Columns);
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

    private static List<Trial> LeaveOneOut(Design design, LinearModel model) =>
    [
        .. model.Columns.Select(design.Candidates.Owner).Distinct().Select(unit => new Trial(
            design.Candidates.Name(unit),
            "when left out: ",
            () => new Problem(design.Target, design.Split, design.Candidates.Without(unit)))),
    ];

    private static PlaceboFit[] Fitted(List<Trial> trials) =>
        [.. trials.Select(trial => trial.Fit).OfType<PlaceboFit>()];

    private static PlaceboFit Brief(string unit, Design design, Estimate estimate, FitOptions options) => new()
    {
        Unit = unit,
        Start = design.Periods[estimate.Split.Start],
        Effect = estimate.Average,
        PreRmspe = estimate.PreRmspe > estimate.Rounding ? estimate.PreRmspe : 0,
        PostRmspe = estimate.PostRmspe > estimate.Rounding ? estimate.PostRmspe : 0,
        Hac = PaperTest.Run(estimate, options),
        CrossFit = CrossFittedTest.Run(estimate, options.Level),
        Gaps = estimate.Split == design.Split ? design.Split.AllRows.Gather(estimate.Gaps) : estimate.Gaps,
    };

    /// <summary>
    /// One placebo. Its problem is made only when its turn comes, since each holds a list of candidates.
    /// </summary>
    private sealed record Trial(string Unit, string Setting, Func<Problem> Pose)
    {
        public PlaceboFit? Fit { get; set; }

        public SkippedUnit? Failure { get; set; }
    }
}
