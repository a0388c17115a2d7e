using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies.Comparisons;

/// <summary>
/// Rolling-origin prediction inside the pre-period. The origins are spread over its last third and are the same for
/// every method. From each, a model fitted on all earlier periods predicts as far ahead as the real fit must, at
/// least to the next origin, and never past the pre-period.
/// </summary>
internal sealed class Backtest
{
    private const int MostOrigins = 5;

    private readonly Design design;
    private readonly int horizon;

    public Backtest(Design design)
    {
        this.design = design;
        int pre = design.Split.Pre;
        int span = Math.Min(pre / 3, pre - DesignBuilder.FewestPrePeriods);
        int count = Math.Min(MostOrigins, span);
        Origins = [.. Enumerable.Range(0, count).Select(i => pre - span + (i * span / count))];
        horizon = Math.Max(design.Split.Post, (span + MostOrigins - 1) / MostOrigins);
    }

    /// <summary>The first predicted row of each run, in rising order.</summary>
    public int[] Origins { get; }

    /// <summary>
    /// The root mean squared error of all the predictions; null unless the method can fit at every origin.
    /// </summary>
    public double? Rmspe(Estimator estimator, RunOptions run)
    {
        FitTask real = Problem.Of(design).Task;
        FitTask[] tasks = Array.ConvertAll(Origins, origin => real with
        {
            Rows = new(origin),
            Predicted = new(origin, Math.Min(origin + horizon, design.Split.Pre)),
        });
        if (tasks.Length == 0 || !Array.TrueForAll(tasks, estimator.Serves))
        {
            return null;
        }

        LinearModel[] models = estimator.FitMany(design.Controls, tasks, run);
        List<double> errors = [];
        for (int i = 0; i < models.Length; i++)
        {
            double[] prediction = models[i].Predict(design.Controls);
            for (int t = Origins[i]; t < tasks[i].Predicted.End; t++)
            {
                errors.Add(design.Target[t] - prediction[t]);
            }
        }

        return Vectors.RootMeanSquare([.. errors]);
    }
}
