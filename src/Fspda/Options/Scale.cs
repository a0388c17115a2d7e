namespace Fspda;

/// <summary>What the outcome's numbers are. It changes how the effect is read, and not the fit.</summary>
public enum Scale
{
    /// <summary>An amount, such as sales. The effect is read as a share of the counterfactual.</summary>
    Level,

    /// <summary>A natural logarithm. A gap g is read as a change of exp(g) − 1.</summary>
    Log,

    /// <summary>A rate or a share. The effect is read in points.</summary>
    Rate,
}
