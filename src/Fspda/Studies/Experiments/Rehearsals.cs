using Fspda.Calibrating;
using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Uncertainty;
using static Fspda.Tuning.CalibrationTuning;
using static Fspda.Tuning.PowerTuning;

namespace Fspda.Studies.Experiments;

/// <summary>
/// Rehearses experiments in the latest history, with the real method. The starts depend on the length alone, and the
/// placebos on the history alone. So a series' prospect is the same whatever else is rehearsed beside it.
/// </summary>
internal sealed class Rehearsals
{
    private readonly PanelMatrix controls;
    private readonly FitOptions options;
    private readonly Estimator estimator;
    private readonly Split[] splits;

    public Rehearsals(Design history, IEnumerable<int> horizons, FitOptions options)
    {
        this.options = options;
        controls = history.Controls;
        estimator = Methods.Create(options);
        splits = [.. horizons.Distinct().SelectMany(horizon => Splits(history, horizon))];
    }

    /// <summary>
    /// The first row that is rehearsed: two fifths from the end, but no more than six experiments would fill. A longer
    /// experiment never starts later.
    /// </summary>
    public static int FirstStart(int periods, int horizon, int fewestToFit)
    {
        int usual = periods - (int)Math.Min(2L * periods / 5, 6L * horizon);
        return Math.Min(periods - horizon, Math.Max(usual, Math.Max(FewestEarlierPeriods, fewestToFit)));
    }

    /// <summary>A group's mean as a fit makes it, with all the history's other units for its candidates.</summary>
    /// <param name="own">The design in which the group is treated.</param>
    /// <param name="history">The design in which nobody is.</param>
    /// <param name="group">The group's columns there.</param>
    /// <param name="barred">Further columns that may not predict it.</param>
    public static Problem Pose(Design own, Design history, int[] group, int[] barred)
    {
        PanelMatrix all = history.Controls;
        int[] candidates = all.Without(all.ForStandIns(all.AllColumns(), group), barred);
        return new Problem(own.Target, history.Split, candidates) { Units = own.GroupSize };
    }

    /// <summary>The prospects of so many series, each posed on the whole history.</summary>
    public Prospect[] Run(int count, Func<int, Problem> pose, RunOptions run)
    {
        Batches.Check(estimator, pose(0));
        Prospect Of(int i, RunOptions own) =>
            Prospect.CrossFitted(CrossFit(pose(i), own), () => CrossFit(pose(i), run.Silent()), options.Level);
        return options.Calibrate ? Calibrate([.. Enumerable.Range(0, count).Select(pose)], run)
            : count == 1 ? [Of(0, run)]
            : Workers.Map(count, run, i => Of(i, run.Serial()));
    }

    private Estimate[] CrossFit(Problem whole, RunOptions run)
    {
        Problem[] problems = [whole, .. splits.Select(split => whole with { Split = split })];

        // Fits that go together share their passes over the panel, but show no progress.
        return run.Progress is null
            ? CrossFitting.Run(estimator, controls, problems, run)
            : Workers.Map(problems.Length, run, p => CrossFitting.Run(estimator, controls, problems[p], run.Serial()));
    }

    private Prospect[] Calibrate(Problem[] series, RunOptions run)
    {
        Problem[] placebos =
        [
            .. from unit in UnitOrder.Spread(controls, MostPlacebos)
               let own = new Problem(controls.Column(unit), series[0].Split, controls.AllBut(unit))
               where Array.TrueForAll(splits, split => estimator.Serves((own with { Split = split }).Task))
               select own,
        ];

        // A series that is one of the placebos is fitted once, and calibrated on the others.
        int[] twins = Array.ConvertAll(series, own => Array.FindIndex(placebos, placebo => AreSame(own, placebo)));
        Problem[] real = [.. series.Where((_, i) => twins[i] < 0)];
        int next = 0;
        int[] trials = Array.ConvertAll(twins, twin => twin < 0 ? next++ : real.Length + twin);

        double steps = splits.Length + 1;
        double[] noise = Array.ConvertAll(
            new Trials(controls, Array.ConvertAll(series, own => own.Task), [], run.Part(0, 1 / steps)).Ridges,
            ridges => ridges.StepError);
        var past = new CalibratedRehearsal[splits.Length][];
        foreach ((int r, Split split) in splits.Index())
        {
            FitTask Task(Problem own) => (own with { Split = split }).Task;
            var fits = new Calibrator(
                estimator,
                controls,
                Array.ConvertAll(real, Task),
                Array.ConvertAll(placebos, own => new Placebo(Task(own))),
                run.Part((r + 1) / steps, (r + 2) / steps));
            past[r] = Workers.Map(series.Length, run.Silent(), i => new CalibratedRehearsal(
                [.. new Estimate(controls, series[i] with { Split = split }, fits.Models[trials[i]]).Effects],
                fits.For(trials[i]),
                noise[i] / fits.StepError(trials[i])));
        }

        return [.. series.Select((_, i) => Prospect.Calibrated([.. past.Select(start => start[i])], options.Level))];
    }

    private static bool AreSame(Problem one, Problem other) =>
        one.Target.Span.SequenceEqual(other.Target.Span) && one.Candidates.AsSpan().SequenceEqual(other.Candidates);

    private IEnumerable<Split> Splits(Design history, int horizon)
    {
        int periods = history.Split.Pre;
        int fewest = CrossFitting.FewestPrePeriods(estimator, controls.Offered);
        if (periods - horizon < fewest)
        {
            throw new PanelException(
                "too-few-periods",
                $"{Mention.Of("horizon", $"{horizon}")} needs at least "
                + $"{Phrase.Count((long)horizon + fewest, history.Step)} of history, to rehearse an experiment that "
                + $"long, but there are {periods}. Use a shorter horizon or more history.");
        }

        int most = options.Calibrate ? MostCalibratedRehearsals : MostRehearsals;
        return Split.EvenStarts(FirstStart(periods, horizon, fewest), periods - horizon, most)
            .Select(start => Split.Adjacent(start, horizon));
    }
}
