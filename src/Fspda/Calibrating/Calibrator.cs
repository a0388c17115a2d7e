using Fspda.Estimators;
using Fspda.Numerics;
using static Fspda.Tuning.CalendarTuning;
using static Fspda.Tuning.CalibrationTuning;

namespace Fspda.Calibrating;

/// <summary>
/// Fits real tasks beside placebos by one method, and sets each one's intervals by how the others' errors compare with
/// their scales. The controls are untreated after the start too, so those are errors over the very rows in question.
/// </summary>
internal sealed class Calibrator
{
    /// <summary>The share of the time that the ridges take, for the progress bar.</summary>
    private const double RidgeShare = 0.4;

    private readonly Trials trials;
    private readonly ErrorScale[] scales;

    /// <summary>Each trial's growth less that of the placebos at the same start.</summary>
    private readonly double[] growths;

    /// <summary>For each placebo, its errors over their scales; empty for any other trial.</summary>
    private readonly Ratios[] ratios;

    public Calibrator(
        Estimator estimator,
        PanelMatrix controls,
        IReadOnlyList<FitTask> real,
        IReadOnlyList<Placebo> placebos,
        RunOptions run)
    {
        trials = new Trials(controls, real, placebos, run.Part(0, RidgeShare));
        Models = trials.Fit(estimator, run.Part(RidgeShare, 1));
        scales = Workers.Map(trials.Count, run.Silent(), i => new ErrorScale(controls, trials.Ridges[i], Models[i]));
        Dictionary<RowRange, double> usual = Placebos()
            .GroupBy(i => trials.Tasks[i].Predicted)
            .ToDictionary(start => start.Key, start => start.Average(i => scales[i].Growth));
        growths =
        [
            .. scales.Select((own, i) => own.Growth - usual.GetValueOrDefault(trials.Tasks[i].Predicted, own.Growth)),
        ];
        ratios = [.. Enumerable.Range(0, trials.Count).Select(RatiosOf)];
    }

    /// <summary>The real tasks' models, and then the placebos'.</summary>
    public LinearModel[] Models { get; }

    /// <summary>A trial's standard error one period ahead, to which its intervals are about proportional.</summary>
    public double StepError(int trial) => trials.Ridges[trial].StepError;

    /// <summary>One task with its placebos. Nothing is drawn at random, so the seed is not read.</summary>
    public static Calibrator Of(Estimator estimator, PanelMatrix controls, FitTask task, long seed, RunOptions run) =>
        new(estimator, controls, [task], new PlaceboDraws(estimator, controls).For(task), run);

    /// <summary>From all the placebos but the trial itself. Null if its past is fitted exactly.</summary>
    public Calibration? For(int trial)
    {
        if (trials.IsExact(trial))
        {
            return null;
        }

        FitTask task = trials.Tasks[trial];
        int[] others = [.. Placebos().Where(i => i != trial)];
        int[] inSpace = Array.FindAll(others, i => trials.Tasks[i].Predicted == task.Predicted);
        double unlike = Unlikeness(trial, others);
        LinearModel model = Models[trial];
        double? most = model.IsFloored ? Vectors.Mean(task.Predicted.Of(model.Predict(trials.Controls))) : null;
        double rehearsed = 1 - (inSpace.Sum(i => ratios[i].Evidence) / (others.Sum(i => ratios[i].Evidence) + 1e-300));
        double factor = unlike * Lift(trial) * (model.Calendar is null ? 1 : 1 + (RehearsalWidening * rehearsed));
        return new Calibration(Array.ConvertAll(others, i => ratios[i]), scales[trial], factor, task.Rows.Count, most)
        {
            Units = task.Units,
            Placebos = inSpace.Length,
            Rehearsals = others.Length - inSpace.Length,
            Unlikeness = unlike,
        };
    }

    private IEnumerable<int> Placebos() => Enumerable.Range(0, trials.Count).Where(i => trials.Evidence[i] > 0);

    private double Lift(int trial) => Math.Exp(-LuckShare * Math.Min(0, growths[trial]));

    /// <summary>
    /// Drift is easily underrated, and steady placebos cannot show by how much. So a unit that drifts more than four
    /// in five of them has its interval widened for the excess.
    /// </summary>
    private double Unlikeness(int trial, int[] others)
    {
        double[] peers = [.. others.Select(i => scales[i].Drift).Order()];
        double excess = peers.Length == 0 ? 0 : scales[trial].Drift - peers[4 * peers.Length / 5];
        return Math.Clamp(Math.Exp(ExcessWeight * excess), 1, MostWidening);
    }

    private Ratios RatiosOf(int trial)
    {
        if (trials.Evidence[trial] == 0)
        {
            return new Ratios([], [], 0);
        }

        double[] errors = trials.Tasks[trial].Predicted.Of(trials.Gaps(trial, Models[trial])).ToArray();
        double lift = Lift(trial);
        bool isRehearsal = trials.Tasks[trial].Predicted != trials.Tasks[0].Predicted;
        return new Ratios(
            [.. errors.Zip(scales[trial].Periods, (error, scale) => error / (lift * scale))],
            [.. Vectors.RunningMeans(errors).Zip(scales[trial].Running, (error, scale) => error / (lift * scale))],
            trials.Evidence[trial] * (isRehearsal && Models[trial].Calendar is not null ? RehearsalShare : 1));
    }
}

/// <summary>A placebo's errors over their scales.</summary>
/// <param name="Periods">In each predicted row.</param>
/// <param name="Running">Of the mean up to each predicted row.</param>
/// <param name="Evidence">How much the placebo counts.</param>
internal sealed record Ratios(double[] Periods, double[] Running, double Evidence);
