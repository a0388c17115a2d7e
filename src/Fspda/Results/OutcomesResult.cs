namespace Fspda;

/// <summary>One intervention's effect on several outcomes, and one test of no effect on any.</summary>
public sealed class OutcomesResult : AnalysisResult
{
    internal OutcomesResult()
    {
    }

    /// <summary>The outcomes, in the order given.</summary>
    public required IReadOnlyList<OutcomeFit> Outcomes { get; init; }

    /// <summary>
    /// Simes's p-value for an average effect of zero on every outcome. Null if no outcome could be tested.
    /// </summary>
    public required double? JointPValue { get; init; }
}

/// <summary>One outcome among several.</summary>
public sealed class OutcomeFit
{
    internal OutcomeFit()
    {
    }

    /// <summary>The panel's name for it, or else "outcome 1" and so on.</summary>
    public required string Outcome { get; init; }

    /// <summary>What <see cref="Pda.Fit"/> gives for this outcome alone.</summary>
    public required FitResult Fit { get; init; }

    /// <summary>The calibrated test's p-value, or else the cross-fitted one's. Null if neither was made.</summary>
    public required double? PValue { get; init; }

    /// <summary>The same, adjusted by Holm's method for the number of outcomes that were tested.</summary>
    public required double? AdjustedPValue { get; init; }
}
