namespace Fspda.Tuning;

/// <summary>For a unit's periods without a ratio, such as days without orders.</summary>
internal static class RatioTuning
{
    /// <summary>
    /// The longest run of them that is filled, and the number of earlier periods that fill it. A week of days has each
    /// weekday once. A control that is empty for longer has more likely closed, and a level line would pass for data.
    /// </summary>
    public const int FilledPeriods = 7;
}
