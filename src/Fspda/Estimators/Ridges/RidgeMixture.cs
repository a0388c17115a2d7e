using Fspda.Numerics;

namespace Fspda.Estimators.Ridges;

/// <summary>
/// Every ridge of one task: each shape of error and strength of shrinkage, on the controls as they are and rescaled.
/// </summary>
internal sealed class RidgeMixture
{
    private readonly PanelMatrix controls;
    private readonly int[] unseen;

    /// <summary>The task's candidates should be few: see <see cref="NearestControls"/>.</summary>
    public RidgeMixture(PanelMatrix controls, FitTask task)
    {
        this.controls = controls;
        Task = task;
        unseen = ErrorFilter.UnseenRows(task);
        List<Ridge> plain = [];
        List<Ridge> rescaled = [];
        foreach (ErrorShape shape in ErrorShape.All)
        {
            var panel = new FilteredPanel(controls, task, shape, unseen);
            plain.AddRange(Ridge.Fit(panel, rescaled: false));
            rescaled.AddRange(Ridge.Fit(panel, rescaled: true));
        }

        Ridges = [.. plain, .. rescaled];
        Posterior = Vectors.Softmax(Array.ConvertAll(Ridges, ridge => ridge.Evidence));
        StepError = Math.Sqrt(
            Vectors.Dot(Posterior, Array.ConvertAll(Ridges, ridge => ridge.Variance * ridge.Filter.StepVariance)));
    }

    public FitTask Task { get; }

    /// <summary>Those on the controls as they are, and then as many on the rescaled controls.</summary>
    public Ridge[] Ridges { get; }

    /// <summary>Each ridge's probability, given the training rows.</summary>
    public double[] Posterior { get; }

    /// <summary>The standard error of a prediction one period ahead, were the coefficients known.</summary>
    public double StepError { get; }

    /// <summary>
    /// Each ridge's log weight in a prediction. None is the true model, and on real panels a third of the evidence
    /// predicts better than all of it.
    /// </summary>
    public double[] LogWeights() => Array.ConvertAll(Ridges, ridge => ridge.Evidence / Tune.V("temper", 3));

    /// <summary>The ridges averaged with weights that sum to 1.</summary>
    public LinearModel Average(double[] weights)
    {
        double[] dense = new double[Task.Candidates.Length];
        double[] path = new double[unseen.Length];
        foreach ((Ridge ridge, double weight) in Ridges.Zip(weights).Where(pair => pair.Second > 0))
        {
            Vectors.AddScaled(path, weight, ridge.Path);
            for (int k = 0, at = 0; k < ridge.Columns.Length; k++)
            {
                // Both lists rise.
                at = Array.IndexOf(Task.Candidates, ridge.Columns[k], at);
                dense[at] += weight * ridge.Coefficients[k];
            }
        }

        LinearModel model = LinearModel.Dense(Task.Candidates, dense).Centred(controls, Task);
        double[] fitted = model.Predict(controls);
        double[] carried = new double[controls.Rows];
        for (int i = 0; i < unseen.Length; i++)
        {
            carried[unseen[i]] = path[i] - fitted[unseen[i]];
        }

        return model with { Carried = carried };
    }
}
