using Fspda.Estimators.Ridges;
using Fspda.Numerics;

namespace Fspda.Estimators;

/// <summary>
/// Tasks that are fitted side by side so that some can learn from the errors of others: first the real ones, whose
/// predicted rows are never read, and then the placebos. Each has its ridges, which say how predictable it is.
/// </summary>
internal sealed class Trials
{
    public Trials(PanelMatrix controls, IReadOnlyList<FitTask> real, IReadOnlyList<Placebo> placebos, RunOptions run)
    {
        Controls = controls;
        Tasks = [.. real, .. placebos.Select(placebo => placebo.Task)];
        var nearest = new NearestControls(controls);
        Ridges = Workers.Map(Count, run, i => new RidgeMixture(
            controls, nearest.Narrow(Tasks[i] with { Candidates = controls.OutcomesAmong(Tasks[i].Candidates) })));
        Rounding = Array.ConvertAll(Tasks, RoundingOf);

        // A series that is constant, or a copy of another, has no errors to learn from.
        Evidence = [.. real.Select(_ => 0.0), .. placebos.Select(placebo => placebo.Evidence)];
        for (int i = 0; i < Count; i++)
        {
            Evidence[i] = IsExact(i) ? 0 : Evidence[i];
        }
    }

    public PanelMatrix Controls { get; }

    public FitTask[] Tasks { get; }

    public RidgeMixture[] Ridges { get; }

    /// <summary>How much each trial's errors count for the others: 1 for a control, and 0 for a real task.</summary>
    public double[] Evidence { get; }

    /// <summary>For each trial, the size below which an error counts as zero. It is never zero itself.</summary>
    public double[] Rounding { get; }

    public int Count => Tasks.Length;

    public LinearModel[] Fit(Estimator estimator, RunOptions run) => estimator.FitTrials(this, run);

    /// <summary>Whether the training rows leave nothing unexplained.</summary>
    public bool IsExact(int trial) =>
        Ridges[trial].StepError <= 10 * Rounding[trial]
        || Vectors.Changes(Tasks[trial].Rows.Gather(Tasks[trial].Target.Span)).All(change => change == 0);

    /// <summary>A trial's target less a model's prediction, in every row.</summary>
    public double[] Gaps(int trial, LinearModel model) =>
        Vectors.Less(Tasks[trial].Target.Span, model.Predict(Controls));

    private static double RoundingOf(FitTask task)
    {
        double[] target = task.Rows.Gather(task.Target.Span);
        double error = GrowingRegression.RoundingError(
            Vectors.MeanSquare(Vectors.Centred(target)), Vectors.MeanSquare(target));
        return Math.Sqrt(error) + 1e-150;
    }
}

/// <summary>A task in which nothing happened.</summary>
/// <param name="Task">Its target is a control, a group of controls, or the treated unit before its start.</param>
/// <param name="Evidence">How much it counts, from 0 to 1.</param>
internal sealed record Placebo(FitTask Task, double Evidence = 1);
