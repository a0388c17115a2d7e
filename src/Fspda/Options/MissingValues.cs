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

    /// <summary>Fill controls' inner gaps by straight lines, never across the start; otherwise drop.</summary>
    Interpolate,
}
