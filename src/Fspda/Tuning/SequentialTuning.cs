namespace Fspda.Tuning;

/// <summary>The constants that set the interval of an experiment that is watched while it runs.</summary>
internal static class SequentialTuning
{
    /// <summary>
    /// The interval at the planned end, over that of a single look. Earlier looks are wider still, as in O'Brien and
    /// Fleming's design, so that all of them together raise about as many false alarms as one look would.
    /// </summary>
    public const double LastLookWidening = 1.1;
}
