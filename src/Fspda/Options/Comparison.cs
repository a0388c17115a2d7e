namespace Fspda;

/// <summary>Which units the treated ones are compared with, by a method that pools them.</summary>
public enum Comparison
{
    /// <summary>Those that are never treated.</summary>
    Never,

    /// <summary>Those, and the others for as long as they are untreated.</summary>
    NotYet,
}
