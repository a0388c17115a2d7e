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

    /// <summary>The starts at which a plan's finalists are judged. Each fits them all again.</summary>
    public const int MostJudgingStarts = 6;

    /// <summary>The placebo groups that calibrate all the finalists at one start.</summary>
    public const int MostJudgingPlacebos = 40;

    /// <summary>Chosen groups' usual errors on real panels, over those that their own past suggests.</summary>
    public const double UsualLuck = 1.1;

    /// <summary>The usual luck counts as this many independent errors.</summary>
    public const double UsualLuckErrors = 8;

    /// <summary>The winners were lucky in the judging too, by about this factor on real panels.</summary>
    public const double WinnersLuck = 1.06;
}
