using Fspda.Calibrating;
using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Studies.Experiments;
using Fspda.Uncertainty;
using static Fspda.Tuning.PowerTuning;

namespace Fspda.Studies.Planning;

/// <summary>
/// Rehearses every finalist with the real method, at starts in the history that the search did not see. A rehearsal
/// runs for the longest horizon that fits, and its first periods serve for the shorter ones.
/// </summary>
internal sealed class Judging
{
    private readonly double level;

    /// <summary>By start and finalist.</summary>
    private readonly Estimate[][] rehearsals;

    /// <summary>Each finalist's cross-fit on the whole history. Null where the test is calibrated.</summary>
    private readonly Estimate[]? whole;

    /// <summary>
    /// By start and finalist, its noise in the whole history over that before the start. An early rehearsal learns its
    /// noise from the very periods in which the group was chosen for being quiet, but the real fit will see them all.
    /// </summary>
    private readonly double[][] growths;

    public Judging(
        PanelMatrix controls, Problem[] finalists, int first, int[] horizons, FitOptions options, RunOptions run)
    {
        level = options.Level;
        Estimator estimator = Methods.Create(options);
        int end = controls.Rows;
        int longest = horizons.Max();
        Split[] splits =
        [
            .. Split.EvenStarts(first, end - longest, MostJudgingStarts).Append(end - horizons.Min()).Distinct()
                .Select(start => Split.Adjacent(start, Math.Min(longest, end - start))),
        ];
        rehearsals = new Estimate[splits.Length][];
        growths = new double[splits.Length][];
        whole = options.Calibrate ? null : CrossFitting.Run(estimator, controls, finalists, run.Silent());
        Problem[] placebos = whole is null ? Placebos(controls, finalists, options.Seed) : [];
        Trials? now = whole is null ? new(controls, [.. finalists.Select(own => own.Task)], [], run.Silent()) : null;
        foreach ((int i, Split split) in splits.Index())
        {
            RunOptions part = run.Part((double)i / splits.Length, (i + 1.0) / splits.Length);
            part.Progress?.Report(0);
            Problem[] posed = Array.ConvertAll(finalists, own => own with { Split = split });
            if (now is null)
            {
                rehearsals[i] = CrossFitting.Run(estimator, controls, posed, part.Silent());
                continue;
            }

            IEnumerable<FitTask> untreated = placebos.Select(own => (own with { Split = split }).Task);
            var fits = new Calibrator(
                estimator,
                controls,
                Array.ConvertAll(posed, own => own.Task),
                [.. untreated.Where(estimator.Serves).Select(task => new Placebo(task))],
                part);
            rehearsals[i] =
            [
                .. posed.Select((own, f) => new Estimate(controls, own, fits.Models[f]) { Calibration = fits.For(f) }),
            ];
            growths[i] = [.. now.Ridges.Select((ridges, f) => ridges.StepError / fits.StepError(f))];
        }
    }

    /// <summary>Each finalist's chances at one length; null where its series is fitted exactly.</summary>
    public PowerCurve?[] Curves(int length)
    {
        // Only the last rehearsal can be too short.
        Estimate[][] past = Array.FindAll(rehearsals, start => start[0].Split.Post >= length);
        double luck = Luck(past, length);
        return [.. past[0].Select((_, f) => whole is null
            ? PowerCurve.Of([.. past.Select((start, i) => Expected(start[f], length) * growths[i][f])], level, luck)
            : PowerCurve.Of(whole[f], past.Select(start => start[f]), length, level, luck))];
    }

    /// <summary>The error that a rehearsal's own test expects in its first periods.</summary>
    private static StudentError? Expected(Estimate rehearsal, int length) =>
        rehearsal.Calibration?.Running(length - 1) ?? Rehearsal.Of(rehearsal, length)?.Expected;

    /// <summary>Random groups, of the finalists' sizes in turn.</summary>
    private static Problem[] Placebos(PanelMatrix controls, Problem[] finalists, long seed)
    {
        int[] units = controls.OutcomesAmong(controls.AllColumns());
        var random = new RandomStream(seed, units.Length);
        int[][] groups = finalists.All(own => own.Units == 1)
            ? Array.ConvertAll(random.Sample(units, MostJudgingPlacebos), unit => new[] { unit })
            :
            [
                .. from i in Enumerable.Range(0, Math.Min(MostJudgingPlacebos, units.Length))
                   select random.Sample(units, Math.Min(finalists[i % finalists.Length].Units, units.Length / 2)),
            ];
        return Array.ConvertAll(groups, group =>
            new Problem(controls.Mean(group), finalists[0].Split, controls.ForStandIns(controls.AllColumns(), group))
            {
                Units = group.Length,
            });
    }

    /// <summary>
    /// A group was chosen for a quiet past, which also narrows its interval, so its errors exceed what that implies.
    /// This is the factor, from all finalists' errors. They share units and periods, and so count as far fewer.
    /// </summary>
    private static double Luck(Estimate[][] past, int length)
    {
        double span = past[^1][0].Split.Start - past[0][0].Split.Start;
        double windows = Math.Min(past.Length, 1 + (span / length));
        double weight = windows * Math.Sqrt(past[0].Length) / (past.Length * past[0].Length);
        (double Ratio, double Freedom)[] found =
        [
            .. from own in past.SelectMany(start => start)
               let error = Expected(own, length)
               where error is not null
               select (Vectors.Mean(own.Effects[..length]) / error!.Value.Scale, error.Value.Freedom),
        ];
        (double, double)[] ratios = Array.ConvertAll(found, one => (one.Ratio, weight));
        double freedom = found.DefaultIfEmpty().Average(one => one.Freedom);
        return WinnersLuck * Math.Max(1, StudentError.Stretch(ratios, freedom, UsualLuck, UsualLuckErrors));
    }
}
