using Fspda.Numerics;

namespace Fspda.Estimators;

/// <summary>
/// A method with its options. It has one job: fit a target on given rows and candidates. Tests, bands, placebos and
/// studies are written once against this. An estimator keeps no state, so threads may share it.
/// </summary>
internal abstract class Estimator
{
    /// <summary>An intercept, one control and one residual degree of freedom.</summary>
    public const int FewestRowsOfAny = 3;

    /// <summary>
    /// Whether a fit goes with placebos of its own. Such a method is always calibrated on them, and not cross-fitted.
    /// </summary>
    public virtual bool LearnsFromPlacebos => false;

    /// <summary>Whether a task must have a candidate.</summary>
    public virtual bool NeedsControls => true;

    /// <summary>The fewest training rows that the method can fit with this many candidates.</summary>
    public virtual int FewestRows(int candidates) => FewestRowsOfAny;

    /// <summary>
    /// Throws a <see cref="PanelException"/> with advice if the method cannot serve a pre-period of this shape.
    /// Refits are not checked, and get at least <see cref="FewestRows"/> rows and one candidate.
    /// </summary>
    public virtual void Check(int prePeriods, int candidates)
    {
    }

    /// <summary>Whether a task has any candidate that it needs, and passes <see cref="Check"/>.</summary>
    public bool Serves(FitTask task)
    {
        try
        {
            Check(task.Rows.Count, task.Candidates.Length);
            return task.Candidates.Length > 0 || !NeedsControls;
        }
        catch (PanelException)
        {
            return false;
        }
    }

    /// <summary>Why a comparison should leave the method out although the task passes the check; or null.</summary>
    public virtual string? ObstacleToComparing(PanelMatrix controls, FitTask task, RunOptions run) => null;

    public abstract LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run);

    /// <summary>
    /// How many problems <see cref="FitMany"/> should get at once, with all threads, because they share costly work.
    /// Zero if a few for each thread do as well.
    /// </summary>
    public virtual int ProblemsToShare(PanelMatrix controls) => 0;

    /// <summary>The same as fitting each task alone. A method overrides this where fits can share work.</summary>
    public virtual LinearModel[] FitMany(PanelMatrix controls, IReadOnlyList<FitTask> tasks, RunOptions run)
    {
        RunOptions serial = run.Serial();
        return Workers.Map(tasks.Count, run.Silent(), i => Fit(controls, tasks[i], serial));
    }

    /// <summary>One model for each trial. A method overrides this to learn from the placebos among them.</summary>
    public virtual LinearModel[] FitTrials(Trials trials, RunOptions run) =>
        FitMany(trials.Controls, trials.Tasks, run);
}

/// <summary>One fit to make.</summary>
/// <param name="Target">The series to predict, row for row with the controls.</param>
/// <param name="Rows">The only rows of the target that the fit may depend on.</param>
/// <param name="Candidates">The columns that it may use, in rising order.</param>
internal sealed record FitTask(ReadOnlyMemory<double> Target, TrainingRows Rows, int[] Candidates)
{
    /// <summary>
    /// The later rows that the model is for, if any. A method may read the controls up to their end, and carry the
    /// target's last gaps into them.
    /// </summary>
    public RowRange Predicted { get; init; }

    /// <summary>The number of units whose mean the target is.</summary>
    public int Units { get; init; } = 1;

    /// <summary>The control that the target is; null for the treated unit.</summary>
    public int? StandIn { get; init; }
}
