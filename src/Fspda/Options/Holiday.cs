namespace Fspda;

/// <summary>A day on which series may behave unusually, with any days around it that do too.</summary>
/// <param name="Date">The day itself.</param>
/// <param name="Name">Days of one name share an effect, as do all those without a name.</param>
/// <param name="Before">How many days before it belong to it.</param>
/// <param name="After">How many days after it do.</param>
public sealed record Holiday(DateOnly Date, string? Name = null, int Before = 0, int After = 0);
