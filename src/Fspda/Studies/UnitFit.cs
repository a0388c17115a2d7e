using Fspda.Designs;
using Fspda.Uncertainty;

namespace Fspda.Studies;

/// <summary>One treated unit's fit, with the period of each of its rows.</summary>
internal sealed record UnitFit(FitResult Result, Estimate Estimate, HeldOutErrors Errors, Period[] Periods)
{
    public Split Split => Estimate.Split;

    /// <summary>
    /// The held-out residual before the start and the effect from it on; null in a period not analysed.
    /// </summary>
    public double? ErrorAt(int time) => (Split.Start + time) switch
    {
        int row when row >= 0 && row < Split.Pre => Errors.Residuals[row],
        int row when row >= Split.Start && row < Split.End => Estimate.Gaps[row],
        _ => null,
    };
}
