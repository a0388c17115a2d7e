using Fspda.Numerics;

namespace Fspda.Estimators.Ridges;

/// <summary>The ridges of a <see cref="RidgeMixture"/>, averaged by their evidence.</summary>
internal sealed class GlsRidge : Estimator
{
    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run)
    {
        var mixture = new RidgeMixture(controls, new NearestControls(controls).Narrow(task));
        return mixture.Average(Vectors.Softmax(mixture.LogWeights()));
    }
}
