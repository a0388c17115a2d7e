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
    public double? Total => Absolute.Total;

    /// <summary>What was observed.</summary>
    public Amounts Observed { get; internal init; } = new();

    /// <summary>What was predicted without the intervention.</summary>
    public Amounts Counterfactual { get; internal init; } = new();

    /// <summary>The first less the second. Under a differencing transform this is the effect on the level.</summary>
    public Amounts Absolute { get; internal init; } = new();

    /// <summary>
    /// The total effect over the total counterfactual, on the original scale; null unless the counterfactual keeps one
    /// sign. For <see cref="Scale.Log"/> it is the change that the average gap stands for.
    /// </summary>
    public double? Relative { get; internal init; }

    /// <summary>
    /// The lower end of its interval. An end is null where the counterfactual's interval reaches zero, which leaves
    /// that side unbounded.
    /// </summary>
    public double? RelativeLower { get; internal init; }

    /// <summary>The upper end that goes with <see cref="RelativeLower"/>.</summary>
    public double? RelativeUpper { get; internal init; }
}
