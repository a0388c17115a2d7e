namespace Fspda;

/// <summary>The long-run variance in the paper's test.</summary>
public enum Variance
{
    /// <summary>Newey and West (1994), prewhitened. It gives the paper's published t-statistic.</summary>
    Prewhitened,

    /// <summary>The Bartlett kernel, as in the authors' package and the paper's Table 1.</summary>
    Bartlett,

    /// <summary>The truncated kernel, as the paper prints it.</summary>
    Truncated,
}
