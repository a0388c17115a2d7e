namespace Fspda;

/// <summary>What is done to every series before the analysis.</summary>
public enum Transform
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>The natural logarithm.</summary>
    Log,

    /// <summary>The change from the period before. The first period is used up.</summary>
    Diff,

    /// <summary>The change in the logarithm. The first period is used up.</summary>
    LogDiff,

    /// <summary>The change as a share of the period before. The first period is used up.</summary>
    Growth,
}
