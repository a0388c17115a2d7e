namespace Fspda.Tuning;

/// <summary>The constants that set the blend and its ridges.</summary>
internal static class BlendTuning
{
    /// <summary>The usual weights count as this many placebos, so that a few cannot set the blend alone.</summary>
    public const double UsualWeightPlacebos = 2;

    /// <summary>A ridge member's usual weight, beside 1 for any other. It gives the two three sevenths.</summary>
    public const double UsualRidgeWeight = 1.5;

    /// <summary>With many placebos, a ridge whose errors on them are 4% larger loses a factor of e.</summary>
    public const double Sharpness = 25;

    /// <summary>With this many placebos, their record counts half as much.</summary>
    public const double HalfWeightPlacebos = 5;

    /// <summary>The most candidates that a ridge or a member is offered, so the cost is linear.</summary>
    public const int MostCandidates = 100;

    /// <summary>A ridge's weights fall as the distance's fourth power, so further controls add only time.</summary>
    public const int MostNeighbours = 40;

    /// <summary>The scatter in a period is shrunk towards the usual one, as if by this many more controls.</summary>
    public const double UsualScatterWeight = 2;

    /// <summary>A control keeps a third of its weight if its squared straying is this many times the usual.</summary>
    public const double Straying = 3;

    /// <summary>The prior standard deviation of the mean's own coefficient, beside the controls' together.</summary>
    public const double MeanFreedom = 0.6;

    /// <summary>
    /// A ridge's prior variances λ: what the features explain, over what they leave. From 1/40 to 10,000. They are
    /// solved four at a time, so their number is a multiple of four.
    /// </summary>
    public static readonly double[] Priors = [.. Enumerable.Range(0, 8).Select(i => Math.Pow(10, (0.8 * i) - 1.6))];
}
