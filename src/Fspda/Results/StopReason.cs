namespace Fspda;

/// <summary>Why a search ended at its size.</summary>
public enum StopReason
{
    /// <summary>The criterion chose the size.</summary>
    Criterion,

    /// <summary>The size was given.</summary>
    Size,

    /// <summary>The largest size allowed was reached.</summary>
    MaxSize,

    /// <summary>The pre-period is fitted exactly.</summary>
    ExactFit,

    /// <summary>Every candidate left is constant or a combination of the chosen ones, or none is left.</summary>
    NoCandidates,

    /// <summary>The pre-period is too short for more controls.</summary>
    TooFewPeriods,

    /// <summary>The modified BIC did not stop, so the extended BIC chose the size.</summary>
    Runaway,

    /// <summary>The search ran out of budget, so the model is not proven to be the best.</summary>
    Budget,
}
