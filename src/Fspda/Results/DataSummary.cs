namespace Fspda;

/// <summary>The sample behind a result.</summary>
public sealed class DataSummary
{
    internal DataSummary()
    {
    }

    /// <summary>The outcome's name, where the file gives one.</summary>
    public string? Outcome { get; internal init; }

    /// <summary>For a ratio, the name of its numerator, in whose units the totals are.</summary>
    public string? Numerator { get; internal init; }

    /// <summary>For a ratio, the treated units' summed denominator in each period from the start on.</summary>
    public IReadOnlyList<double> Denominators { get; internal init; } = [];

    /// <summary>The number of periods that the model was fitted on.</summary>
    public required int PrePeriods { get; init; }

    /// <summary>The number of periods from the start on.</summary>
    public required int PostPeriods { get; init; }

    /// <summary>The number of candidate series, covariates included.</summary>
    public required int Controls { get; init; }

    /// <summary>The controls that could not be used.</summary>
    public required IReadOnlyList<SkippedUnit> Dropped { get; init; }

    /// <summary>What a period is called, such as "week".</summary>
    public string Step { get; internal init; } = PeriodSteps.Unknown;
}

/// <summary>A unit that was left out, and why.</summary>
public sealed class SkippedUnit
{
    internal SkippedUnit()
    {
    }

    /// <summary>The unit's name.</summary>
    public required string Unit { get; init; }

    /// <summary>Why it was left out.</summary>
    public required string Reason { get => Describe(null); init => Wording = value; }

    /// <summary>The reason with its options still marked.</summary>
    internal string Wording { get; private init; } = "";

    /// <summary>The reason, with options spelt as a front end has them; by default, as C# does.</summary>
    public string Describe(OptionSpelling? spelling) => Mention.Spell(Wording, spelling);
}
