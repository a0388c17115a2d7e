namespace Fspda;

/// <summary>Observed minus counterfactual, from the start on.</summary>
public sealed class Effect
{
    internal Effect()
    {
    }

    /// <summary>The mean effect per period, on the scale of the analysis.</summary>
    public required double Average { get; init; }

    /// <summary>The sum of the effects over the periods.</summary>
    public required double Cumulative { get; init; }

    /// <summary>The cumulative effect times the number of treated units, whose mean was analysed.</summary>
    public required double CumulativeTotal { get; init; }

    /// <summary>
    /// The same on the original scale, whatever the transform; null if the counterfactual overflows there.
    /// </summary>
    public double? Total { get; internal init; }

    /// <summary>
    /// The total effect over the total counterfactual, on the original scale; null unless the counterfactual keeps one
    /// sign.
    /// </summary>
    public double? Relative { get; internal init; }

    /// <summary>
    /// The leading interval's lower end as a relative effect. Only without a transform or with the logarithm.
    /// </summary>
    public double? RelativeLower { get; internal init; }

    /// <summary>The upper end that goes with <see cref="RelativeLower"/>.</summary>
    public double? RelativeUpper { get; internal init; }
}
