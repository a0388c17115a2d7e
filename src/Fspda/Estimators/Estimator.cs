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

    /// <summary>The fewest training rows that the method can fit with this many candidates.</summary>
    public virtual int FewestRows(int candidates) => FewestRowsOfAny;

    /// <summary>
    /// Throws a <see cref="PanelException"/> with advice if the method cannot serve a pre-period of this shape.
    /// Refits are not checked, and get at least <see cref="FewestRows"/> rows and one candidate.
    /// </summary>
    public virtual void Check(int prePeriods, int candidates)
    {
    }

    public abstract LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run);

    /// <summary>The same as fitting each task alone. A method overrides this where fits can share work.</summary>
    public virtual LinearModel[] FitMany(PanelMatrix controls, IReadOnlyList<FitTask> tasks, RunOptions run)
    {
        RunOptions serial = run.Serial();
        return Workers.Map(tasks.Count, run.Silent(), i => Fit(controls, tasks[i], serial));
    }
}

/// <summary>One fit to make.</summary>
/// <param name="Target">The series to predict, row for row with the controls.</param>
/// <param name="Rows">The only rows that the fit may depend on.</param>
/// <param name="Candidates">The columns that it may use, in rising order.</param>
internal sealed record FitTask(ReadOnlyMemory<double> Target, TrainingRows Rows, int[] Candidates);
