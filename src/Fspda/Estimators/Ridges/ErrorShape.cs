namespace Fspda.Estimators.Ridges;

/// <summary>
/// One way in which a unit may depart from its controls, up to scale: an unknown level, white noise, a random walk and
/// an AR(1) of variance 1 or 0.
/// </summary>
/// <param name="Noise">The white noise's variance.</param>
/// <param name="Walk">The variance of the walk's steps.</param>
/// <param name="Persistence">The AR(1)'s coefficient; 0 for none.</param>
/// <param name="Cumulates">Whether the AR(1) adds to the level in each period, which makes a smooth walk.</param>
internal sealed record ErrorShape(double Noise = 0, double Walk = 0, double Persistence = 0, bool Cumulates = false)
{
    /// <summary>From white noise to a smooth walk. Twelve shapes predicted real panels no better than these.</summary>
    public static ErrorShape[] All { get; } =
    [
        new(Noise: 1),
        new(Persistence: 0.5),
        new(Persistence: 0.85),
        new(Noise: 1, Walk: 0.03),
        new(Noise: 1, Walk: 0.3),
        new(Walk: 1),
        new(Persistence: 0.6, Cumulates: true),
    ];
}
