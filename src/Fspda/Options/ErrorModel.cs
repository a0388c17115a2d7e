namespace Fspda;

/// <summary>What a least-squares method assumes of its errors when it fits the chosen controls.</summary>
public enum ErrorModel
{
    /// <summary>Uncorrelated errors: ordinary least squares.</summary>
    Ols,

    /// <summary>AR(1) errors, by exact maximum likelihood. The last gap before the start fades into the rest.</summary>
    Ar1,
}
