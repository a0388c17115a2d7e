namespace Fspda;

/// <summary>One analysis for each value of a column, such as each product, and which effects stand out.</summary>
public sealed class EachResult : AnalysisResult
{
    internal EachResult()
    {
    }

    /// <summary>What the values are of.</summary>
    public required string Column { get; init; }

    /// <summary>The first analysed value's options, with every default resolved.</summary>
    public required FitOptions Options { get; init; }

    /// <summary>The outcome's name, where the file gives one.</summary>
    public required string? Outcome { get; init; }

    /// <summary>Whether each analysis was of units with starts of their own.</summary>
    public required bool IsStaggered { get; init; }

    /// <summary>Whether some value has an effect after the end of its treatment, which is not kept.</summary>
    public bool OmitsAfter { get; internal init; }

    /// <summary>Every value in the order given, those that could not be analysed among them.</summary>
    public required IReadOnlyList<ValueEffect> Results { get; init; }
}

/// <summary>What is kept of one value's analysis. Its series and its model are not.</summary>
public sealed class ValueEffect
{
    internal ValueEffect(string value) => Value = value;

    /// <summary>The column's value.</summary>
    public string Value { get; }

    /// <summary>The effect; null if it could not be analysed.</summary>
    public Effect? Effect { get; internal init; }

    /// <summary>The test and interval for this value alone; null if none could be made.</summary>
    public LeadingTest? Leading { get; internal init; }

    /// <summary>
    /// Benjamini and Hochberg's adjustment of its p-value for the number of values tested. Of the values whose q is
    /// below 0.05, no more than 5% are expected to be false alarms.
    /// </summary>
    public double? QValue { get; internal set; }

    /// <summary>The codes of its own warnings.</summary>
    public IReadOnlyList<string> WarningCodes { get; internal init; } = [];

    /// <summary>Why it could not be analysed; null if it was.</summary>
    public IDiagnostic? Failure { get; internal init; }
}
