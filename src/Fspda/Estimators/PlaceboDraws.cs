using Fspda.Numerics;
using static Fspda.Tuning.CalibrationTuning;

namespace Fspda.Estimators;

/// <summary>
/// The placebos that stand in for a task. The real target is in no placebo's pool, and is a target itself only in
/// rehearsals that end before its start.
/// </summary>
internal sealed class PlaceboDraws(Estimator estimator, PanelMatrix controls, long seed)
{
    public Placebo[] For(FitTask task)
    {
        if (task.Predicted.Count == 0)
        {
            return [];
        }

        FitTask[] inSpace = [.. Groups(task).Select(group => InPlaceOf(task, group)).Where(estimator.Serves)];
        return [.. inSpace.Select(own => new Placebo(own)), .. Rehearsals(task, inSpace)];
    }

    /// <summary>The same task with the mean of some controls for its target, and the others for candidates.</summary>
    public FitTask InPlaceOf(FitTask task, int[] group) => task with
    {
        Target = group.Length == 1 ? controls.Column(group[0]) : controls.Mean(group),
        Candidates = controls.ForStandIns(task.Candidates, group),
        Units = group.Length,
        StandIns = group,
    };

    /// <summary>Groups are as large as the treated one, unless that leaves them under half of the controls.</summary>
    private int[][] Groups(FitTask task)
    {
        int[] units = controls.OutcomesAmong(task.Candidates);
        int size = Math.Min(task.Units, units.Length / 2);
        if (size <= 1)
        {
            int[] nearest = new NearestControls(controls).Of(task with { Candidates = units }, MostPlacebos);
            return Array.ConvertAll(nearest, unit => new[] { unit });
        }

        // Groups overlap, and hold no more information than there are controls.
        var random = new RandomStream(seed, size, units.Length);
        return [.. Enumerable.Range(0, Math.Min(MostPlacebos, units.Length)).Select(_ => random.Sample(units, size))];
    }

    /// <summary>The task and its placebos again, on the latest separate stretches of the training rows.</summary>
    private IEnumerable<Placebo> Rehearsals(FitTask task, FitTask[] inSpace)
    {
        int lacking = EnoughPlacebos - inSpace.Length;
        int lead = task.Predicted.Start - task.Rows.End;
        int horizon = Math.Clamp(task.Rows.End / (MostEarlierStarts + 1), 1, task.Predicted.Count);
        List<FitTask> found = [];
        for (int i = 1; i <= MostEarlierStarts && found.Count < lacking; i++)
        {
            int start = task.Rows.End - (i * horizon);
            if (start - lead >= FewestRehearsalRows)
            {
                found.AddRange(inSpace.Prepend(task)
                    .Select(own => own with { Rows = new(start - lead), Predicted = new(start, start + horizon) })
                    .Where(estimator.Serves));
            }
        }

        return found.Select(own => new Placebo(own, Math.Min(1, (double)lacking / found.Count)));
    }
}
