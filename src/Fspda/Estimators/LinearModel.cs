using Fspda.Numerics;

namespace Fspda.Estimators;

/// <summary>What every estimator returns: an intercept and the non-zero coefficients, by column.</summary>
internal sealed record LinearModel(double Intercept, int[] Columns, double[] Coefficients)
{
    public StopReason? StopReason { get; init; }

    /// <summary>A forward method's steps. The model's columns come first.</summary>
    public SearchPath? Path { get; init; }

    public double? Lambda { get; init; }

    /// <summary>For an ensemble, how often each of the model's columns was chosen.</summary>
    public double[]? Shares { get; init; }

    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>The prediction for every row.</summary>
    public double[] Predict(PanelMatrix controls)
    {
        double[] prediction = new double[controls.Rows];
        Array.Fill(prediction, Intercept);
        for (int i = 0; i < Columns.Length; i++)
        {
            Vectors.AddScaled(prediction, Coefficients[i], controls[Columns[i]]);
        }

        return prediction;
    }
}

/// <summary>The steps of a forward search, the rejected ones included.</summary>
/// <param name="Columns">The column that each step adds.</param>
/// <param name="Rss">The RSS at each size from 0, so one more than there are steps.</param>
/// <param name="Criteria">The criterion at each size from 0; not finite where there is none.</param>
internal sealed record SearchPath(
    IReadOnlyList<int> Columns, IReadOnlyList<double> Rss, IReadOnlyList<double> Criteria);
