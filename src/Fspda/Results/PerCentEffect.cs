namespace Fspda;

/// <summary>An effect as the summary quotes it: 2.5 is +2.5%. It has the sign of the gap.</summary>
public sealed class PerCentEffect
{
    internal PerCentEffect(double factor, double? value, double? lower, double? upper, bool inPoints = false)
    {
        Value = Amounts.Finite(factor * value);
        Lower = Value is null ? null : Amounts.Finite(factor * lower);
        Upper = Value is null ? null : Amounts.Finite(factor * upper);
        InPoints = inPoints;
    }

    /// <summary>Null where a share means nothing, as for a series that changes sign.</summary>
    public double? Value { get; }

    /// <summary>The lower end of its interval; null if there is no interval, or no limit on this side.</summary>
    public double? Lower { get; }

    /// <summary>The upper end, likewise.</summary>
    public double? Upper { get; }

    /// <summary>Whether these are percentage points, as they are for <see cref="Scale.Rate"/>.</summary>
    public bool InPoints { get; }
}
