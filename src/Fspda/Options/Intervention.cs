namespace Fspda;

/// <summary>Who was treated, and from when.</summary>
public sealed class Intervention
{
    /// <summary>One treated unit.</summary>
    /// <param name="treated">The unit's name.</param>
    /// <param name="start">The first treated period, in any spelling.</param>
    public Intervention(string treated, string start)
        : this([treated], start)
    {
    }

    /// <summary>Several units treated at once. Their mean is analysed as one series, and none is a control.</summary>
    /// <param name="treated">The units' names.</param>
    /// <param name="start">The first treated period, in any spelling.</param>
    public Intervention(IEnumerable<string> treated, string start)
    {
        ArgumentNullException.ThrowIfNull(treated);
        ArgumentNullException.ThrowIfNull(start);
        Treated = [.. treated];
        Start = start;
        if (Treated.Count == 0 || Treated.Contains(null))
        {
            throw new OptionException(
                "invalid-option", $"{Mention.Of("treated")} needs the name of at least one unit.");
        }
    }

    private Intervention(string column) => Column = column;

    /// <summary>The column that the panel must be read with; null if the units and start were named.</summary>
    public string? Column { get; }

    /// <summary>The last treated period; null if the treatment stays on, or a column says.</summary>
    public string? End { get; private init; }

    /// <summary>The treated units; none if a column marks them.</summary>
    public IReadOnlyList<string> Treated { get; } = [];

    /// <summary>The first treated period; empty if a column marks it.</summary>
    public string Start { get; } = "";

    /// <summary>
    /// The units and start that a column of a long file marks: either a flag that is on while a unit is treated, or
    /// each unit's first treated period. The panel must have been read with that column.
    /// </summary>
    public static Intervention FromColumn(string column) =>
        new(column ?? throw new ArgumentNullException(nameof(column)));

    /// <summary>
    /// The same intervention, but one that stops. The effect is then that while it lasted, and the effect after it is
    /// given separately. A flag that switches off does this too.
    /// </summary>
    /// <param name="end">The last treated period, in any spelling; null for a treatment that stays on.</param>
    public Intervention Until(string? end) =>
        Column is null ? new(Treated, Start) { End = end } : new(Column) { End = end };
}
