using Fspda.Calibrating;
using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Uncertainty;
using static Fspda.Tuning.PowerTuning;

namespace Fspda.Studies.Experiments;

/// <summary>Rehearses an experiment inside the history, to find what it could detect for one treated series.</summary>
internal sealed class PowerAssessment
{
    private readonly PanelMatrix controls;
    private readonly FitOptions options;
    private readonly Detection detection;
    private readonly string periodName;
    private readonly Estimator estimator;
    private readonly int[] horizons;
    private readonly Split[] rehearsals;

    public PowerAssessment(Design history, Experiment experiment, FitOptions options)
    {
        this.options = options;
        controls = history.Controls;
        detection = new Detection(history, options, experiment.Power);
        periodName = history.Step;
        estimator = Methods.Create(options);
        horizons = [.. experiment.Horizons.Distinct()];
        rehearsals = [.. horizons.SelectMany(horizon => Rehearsals(history.Split.Pre, horizon))];
    }

    public PowerCandidate Of(string[] units, Problem problem, RunOptions run)
    {
        Batches.Check(estimator, problem);
        if (options.Calibrate)
        {
            return Of(units, problem, Calibrate(1, run, (split, part) =>
                Calibrator.Of(estimator, controls, (problem with { Split = split }).Task, options.Seed, part))[0]);
        }

        Problem[] problems = [problem, .. rehearsals.Select(split => problem with { Split = split })];
        Estimate[] estimates = CrossFitting.Run(estimator, controls, problems, run.Silent());
        return Describe(units, problem, horizon =>
            PowerCurve.Of(estimates[0], estimates.Where(one => one.Split.Post == horizon), horizon, options.Level));
    }

    /// <summary>Takes the calibrated error at each rehearsal, as <see cref="CalibrateEachUnit"/> gives them.</summary>
    public PowerCandidate Of(string[] units, Problem problem, StudentError?[] errors) =>
        Describe(units, problem, horizon =>
            PowerCurve.Of([.. errors.Where((_, r) => rehearsals[r].Post == horizon)], options.Level));

    /// <summary>By unit and rehearsal. The units serve as each other's placebos, so each is fitted once.</summary>
    public StudentError?[][] CalibrateEachUnit(Design design, RunOptions run)
    {
        Batches.Check(estimator, Problem.Of(design, 0));
        Problem[] problems = [.. Enumerable.Range(0, design.Candidates.Units).Select(unit => Problem.Of(design, unit))];
        return Calibrate(problems.Length, run, (split, part) => new Calibrator(
            estimator,
            controls,
            [],
            [.. problems.Select(own => new Placebo((own with { Split = split }).Task))],
            part));
    }

    /// <summary>By trial and rehearsal, the errors of the first trials.</summary>
    private StudentError?[][] Calibrate(int count, RunOptions run, Func<Split, RunOptions, Calibrator> rehearse)
    {
        StudentError?[][] errors = [.. Enumerable.Range(0, count).Select(_ => new StudentError?[rehearsals.Length])];
        for (int r = 0; r < rehearsals.Length; r++)
        {
            Calibrator calibrator =
                rehearse(rehearsals[r], run.Part((double)r / rehearsals.Length, (r + 1.0) / rehearsals.Length));
            Workers.For(count, run.Silent(), trial => errors[trial][r] = calibrator.For(trial)?.Average);
        }

        return errors;
    }

    private PowerCandidate Describe(string[] units, Problem problem, Func<int, PowerCurve?> curve) => new()
    {
        Units = units,
        Horizons = Array.ConvertAll(
            horizons,
            horizon => detection.Describe(curve(horizon) ?? throw Detection.NoChance(units), horizon, problem)),
    };

    /// <summary>Starts in the second half of the history, or the one start that leaves room for the horizon.</summary>
    private IEnumerable<Split> Rehearsals(int history, int horizon)
    {
        int fewest = CrossFitting.FewestPrePeriods(estimator, controls.Offered);
        int latest = history - horizon;
        if (latest < fewest)
        {
            throw new PanelException(
                "too-few-periods",
                $"{Mention.Of("horizon", $"{horizon}")} needs at least "
                + $"{Phrase.Count((long)horizon + fewest, periodName)} of history, to rehearse an experiment that "
                + $"long, but there are {history}. Use a shorter horizon or more history.");
        }

        int earliest = Math.Clamp(history / 2, fewest, latest);
        int most = options.Calibrate ? MostCalibratedRehearsals : MostRehearsals;
        return Split.EvenStarts(earliest, latest, most).Select(start => Split.Adjacent(start, horizon));
    }
}
