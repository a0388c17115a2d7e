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
            throw new OptionException("--treated needs the name of at least one unit.");
        }
    }

    /// <summary>The treated units' names.</summary>
    public IReadOnlyList<string> Treated { get; }

    /// <summary>The first treated period.</summary>
    public string Start { get; }
}
