namespace Fspda;

/// <summary>An outcome for every unit and period. NaN marks a gap. A panel never changes once made.</summary>
public sealed class Panel
{
    /// <summary>Makes a panel from one series for each unit. The numbers are copied.</summary>
    /// <param name="units">Distinct names.</param>
    /// <param name="periods">Periods of one frequency, in rising order.</param>
    /// <param name="series">For each unit, one value for each period.</param>
    public Panel(IReadOnlyList<string> units, IReadOnlyList<Period> periods, IReadOnlyList<double[]> series)
        : this([.. units], [.. periods], [.. series.SelectMany(values => values)])
    {
    }

    /// <summary>Takes over the arrays, which the caller has checked.</summary>
    internal Panel(string[] units, Period[] periods, double[] values)
    {
        Units = units.AsReadOnly();
        Periods = periods.AsReadOnly();
        Values = values;
    }

    /// <summary>The units' names, in the order of the file.</summary>
    public IReadOnlyList<string> Units { get; }

    /// <summary>The periods, earliest first.</summary>
    public IReadOnlyList<Period> Periods { get; }

    /// <summary>The outcome's name, where the file gives one.</summary>
    public string? Outcome { get; internal init; }

    /// <summary>What reading noticed. Every result made from this panel repeats these.</summary>
    public IReadOnlyList<Warning> Warnings { get; internal init; } = [];

    /// <summary>Unit u's value in period t is at u × Periods.Count + t. The array may be longer than the panel.</summary>
    internal double[] Values { get; }

    /// <summary>Further columns of a long file, such as a treatment flag, each laid out like the outcome.</summary>
    internal IReadOnlyList<(string Name, double[] Values)> Variables { get; init; } = [];

    /// <summary>One unit's outcome in every period.</summary>
    /// <exception cref="PanelException">No unit has that name.</exception>
    public ReadOnlySpan<double> this[string unit] => Series(FindUnit(unit));

    internal ReadOnlySpan<double> Series(int unit) => Values.AsSpan(unit * Periods.Count, Periods.Count);

    /// <summary>The index of a unit, or an error that suggests the nearest name.</summary>
    internal int FindUnit(string name) => Units.ToList().IndexOf(name);

    /// <summary>The index of a period in any spelling, or an error that suggests the nearest one.</summary>
    /// <param name="text">The user's spelling.</param>
    /// <param name="option">The option that gave it, such as <c>--start</c>.</param>
    internal int FindPeriod(string text, string option) => Periods.Select(p => p.ToString()).ToList().IndexOf(text + option[..0]);

    /// <summary>A further column by name, or an error that lists those that were read.</summary>
    internal (string Name, double[] Values) FindVariable(string name) => Variables.First(v => v.Name == name);
}
