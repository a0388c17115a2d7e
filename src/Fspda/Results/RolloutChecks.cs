namespace Fspda;

/// <summary>A published method's own test of the average effect, against the standard normal.</summary>
public sealed class PooledTest
{
    internal PooledTest()
    {
    }

    /// <summary>The standard error of the average effect, with no correction for small samples.</summary>
    public required double StandardError { get; init; }

    /// <summary>The average effect over its standard error.</summary>
    public required double T { get; init; }

    /// <summary>The two-sided p-value for an average effect of zero.</summary>
    public required double PValue { get; init; }

    /// <summary>The lower end of the interval, at <see cref="FitOptions.Level"/>.</summary>
    public required double Lower { get; init; }

    /// <summary>The upper end of the interval.</summary>
    public required double Upper { get; init; }

    internal LeadingTest AsLeading() => new("pooled", "pooled", StandardError, PValue, Lower, Upper);
}

/// <summary>Whether the treated units parted from their counterfactuals before they started.</summary>
public sealed class PreTrend
{
    internal PreTrend()
    {
    }

    /// <summary>For no gap at any time before the start; null if there are too few leads or units to say.</summary>
    public double? PValue { get; internal init; }

    /// <summary>The number of times before the start that were tested.</summary>
    public int Leads { get; internal init; }

    /// <summary>The steady drift in each period that best explains the leads; null without any.</summary>
    public double? Drift { get; internal init; }

    /// <summary>
    /// The smallest steady drift in each period that would take the average's interval to zero; null if it is there.
    /// </summary>
    public double? Breakdown { get; internal init; }
}

/// <summary>The units that were treated in just the same periods.</summary>
public sealed class TreatmentPattern
{
    internal TreatmentPattern(string[] units, bool[] isTreated) =>
        (Units, IsTreated) = (units.AsReadOnly(), isTreated.AsReadOnly());

    /// <summary>Their names.</summary>
    public IReadOnlyList<string> Units { get; }

    /// <summary>Whether they were, in each of <see cref="StaggeredResult.Periods"/>.</summary>
    public IReadOnlyList<bool> IsTreated { get; }
}
