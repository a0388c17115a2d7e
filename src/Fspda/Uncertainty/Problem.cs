using Fspda.Designs;
using Fspda.Estimators;

namespace Fspda.Uncertainty;

/// <summary>
/// A series whose counterfactual is wanted, the split of its periods, and the columns that may predict it.
/// </summary>
internal sealed record Problem(ReadOnlyMemory<double> Target, Split Split, int[] Candidates)
{
    /// <summary>The number of units whose mean the target is.</summary>
    public int Units { get; init; } = 1;

    /// <summary>The control that the target is; null for the treated unit.</summary>
    public int? StandIn { get; init; }

    /// <summary>The fit on the whole pre-period.</summary>
    public FitTask Task =>
        new(Target, Split.PreRows, Candidates) { Predicted = Split.PostRows, Units = Units, StandIn = StandIn };

    public static Problem Of(Design design) =>
        new(design.Target, design.Split, design.Controls.AllColumns()) { Units = design.GroupSize };

    /// <summary>A control as the treated unit, with the other controls for candidates.</summary>
    public static Problem Of(Design design, int control) =>
        new(design.Controls.Column(control), design.Split, design.Controls.AllBut(control)) { StandIn = control };
}
