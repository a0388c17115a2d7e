namespace Fspda;

/// <summary>The information criterion that sets the number of controls.</summary>
public enum Criterion
{
    /// <summary>
    /// The paper's modified BIC. Forward selection stops before the first step that does not lower it.
    /// </summary>
    Mbic,

    /// <summary>The extended BIC, with the same rule and at most half as many controls as pre-periods.</summary>
    Ebic,

    /// <summary>Akaike's criterion, minimised over all sizes.</summary>
    Aic,

    /// <summary>Akaike's criterion corrected for small samples, minimised over all sizes.</summary>
    Aicc,

    /// <summary>Schwarz's criterion, minimised over all sizes.</summary>
    Bic,
}
