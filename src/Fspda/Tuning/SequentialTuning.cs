namespace Fspda.Tuning;

/// <summary>The constants that set the interval of an experiment that is watched while it runs.</summary>
internal static class SequentialTuning
{
    /// <summary>
    /// The interval at the planned end, over that of a single look. Earlier looks are wider still, as in O'Brien and
    /// Fleming's design, so that all of them together raise about as many false alarms as one look would. Normal
    /// errors would need under 1.1; real ones have heavier tails.
    /// </summary>
    public const double LastLookWidening = 1.15;

    /// <summary>
    /// A single look's margin falls as the periods to this power, for the calibrated interval on real panels.
    /// Independent noise would give a half, but errors persist.
    /// </summary>
    public const double CalibratedPace = 0.1;

    /// <summary>The same for the cross-fitted interval.</summary>
    public const double CrossFittedPace = 0.35;

    /// <summary>Under a transform to changes the errors add up, so the level's margin grows as a random walk.</summary>
    public const double LevelPace = -0.5;

    /// <summary>A fit's own pace counts by the log of its periods so far, and the usual one by this.</summary>
    public const double UsualPaceWeight = 2;
}
