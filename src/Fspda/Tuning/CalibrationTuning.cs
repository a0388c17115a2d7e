namespace Fspda.Tuning;

/// <summary>The constants that set the calibrated interval and its placebos.</summary>
internal static class CalibrationTuning
{
    /// <summary>The usual ratio of errors to their own scales on real panels.</summary>
    public const double UsualStretch = 1;

    /// <summary>The usual stretch counts as this many placebos, so that a few cannot set the width.</summary>
    public const double UsualStretchPlacebos = 2;

    /// <summary>Real errors have tails like Student's t with these degrees of freedom, about a known scale.</summary>
    public const double TailFreedom = 5;

    /// <summary>A period's own stretch is shrunk towards that of all periods, as if by this many placebos.</summary>
    public const double PooledStretchPlacebos = 10;

    /// <summary>Members share most of their errors, so their variance understates what all may get wrong.</summary>
    public const double DisagreementWeight = 2;

    /// <summary>
    /// The widening in logs for drift beyond the placebos'. With less, made-up units with a random walk of their own
    /// give over 15% false alarms.
    /// </summary>
    public const double ExcessWeight = 1.5;

    /// <summary>The cap on that widening, since drift is itself a noisy estimate.</summary>
    public const double MostWidening = 2;

    /// <summary>A unit that has drifted less than the others was partly lucky, so it goes this far to them.</summary>
    public const double LuckShare = 0.5;

    /// <summary>The usual standard deviation on real panels of the log of a placebo's worst period.</summary>
    public const double UsualWorstSpread = 0.5;

    /// <summary>The usual spread, and the worst of independent periods, count as this many placebos.</summary>
    public const double UsualWorstPlacebos = 4;

    /// <summary>
    /// A group's band for all periods widens as this power of its size. Its mean evens out the units' own noise but not
    /// an odd day that they share, so single placebos understate its worst period, on GeoLift's cities above all.
    /// </summary>
    public const double GroupWorstPower = 0.1;

    /// <summary>Beyond this many controls only the nearest are placebos, so the cost is linear.</summary>
    public const int MostPlacebos = 60;

    /// <summary>With fewer controls than this, rehearsals at earlier starts make up the number.</summary>
    public const int EnoughPlacebos = 20;

    /// <summary>
    /// The share of the controls that may learn from one set of placebos in a placebo study, and so are missing from
    /// it. The work is about one fit for each such team.
    /// </summary>
    public const double TeamShare = 0.2;

    /// <summary>Each earlier start rehearses a separate stretch, so more would leave them too short.</summary>
    public const int MostEarlierStarts = 4;

    /// <summary>Fewer training rows than this say little about a fit that has more.</summary>
    public const int FewestRehearsalRows = 5;
}
