using Fspda.Numerics;

namespace Fspda.Estimators.Ridges;

/// <summary>
/// Every ridge of one task: each shape of error and strength of shrinkage, on the controls as they are and rescaled.
/// </summary>
internal sealed class RidgeMixture
{
    private readonly PanelMatrix controls;

    /// <summary>The task's candidates should be few: see <see cref="NearestControls"/>.</summary>
    public RidgeMixture(PanelMatrix controls, FitTask task)
    {
        this.controls = controls;
        Task = task;
        List<Ridge> plain = [];
        List<Ridge> rescaled = [];
        var panel = new FilteredPanel(controls, task);
        foreach (ErrorShape shape in ErrorShape.All)
        {
            panel.Apply(shape);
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
    public double[] LogWeights() => Array.ConvertAll(Ridges, ridge => ridge.Evidence / 3);

    /// <summary>
    /// The ridges averaged with weights that sum to 1. Each shape carries its own gaps into every later row, so in the
    /// training rows the model predicts one period ahead.
    /// </summary>
    public LinearModel Average(double[] weights)
    {
        double[] all = new double[Task.Candidates.Length];
        double[] carried = new double[controls.Rows];
        foreach (IGrouping<ErrorFilter, int> shape in Enumerable.Range(0, Ridges.Length)
            .Where(r => weights[r] > 0).GroupBy(r => Ridges[r].Filter))
        {
            double[] own = Coefficients(shape, weights);
            Vectors.AddScaled(all, 1, own);
            double[] gaps = new LinearModel(0, Task.Candidates, own).Predict(controls);
            Vectors.Rescale(gaps, -1);
            Vectors.AddScaled(gaps.AsSpan(0, Task.Rows.End), shape.Sum(r => weights[r]), Task.Target.Span);
            Vectors.Rescale(gaps, 1, -Vectors.Mean(Task.Rows.Gather(gaps)));
            double[] forecasts = new double[controls.Rows];
            shape.Key.Run(gaps, new double[Task.Rows.Count], forecasts);
            Vectors.AddScaled(carried, 1, forecasts);
        }

        return LinearModel.Dense(Task.Candidates, all).Centred(controls, Task) with { Carried = carried };
    }

    /// <summary>The weighted sum of some ridges' coefficients, for every candidate.</summary>
    private double[] Coefficients(IEnumerable<int> ridges, double[] weights)
    {
        double[] sum = new double[Task.Candidates.Length];
        foreach (int r in ridges)
        {
            for (int k = 0, at = 0; k < Ridges[r].Columns.Length; k++, at++)
            {
                // Both lists rise.
                while (Task.Candidates[at] != Ridges[r].Columns[k])
                {
                    at++;
                }

                sum[at] += weights[r] * Ridges[r].Coefficients[k];
            }
        }

        return sum;
    }
}
