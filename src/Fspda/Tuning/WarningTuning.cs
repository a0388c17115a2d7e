namespace Fspda.Tuning;

/// <summary>When a model is warned of. The benchmark "warnings" gives their rates.</summary>
internal static class WarningTuning
{
    /// <summary>Enough for a median that a few broken controls cannot move.</summary>
    public const int Peers = 24;

    /// <summary>A dense model may use thousands of controls, of which only the weightiest can move it.</summary>
    public const int MostExamined = 200;

    /// <summary>In multiples of a control's usual surprise. Real series have heavy tails, so this is far out.</summary>
    public const double BreakSize = 10;

    /// <summary>The least that a break must move the counterfactual, in typical gaps before the start.</summary>
    public const double BreakShift = 1;

    /// <summary>Or the least that it must part the refits, in multiples of their earlier error.</summary>
    public const double RefitsBreak = 4;

    /// <summary>
    /// Every control helps to set a calibrated interval's width. So a break this large counts at any weight, unless
    /// there are more controls still to drown it.
    /// </summary>
    public const double GrossBreak = 50;

    /// <summary>A control that is nearly the peers' median would otherwise have no usual surprise at all.</summary>
    public const double LeastSurprise = 0.02;

    /// <summary>How many times as far out of its range as the typical control one must go. Growth is shared.</summary>
    public const double BeyondPeers = 2;

    /// <summary>The least share of a model's movement that such controls must carry.</summary>
    public const double OutsideShare = 0.2;

    /// <summary>
    /// Of the cross-fitted interval's width to what the held-out gaps' noise explains. Those gaps are larger than the
    /// true noise, so this catches an interval of three times the ideal width.
    /// </summary>
    public const double WideRatio = 2.5;

    /// <summary>
    /// Of held-out errors to in-sample ones. Selection alone gives 1.5 to 2.5 on short panels, and on real ones that
    /// trend it gives 4 in a third of all fits, whose intervals hold no less often for it.
    /// </summary>
    public const double OverfitRatio = 8;
}
