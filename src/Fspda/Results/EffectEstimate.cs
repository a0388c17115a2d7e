namespace Fspda;

/// <summary>An average effect on the scale of the analysis, with its interval. That is null if there is none.</summary>
public class EffectEstimate
{
    internal EffectEstimate(double effect) => Effect = effect;

    private protected EffectEstimate(EffectEstimate other) => (Effect, StandardError, Lower, Upper, PValue) =
        (other.Effect, other.StandardError, other.Lower, other.Upper, other.PValue);

    /// <summary>The estimate.</summary>
    public double Effect { get; }

    /// <summary>Its standard error.</summary>
    public double? StandardError { get; internal init; }

    /// <summary>The lower end of its interval, at <see cref="FitOptions.Level"/>.</summary>
    public double? Lower { get; internal init; }

    /// <summary>The upper end of its interval.</summary>
    public double? Upper { get; internal init; }

    /// <summary>The two-sided p-value for an effect of zero.</summary>
    public double? PValue { get; internal init; }
}

/// <summary>The average effect on the units that share a start.</summary>
public sealed class CohortEffect : EffectEstimate
{
    internal CohortEffect(Period start, int units, EffectEstimate estimate)
        : base(estimate) => (Start, Units) = (start, units);

    /// <summary>Their first treated period.</summary>
    public Period Start { get; }

    /// <summary>The number of them.</summary>
    public int Units { get; }
}

/// <summary>The average effect on one of <see cref="FitOptions.Groups"/>.</summary>
public sealed class GroupEffect : EffectEstimate
{
    internal GroupEffect(string name, int units, EffectEstimate estimate)
        : base(estimate) => (Name, Units) = (name, units);

    /// <summary>The group's name.</summary>
    public string Name { get; }

    /// <summary>The number of treated units in it.</summary>
    public int Units { get; }

    /// <summary>Its effect beside its part of <see cref="FitOptions.SpendColumn"/>; null without that.</summary>
    public ReturnOnSpend? Spend { get; internal init; }

    /// <summary>In a fit, the group's own fit on the same controls; null in a rollout.</summary>
    public FitResult? Fit { get; internal init; }
}

/// <summary>One group's effect less another's. Its interval allows for the controls that they share.</summary>
public sealed class GroupContrast : EffectEstimate
{
    internal GroupContrast(string first, string second, EffectEstimate estimate)
        : base(estimate) => (First, Second) = (first, second);

    /// <summary>The group whose name comes first.</summary>
    public string First { get; }

    /// <summary>The group whose effect is taken from that.</summary>
    public string Second { get; }
}
