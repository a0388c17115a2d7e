namespace Fspda;

/// <summary>One of the parts that add up to the calendar model's prediction.</summary>
public sealed class ModelPart
{
    internal ModelPart()
    {
    }

    /// <summary>
    /// <c>level</c>, <c>trend</c>, <c>hour</c>, <c>weekday</c>, <c>time-of-year</c>, <c>holidays</c>,
    /// <c>covariates</c> or <c>controls</c>.
    /// </summary>
    public required string Name { get; init; }

    /// <summary>Whether the periods before the start show it clearly. If not, it is shrunk towards nothing.</summary>
    public required bool IsFound { get; init; }

    /// <summary>Its standard deviation before the start.</summary>
    public required double Size { get; init; }

    /// <summary>What it adds in each period of <see cref="FitResult.Series"/>.</summary>
    public required IReadOnlyList<double> Values { get; init; }
}
