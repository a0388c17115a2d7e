namespace Fspda;

/// <summary>One row of a synthetic control's balance table. The values are means, on the column's own scale.</summary>
public sealed class PredictorBalance
{
    internal PredictorBalance()
    {
    }

    /// <summary>The predictor as <see cref="FitOptions.Predictors"/> gives it.</summary>
    public required string Name { get; init; }

    /// <summary>Its weight in the distance between units. The weights add up to 1.</summary>
    public required double Weight { get; init; }

    /// <summary>The treated unit's value.</summary>
    public required double Treated { get; init; }

    /// <summary>The controls' values under their weights.</summary>
    public required double Synthetic { get; init; }

    /// <summary>The plain mean of all the controls' values.</summary>
    public required double Controls { get; init; }
}
