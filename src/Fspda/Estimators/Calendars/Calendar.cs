using Fspda.Numerics;

namespace Fspda.Estimators.Calendars;

/// <summary>The method <c>calendar</c>: a <see cref="CalendarFit"/>, with or without controls.</summary>
internal sealed class Calendar : Estimator
{
    public override bool LearnsFromPlacebos => true;

    public override bool NeedsControls => false;

    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run) =>
        FitMany(controls, [task], run)[0];

    /// <summary>
    /// Tasks on the same rows share their <see cref="CalendarBasis"/>, and few of those are held at once.
    /// </summary>
    public override LinearModel[] FitMany(PanelMatrix controls, IReadOnlyList<FitTask> tasks, RunOptions run)
    {
        int[][] alike =
        [
            .. Enumerable.Range(0, tasks.Count)
                .GroupBy(i => (tasks[i].Rows, tasks[i].Predicted), (_, same) => same.ToArray()),
        ];
        var models = new LinearModel[tasks.Count];
        var nearest = new NearestControls(controls);
        bool areFew = alike.Length < 2 * run.Threads;
        Workers.For(alike.Length, areFew ? run.Serial() : run, set =>
        {
            int[] same = alike[set];
            var basis = new CalendarBasis(controls.Dates, tasks[same[0]]);
            RunOptions own = areFew ? run.Part((double)set / alike.Length, (set + 1.0) / alike.Length) : run.Serial();
            Workers.For(same.Length, own, k =>
                models[same[k]] = new CalendarFit(controls, nearest.Narrow(tasks[same[k]]), basis).Model());
        });
        return models;
    }
}
