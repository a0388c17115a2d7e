namespace Fspda;

/// <summary>A Monte Carlo study.</summary>
public enum SimulationDesign
{
    /// <summary>The paper's Table 1: size and power of its test under seven effects.</summary>
    Table1,

    /// <summary>The authors' sparse study: correct selection and coefficient error.</summary>
    Sparse,

    /// <summary>The paper's Example 3, in which every control matters a little.</summary>
    Dense,

    /// <summary>Both tests' false alarms, width and power, and the bands' coverage.</summary>
    Calibration,

    /// <summary>The coverage of the staggered average's interval.</summary>
    Staggered,

    /// <summary>How often a fit finds the effect that the power analysis calls detectable.</summary>
    Power,
}
