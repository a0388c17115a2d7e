using Fspda.Designs;
using Fspda.Uncertainty;

namespace Fspda.Studies.Rollouts;

/// <summary>One treated unit's fit, with the period of each of its rows.</summary>
internal sealed record UnitFit(FitResult Result, Estimate Estimate, Period[] Periods)
{
    /// <summary>The unit's weight as its column gives it, or 1.</summary>
    public double Weight { get; init; } = 1;

    /// <summary>The fit for the periods after the unit's treatment stopped, if there are any.</summary>
    public UnitFit? After { get; init; }

    public Split Split => Estimate.Split;

    /// <summary>The residual before the start and the effect from it on; null in a period not analysed.</summary>
    public double? ErrorAt(int time) => (Split.Start + time) switch
    {
        int row when row >= 0 && row < Split.Pre => Estimate.Residuals[row],
        int row when row >= Split.Start && row < Split.End => Estimate.Gaps[row],
        _ => null,
    };
}
