namespace Fspda;

/// <summary>One period on the scale of the analysis.</summary>
public sealed class SeriesPoint
{
    internal SeriesPoint()
    {
    }

    /// <summary>The period.</summary>
    public required Period Period { get; init; }

    /// <summary>The treated series.</summary>
    public required double Observed { get; init; }

    /// <summary>The model's prediction.</summary>
    public required double Counterfactual { get; init; }

    /// <summary>Observed minus counterfactual; before the start, the residual.</summary>
    public double Effect => Observed - Counterfactual;

    /// <summary>The lower end of the effect's band; null before the start or without refits.</summary>
    public double? Lower { get; internal init; }

    /// <summary>The upper end of the effect's band.</summary>
    public double? Upper { get; internal init; }

    /// <summary>
    /// The lower end of a band that holds for all periods from the start on at once; null unless calibrated.
    /// </summary>
    public double? JointLower { get; internal init; }

    /// <summary>The upper end of that band.</summary>
    public double? JointUpper { get; internal init; }

    /// <summary>The sum of the effects from the start up to here; null before the start.</summary>
    public double? Cumulative { get; internal init; }

    /// <summary>The lower end of that sum's band. In the last period it is the leading interval, summed.</summary>
    public double? CumulativeLower { get; internal init; }

    /// <summary>The upper end of that sum's band.</summary>
    public double? CumulativeUpper { get; internal init; }
}

/// <summary>One period on the original scale.</summary>
public sealed class LevelPoint
{
    internal LevelPoint()
    {
    }

    /// <summary>The period.</summary>
    public required Period Period { get; init; }

    /// <summary>The treated series.</summary>
    public required double Observed { get; init; }

    /// <summary>
    /// The prediction. Predicted changes are carried on from the last pre-period value; before the start, each is
    /// applied to the value observed one period earlier.
    /// </summary>
    public required double Counterfactual { get; init; }

    /// <summary>Observed minus counterfactual.</summary>
    public double Effect => Observed - Counterfactual;

    /// <summary>The lower end of the effect's band; null before the start or without refits.</summary>
    public double? Lower { get; internal init; }

    /// <summary>The upper end of the effect's band.</summary>
    public double? Upper { get; internal init; }
}
