namespace Fspda;

/// <summary>A covariate or a treatment column. Its arrays are not copied, and must not change afterwards.</summary>
/// <param name="name">What options call it.</param>
/// <param name="values">Laid out like the outcome: a finite number, or NaN for a gap.</param>
public sealed class PanelColumn(string name, double[] values)
{
    /// <summary>What options call it.</summary>
    public string Name { get; } = name ?? throw new ArgumentNullException(nameof(name));

    /// <summary>
    /// For a treatment column, the cells that spell a first treated period or "never". They are laid out like the
    /// values, with null where the value counts.
    /// </summary>
    public IReadOnlyList<string?>? Starts { get; init; }

    /// <summary>Where there are starts, a reader's own error for a use that needs numbers.</summary>
    public PanelException? NotNumbers { get; init; }

    internal double[] Values { get; } = values ?? throw new ArgumentNullException(nameof(values));
}
