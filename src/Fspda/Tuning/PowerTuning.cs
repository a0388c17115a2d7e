namespace Fspda.Tuning;

/// <summary>The constants that set detectable effects, for one experiment or in a plan.</summary>
internal static class PowerTuning
{
    /// <summary>
    /// On real panels a calibrated margin differs from its own rehearsals' by a factor with a standard deviation of
    /// 0.25 in logs. These three have that spread.
    /// </summary>
    public static readonly double[] Surprises = [Math.Exp(-0.3), 1, Math.Exp(0.3)];

    /// <summary>How many rehearsals the cross-fitted test's own standard error counts as.</summary>
    public const double OwnWeight = 4;

    /// <summary>The starts at which each horizon is rehearsed. They overlap, so more would add little.</summary>
    public const int MostRehearsals = 8;

    /// <summary>Fewer where each rehearsal also fits its placebos.</summary>
    public const int MostCalibratedRehearsals = 6;

    /// <summary>Periods before the first rehearsal. With fewer, a plan's search would choose by noise alone.</summary>
    public const int FewestEarlierPeriods = 10;

    /// <summary>
    /// A group that a search chose owes part of its quiet past to luck, and its narrow interval too. On real panels its
    /// detectable effect must be this much larger than its rehearsals suggest.
    /// </summary>
    public const double SearchAllowance = 1.15;

    /// <summary>
    /// How much of the correlation of two cells' errors is believed. It comes from a few overlapping rehearsals, and is
    /// of single periods, not of their means.
    /// </summary>
    public const double CorrelationShare = 0.5;
}
