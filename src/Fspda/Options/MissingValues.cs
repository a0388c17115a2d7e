namespace Fspda;

/// <summary>What is done about gaps in the data.</summary>
public enum MissingValues
{
    /// <summary>
    /// Trim end periods where the treated unit has no value, and drop controls with a gap, with warnings.
    /// </summary>
    Drop,

    /// <summary>Refuse, and list the cells.</summary>
    Error,

    /// <summary>
    /// Fill controls' inner gaps, and the treated unit's before the start, by straight lines that never cross the
    /// start; otherwise drop.
    /// </summary>
    Interpolate,

    /// <summary>Take every missing outcome as 0, also in absent periods. Covariates keep their gaps.</summary>
    Zero,
}
