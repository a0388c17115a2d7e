using Fspda.Estimators.Ridges;
using Fspda.Numerics;
using static Fspda.Tuning.BlendTuning;

namespace Fspda.Estimators.Blends;

/// <summary>One member of the blend, with the traits by which it is weighted.</summary>
/// <param name="Name">Its name in a result.</param>
/// <param name="Fit">Its model, from the controls, a trial's ridges with their task, and their log weights.</param>
internal sealed record Member(string Name, Func<PanelMatrix, RidgeMixture, double[], RunOptions, LinearModel> Fit)
{
    /// <summary>Its weight beside the others' before any placebo is seen.</summary>
    public double UsualWeight { get; init; } = 1;

    /// <summary>Whether it is a mean of controls, and so cannot reach a unit that is unlike them all.</summary>
    public bool IsConvex { get; init; }

    /// <summary>Whether it shares the weight that convex members lose at such a unit.</summary>
    public bool IsFallback { get; init; }

    /// <summary>Fits on a view of the task's candidates alone, since a forward search reads every column.</summary>
    /// <remarks>With no candidate, the ridges' filters stand in.</remarks>
    public static Member Of(string name, Estimator estimator) => new(name, (controls, ridges, _, run) =>
    {
        FitTask task = ridges.Task;
        if (task.Candidates.Length == 0)
        {
            return ridges.Average(ridges.Posterior);
        }

        PanelMatrix own = controls.Select(task.Candidates);
        LinearModel model = estimator.Fit(own, task with { Candidates = own.AllColumns() }, run);
        return model with { Columns = Array.ConvertAll(model.Columns, k => task.Candidates[k]) };
    });

    public static Member OfRidges(string name, bool rescaled) =>
        new(name, (_, ridges, weights, _) => ridges.Average(RidgeWeights.Half(weights, rescaled)))
        {
            UsualWeight = UsualRidgeWeight,
            IsFallback = true,
        };
}
