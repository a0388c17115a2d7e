using Fspda.Numerics;
using static Fspda.Tuning.CalendarTuning;
using static Fspda.Tuning.CalibrationTuning;

namespace Fspda.Estimators;

/// <summary>
/// The placebos that stand in for a task. The real target is in no placebo's pool, and is a target itself only in
/// rehearsals that end before its start. They are single controls for a group too: each error counts in units of its
/// own scale, and a few dozen random groups would tell no more than their members do, and add the luck of the draw.
/// </summary>
internal sealed class PlaceboDraws(Estimator estimator, PanelMatrix controls)
{
    private bool HasSeasons => controls.Dates?.HasSeasons == true && !estimator.NeedsControls;

    public Placebo[] For(FitTask task)
    {
        if (task.Predicted.Count == 0)
        {
            return [];
        }

        FitTask amongUnits = task with { Candidates = controls.OutcomesAmong(task.Candidates) };
        int[] nearest = new NearestControls(controls).Of(amongUnits, MostPlacebos);

        // A lone control has only the calendar to go by, which is like the real task only where there are seasons.
        FitTask[] inSpace = nearest.Length == 1 && !HasSeasons
            ? []
            : [.. nearest.Select(unit => InPlaceOf(task, unit)).Where(estimator.Serves)];
        return [.. inSpace.Select(own => new Placebo(own)), .. Rehearsals(task, inSpace)];
    }

    /// <summary>The same task with a control for its target, and the others for candidates.</summary>
    private FitTask InPlaceOf(FitTask task, int unit) => task with
    {
        Target = controls.Column(unit),
        Candidates = controls.ForStandIns(task.Candidates, unit),
        Units = 1,
        StandIn = unit,
    };

    /// <summary>The task and its placebos again, on the latest separate stretches of the training rows.</summary>
    private IEnumerable<Placebo> Rehearsals(FitTask task, FitTask[] inSpace)
    {
        int lacking = EnoughPlacebos - inSpace.Length;
        int lead = task.Predicted.Start - task.Rows.End;
        int horizon = Math.Clamp(task.Rows.End / (MostEarlierStarts + 1), 1, task.Predicted.Count);
        List<FitTask> found = [];
        int most = HasSeasons || controls.OutcomesAmong(task.Candidates).Length == 0
            ? Math.Clamp(4 * task.Rows.End / 5 / horizon, MostEarlierStarts, MostSeasonalStarts)
            : MostEarlierStarts;
        for (int i = 1; i <= most && found.Count < lacking; i++)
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
