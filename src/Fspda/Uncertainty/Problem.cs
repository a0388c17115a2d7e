using Fspda.Designs;

namespace Fspda.Uncertainty;

/// <summary>
/// A series whose counterfactual is wanted, the split of its periods, and the columns that may predict it.
/// </summary>
internal sealed record Problem(ReadOnlyMemory<double> Target, Split Split, int[] Candidates)
{
    public static Problem Of(Design design) => new(design.Target, design.Split, design.Controls.AllColumns());

    /// <summary>A control as the treated unit, with the other controls for candidates.</summary>
    public static Problem Of(Design design, int control) =>
        new(design.Controls.Column(control), design.Split, design.Candidates.Without(control));
}
