using Fspda.Designs;
using Fspda.Estimators;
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

    /// <summary>Lets go of the controls' weights, so that memory does not grow with units times controls.</summary>
    public UnitFit WithoutWeights(Design design, Func<IReadOnlyList<ModelControl>> again)
    {
        Result.Model.Defer(again);
        var path = new LinearModel(0, [], []) { Carried = Estimate.Counterfactual };
        var light = new Estimate(design.Controls, Problem.Of(design), path)
        {
            Errors = Estimate.Errors,
            Calibration = Estimate.Calibration,
        };
        return this with { Estimate = light };
    }
}
