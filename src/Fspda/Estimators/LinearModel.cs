using Fspda.Estimators.Calendars;
using Fspda.Numerics;

namespace Fspda.Estimators;

/// <summary>What every estimator returns: an intercept and the non-zero coefficients, by column.</summary>
internal sealed record LinearModel(double Intercept, int[] Columns, double[] Coefficients)
{
    public StopReason? StopReason { get; init; }

    /// <summary>A forward method's steps. The model's columns come first.</summary>
    public SearchPath? Path { get; init; }

    public double? Lambda { get; init; }

    /// <summary>ρ, for a model with AR(1) errors.</summary>
    public double? ErrorAutocorrelation { get; init; }

    /// <summary>For an ensemble, the weight of the members that chose each of the model's columns.</summary>
    public double[]? Shares { get; init; }

    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>What is added to each row's prediction, for a method that carries its gaps forward.</summary>
    public double[]? Carried { get; init; }

    /// <summary>For a blend, the models of which this is the weighted sum.</summary>
    public IReadOnlyList<BlendMember> Members { get; init; } = [];

    /// <summary>The calendar model's own forecast, and its weight in this one, if it has any part.</summary>
    public (Forecast Forecast, double Weight)? Calendar { get; init; }

    /// <summary>Whether the method spreads its weight so widely that the controls are best ranked by it.</summary>
    public bool IsDense { get; private init; }

    /// <summary>Whether no prediction may be below zero, not even by rounding.</summary>
    public bool IsFloored { get; private init; }

    /// <summary>From a weight for every candidate, with no intercept yet.</summary>
    public static LinearModel Dense(int[] candidates, double[] weights) =>
        new(0, [.. candidates.Where((_, k) => weights[k] != 0)], Array.FindAll(weights, weight => weight != 0))
        {
            IsDense = true,
        };

    /// <summary>With the intercept that leaves the training rows' gaps a mean of zero.</summary>
    public LinearModel Centred(PanelMatrix controls, FitTask task)
    {
        double[] gaps = Vectors.Less(task.Rows.Gather(task.Target.Span), task.Rows.Gather(Predict(controls)));
        return this with { Intercept = Intercept + Vectors.Mean(gaps) };
    }

    /// <summary>With no prediction below zero, if the outcomes cannot be. What that adds is carried.</summary>
    public LinearModel Floored(PanelMatrix controls)
    {
        if (!controls.IsNeverNegative)
        {
            return this;
        }

        double[] carried = Array.ConvertAll(Predict(controls), value => Math.Max(0, -value));
        Vectors.AddScaled(carried.AsSpan(0, Carried?.Length ?? 0), 1, Carried);
        return this with { Carried = carried, IsFloored = true };
    }

    /// <summary>The prediction for every row.</summary>
    public double[] Predict(PanelMatrix controls)
    {
        double[] prediction = new double[controls.Rows];
        Predict(controls, prediction);
        return prediction;
    }

    /// <summary>The prediction for as many of the first rows as there is room for.</summary>
    public void Predict(PanelMatrix controls, Span<double> prediction)
    {
        prediction.Fill(Intercept);
        for (int i = 0; i < Columns.Length; i++)
        {
            Vectors.AddScaled(prediction, Coefficients[i], controls[Columns[i]]);
        }

        if (Carried is not null)
        {
            Vectors.AddScaled(prediction, 1, Carried);
        }

        for (int t = 0; IsFloored && t < prediction.Length; t++)
        {
            prediction[t] = Math.Max(0, prediction[t]);
        }
    }
}

/// <summary>One model in a blend.</summary>
internal sealed record BlendMember(string Name, double Weight, LinearModel Model);

/// <summary>The steps of a forward search, the rejected ones included.</summary>
/// <param name="Columns">The column that each step adds.</param>
/// <param name="Rss">The RSS at each size from 0, so one more than there are steps.</param>
/// <param name="Criteria">The criterion at each size from 0; not finite where there is none.</param>
internal sealed record SearchPath(
    IReadOnlyList<int> Columns, IReadOnlyList<double> Rss, IReadOnlyList<double> Criteria);
