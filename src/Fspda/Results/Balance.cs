namespace Fspda;

/// <summary>
/// The treated series beside its counterfactual and its main controls, before the start and on the scale of the
/// analysis.
/// </summary>
public sealed class Balance
{
    internal Balance()
    {
    }

    /// <summary>The treated series.</summary>
    public required SeriesProfile Treated { get; init; }

    /// <summary>The model's prediction of it.</summary>
    public required SeriesProfile Counterfactual { get; init; }

    /// <summary>The five controls at most that move the counterfactual most, the greatest first.</summary>
    public required IReadOnlyList<SeriesProfile> Controls { get; init; }
}

/// <summary>One series over the pre-period.</summary>
public sealed class SeriesProfile
{
    internal SeriesProfile()
    {
    }

    /// <summary>A control's name; null for the treated series and the counterfactual.</summary>
    public string? Unit { get; internal init; }

    /// <summary>The mean.</summary>
    public required double Mean { get; init; }

    /// <summary>The sample standard deviation.</summary>
    public required double StandardDeviation { get; init; }

    /// <summary>The least-squares change per period.</summary>
    public required double Trend { get; init; }

    /// <summary>The correlation with the treated series; null if either is constant.</summary>
    public double? Correlation { get; internal init; }
}
