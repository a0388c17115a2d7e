using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies;

/// <summary>Rehearses an experiment inside the history, to find what it could detect for one treated series.</summary>
internal sealed class PowerAssessment
{
    private const int MostRehearsals = 8;
    private const int CurveSteps = 20;

    private readonly PanelMatrix controls;
    private readonly FitOptions options;
    private readonly double power;
    private readonly Estimator estimator;
    private readonly int[] horizons;
    private readonly Split[] rehearsals;

    public PowerAssessment(Design history, Experiment experiment, FitOptions options)
    {
        this.options = options;
        controls = history.Controls;
        power = experiment.Power;
        estimator = Methods.Create(options);
        horizons = [.. experiment.Horizons.Distinct()];
        rehearsals = [.. horizons.SelectMany(horizon => Rehearsals(history.Split.Pre, horizon))];
    }

    public PowerCandidate Of(string[] units, Problem problem, RunOptions run)
    {
        Batches.Check(estimator, problem);
        Problem[] problems = [problem, .. rehearsals.Select(split => problem with { Split = split })];
        Estimate[] estimates = CrossFitting.Run(estimator, controls, problems, run);
        return new PowerCandidate
        {
            Units = units,
            Horizons = [.. horizons.Select(horizon => Describe(Curve(estimates, horizon), horizon, problem))],
        };
    }

    /// <summary>Starts in the second half of the history, or the one start that leaves room for the horizon.</summary>
    private IEnumerable<Split> Rehearsals(int history, int horizon)
    {
        int fewest = CrossFitting.FewestPrePeriods(estimator, controls.Columns);
        int latest = history - horizon;
        if (latest < fewest)
        {
            throw new PanelException(
                $"--horizon {horizon} needs at least {Phrase.Count((long)horizon + fewest)} periods of history, to "
                + $"rehearse an experiment that long, but there are {history}. Use a shorter horizon or more history.");
        }

        int earliest = Math.Clamp(history / 2, fewest, latest);
        return Split.EvenStarts(earliest, latest, MostRehearsals).Select(start => Split.Adjacent(start, horizon));
    }

    /// <summary>Takes the fit on the whole history first, and then every horizon's rehearsals.</summary>
    private PowerCurve Curve(Estimate[] estimates, int horizon)
    {
        Rehearsal[] usable =
        [
            .. from estimate in estimates
               where estimate.Split.Post == horizon
               let variance = CrossFittedTest.Variance(estimate).GetValueOrDefault()
               where Math.Sqrt(variance.Noise) > estimate.Rounding
               select new Rehearsal(estimate.Split, estimate.Average, variance),
        ];
        Estimate history = estimates[0];
        return history.Errors is not null && history.PreRmspe > history.Rounding && usable.Length > 0
            ? new PowerCurve(history.Errors, usable, options.Level)
            : throw new PanelException(
                "the series is constant or is fitted exactly, so it gives no measure of chance. "
                + "Use --exclude for any control that is a copy of it.");
    }

    /// <summary>Zeros are allowed, since a count's mean is a level to compare with.</summary>
    private static bool NeverChangesSign(double[] series) =>
        Array.TrueForAll(series, value => value >= 0) || Array.TrueForAll(series, value => value <= 0);

    private HorizonPower Describe(PowerCurve curve, int horizon, Problem problem)
    {
        double[] series = problem.Target.ToArray();
        double detectable = curve.Detectable(power);
        double reach = 1.5 * Math.Max(detectable, curve.Detectable(0.8));
        return new HorizonPower
        {
            Horizon = horizon,
            MinimumDetectableEffect = detectable,
            Relative = options.Transform switch
            {
                Transform.None when NeverChangesSign(series) => detectable / Math.Abs(Vectors.Mean(series)),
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
}
