using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies;

/// <summary>What an experiment on a given unit or group, or on each unit in turn, could detect.</summary>
internal static class PowerStudy
{
    private const int MostRehearsals = 8;
    private const int CurveSteps = 20;

    public static PowerResult Run(Panel panel, Experiment experiment, FitOptions options, RunOptions run)
    {
        Check(experiment, options);
        var assignment = new Assignment(Assignment.FindTreated(panel, experiment.Treated, options), Start: null);
        Design design = DesignBuilder.Build(panel, assignment, options);
        Estimator estimator = Methods.Create(options);
        bool ranking = design.Treated.Length == 0;
        int fewest = CrossFitting.FewestPrePeriods(estimator, design.Controls.Columns);
        Split[][] rehearsals = [.. experiment.Horizons.Distinct().Select(h => Rehearsals(design.Split.Pre, h, fewest))];

        var skipped = new SkippedUnit?[ranking ? design.Candidates.Units : 1];
        PowerCandidate?[] assessed = Workers.Map(skipped.Length, run, i =>
        {
            string[] names = ranking ? [design.Candidates.Name(i)] : design.Treated;
            Problem problem = ranking
                ? new Problem(design.Controls.Column(i), design.Split, design.Candidates.Without(i))
                : Problem.Of(design);
            try
            {
                return new PowerCandidate { Units = names, Horizons = Assess(problem, ranking ? run.Serial() : run.Silent()) };
            }
            catch (PanelException refusal)
            {
                skipped[i] = new SkippedUnit { Unit = string.Join(" + ", names), Reason = refusal.Message };
                return null;
            }
        });

        PowerCandidate[] candidates = [.. assessed.OfType<PowerCandidate>()];
        SkippedUnit[] left = [.. skipped.OfType<SkippedUnit>()];
        return new PowerResult
        {
            Options = options,
            Data = design.Summary,
            Power = experiment.Power,
            Candidates = candidates.Length > 0
                ? BestFirst(candidates)
                : throw new PanelException($"{Phrase.Quote(left[0].Unit)} cannot be assessed: {left[0].Reason}"),
            Skipped = ranking ? [.. design.Candidates.Dropped, .. left] : [],
            Warnings = [.. design.Warnings, .. ShortHistory(design.Split.Pre, experiment.Horizons.Max())],
        };

        HorizonPower[] Assess(Problem problem, RunOptions inner)
        {
            Batches.Check(estimator, problem);
            Problem[] problems = [problem, .. rehearsals.SelectMany(splits => splits).Select(split => problem with { Split = split })];
            Estimate[] estimates = CrossFitting.Run(estimator, design.Controls, problems, inner);
            return Array.ConvertAll(rehearsals, splits =>
            {
                PowerCurve curve = Curve(estimates[0], estimates.Where(e => e.Split.Post == splits[0].Post), options.Level);
                return Describe(curve, splits[0].Post, experiment.Power, problem.Target.Span, options.Transform);
            });
        }
    }

    private static void Check(Experiment experiment, FitOptions options)
    {
        OptionRules.AtLeast(experiment.Horizons.DefaultIfEmpty(0).Min(), 1, "--horizon");
        OptionRules.Share(experiment.Power, "--power", "0.8");
        if (options.Anticipation > 0 || options.Conformal || options.Lag is not null || options.Variance != default)
        {
            throw new OptionException(
                "a power analysis is of the cross-fitted test and has no start, so --anticipation, --conformal, "
                + "--variance and --lag do not apply. Leave them out.");
        }
    }

    /// <summary>Starts in the second half of the history, or the one start that leaves room for the horizon.</summary>
    private static Split[] Rehearsals(int history, int horizon, int fewest)
    {
        int latest = history - horizon;
        if (latest < fewest)
        {
            throw new PanelException(
                $"--horizon {horizon} needs at least {Phrase.Count((long)horizon + fewest)} periods of history, to "
                + $"rehearse an experiment that long, but there are {history}. Use a shorter horizon or more history.");
        }

        int earliest = Math.Clamp(history / 2, fewest, latest);
        return Array.ConvertAll(Split.EvenStarts(earliest, latest, MostRehearsals), start => Split.Adjacent(start, horizon));
    }

    private static PowerCurve Curve(Estimate history, IEnumerable<Estimate> past, double level)
    {
        Rehearsal[] rehearsals =
        [
            .. from estimate in past
               let variance = CrossFittedTest.Variance(estimate).GetValueOrDefault()
               where Math.Sqrt(variance.Noise) > estimate.Rounding
               select new Rehearsal(estimate.Split, estimate.Average, variance),
        ];
        return history.Errors is not null && history.PreRmspe > history.Rounding && rehearsals.Length > 0
            ? new PowerCurve(history.Errors, rehearsals, level)
            : throw new PanelException("its history is constant or is fitted exactly, so it shows nothing of chance.");
    }

    private static HorizonPower Describe(
        PowerCurve curve, int horizon, double power, ReadOnlySpan<double> series, Transform transform)
    {
        double detectable = curve.Detectable(power);
        double reach = 1.5 * Math.Max(detectable, curve.Detectable(0.8));
        return new HorizonPower
        {
            Horizon = horizon,
            MinimumDetectableEffect = detectable,
            Relative = transform switch
            {
                Transform.None when EffectSummary.KeepsOneSign(series) => detectable / Math.Abs(Vectors.Mean(series)),
                Transform.Log => Math.Exp(detectable) - 1,
                _ => null,
            },
            Curve =
            [
                .. from step in Enumerable.Range(0, CurveSteps + 1)
                   let effect = reach * step / CurveSteps
                   select new PowerPoint { Effect = effect, Power = curve.At(effect) },
            ],
        };
    }

    /// <summary>Units differ in size, so they are ranked by the relative effect; those that have none come last.</summary>
    private static PowerCandidate[] BestFirst(PowerCandidate[] candidates)
    {
        // Where most series change sign they are rates, and a share of the odd one's level would mean nothing.
        bool relative = 2 * candidates.Count(one => one.Horizons[0].Relative is not null) > candidates.Length;
        return
        [
            .. candidates
                .OrderBy(one => relative ? one.Horizons[0].Relative ?? double.PositiveInfinity : 0)
                .ThenBy(one => one.Horizons[0].MinimumDetectableEffect),
        ];
    }

    private static Warning[] ShortHistory(int history, int horizon) => history >= 3L * horizon ? [] :
    [
        new Warning(
            "short-history",
            $"{Phrase.Count(history, "period")} of history hold too few stretches of {horizon} to show how far the "
            + "counterfactual drifts in that time, so the figures are rough. Three times the horizon is safer."),
    ];
}
