namespace Fspda;

/// <summary>What may be known of a panel beside its outcomes. See <see cref="Panel.Wrap"/>.</summary>
public sealed record PanelDetails
{
    /// <summary>The outcome's name.</summary>
    public string? Outcome { get; init; }

    /// <summary>Covariates and treatment columns, with distinct names.</summary>
    public IReadOnlyList<PanelColumn> Columns { get; init; } = [];

    /// <summary>What reading noticed. Every result made from the panel repeats these.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>Each period as the source spells it, so that an option may spell it so too.</summary>
    public IReadOnlyList<string>? PeriodSpellings { get; init; }

    /// <summary>Where the source counts periods, as Stata does, spells a count, so that a start may be one.</summary>
    public Func<double, string?>? SpellCount { get; init; }

    /// <summary>Where the source has codes for units, the name of each, which an error about a code offers.</summary>
    public IReadOnlyDictionary<string, string>? UnitLabels { get; init; }
}
