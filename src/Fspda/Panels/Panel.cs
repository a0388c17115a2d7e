namespace Fspda;

/// <summary>An outcome for every unit and period. NaN marks a gap. A panel never changes once made.</summary>
public sealed class Panel
{
    private NameIndex? unitIndex;

    /// <summary>Makes a panel from one series for each unit. The numbers are copied.</summary>
    /// <param name="units">Distinct names.</param>
    /// <param name="periods">Periods of one frequency, in rising order.</param>
    /// <param name="series">For each unit, one value for each period: a finite number, or NaN for a gap.</param>
    /// <exception cref="PanelException">One of those rules is broken.</exception>
    public Panel(IReadOnlyList<string> units, IReadOnlyList<Period> periods, IReadOnlyList<double[]> series)
        : this(PanelRules.CheckUnits(units), PanelRules.CheckPeriods(periods), PanelRules.Join(units, periods, series))
    {
    }

    /// <summary>Takes over the arrays, which the caller has checked.</summary>
    internal Panel(string[] units, Period[] periods, double[] values)
    {
        Units = units.AsReadOnly();
        Periods = periods.AsReadOnly();
        Values = values;
        IsWhole = Numerics.Vectors.AreAllOrdinary(values.AsSpan(0, units.Length * periods.Length));
    }

    /// <summary>The units' names, in the order of the file.</summary>
    public IReadOnlyList<string> Units { get; }

    /// <summary>The periods, earliest first.</summary>
    public IReadOnlyList<Period> Periods { get; }

    /// <summary>The outcome's name, where the file gives one.</summary>
    public string? Outcome { get; internal init; }

    /// <summary>What reading noticed. Every result made from this panel repeats these.</summary>
    public IReadOnlyList<Warning> Warnings { get; internal init; } = [];

    /// <summary>Unit u's value in period t is at u × Periods.Count + t. The array may be longer than that.</summary>
    internal double[] Values { get; }

    /// <summary>Whether no outcome is missing or too large to compute with, so that no fit need look again.</summary>
    internal bool IsWhole { get; }

    /// <summary>Further columns of a long file, such as a treatment flag, each laid out like the outcome.</summary>
    internal IReadOnlyList<(string Name, double[] Values)> Variables { get; init; } = [];

    /// <summary>For the further columns that hold periods, those cells, by the column's name.</summary>
    internal Dictionary<string, PeriodCells>? Starts { get; init; }

    /// <summary>Where units are named by value labels, the label of each code.</summary>
    internal Dictionary<string, string>? UnitLabels { get; init; }

    /// <summary>Each period as the file spells it, where there is a file.</summary>
    internal string[]? Spellings { get; init; }

    /// <summary>One unit's outcome in every period.</summary>
    /// <exception cref="PanelException">No unit has that name.</exception>
    public ReadOnlySpan<double> this[string unit] => Series(FindUnit(unit));

    internal ReadOnlySpan<double> Series(int unit) => Values.AsSpan(unit * Periods.Count, Periods.Count);

    /// <summary>The index of a unit, or an error that suggests the nearest name.</summary>
    /// <remarks>Case, outer spaces and Unicode normal form are ignored, unless that makes two names one.</remarks>
    internal int FindUnit(string name) =>
        (unitIndex ??= new NameIndex(Units, "unit") { Labels = UnitLabels }).Find(name);

    /// <summary>The index of a period in any spelling, or an error that suggests the nearest one.</summary>
    /// <param name="text">The user's spelling.</param>
    /// <param name="option">The option that gave it, such as <c>--start</c>.</param>
    internal int FindPeriod(string text, string option) => Lookup(text, option).Find();

    /// <summary>
    /// The first and last period, both included, that overlap the stretch from one bound through the other. A bound
    /// may be null, lie outside the panel or have another frequency.
    /// </summary>
    internal (int First, int Last) FindWindow(string? from, string? to)
    {
        int first = from is null ? 0 : Lookup(from, "--from").FindFirst();
        int last = to is null ? Periods.Count - 1 : Lookup(to, "--to").FindLast();
        if (first > last)
        {
            string bounds = (from is null ? "" : $" --from {from}") + (to is null ? "" : $" --to {to}");
            throw new PanelException(
                $"no period is left by{bounds}. The panel runs from {Periods[0]} to {Periods[^1]}.");
        }

        return (first, last);
    }

    /// <summary>A further column of numbers by name, or an error.</summary>
    internal (string Name, double[] Values) FindVariable(string name)
    {
        (string found, double[] values, PeriodCells? starts) = FindTreatment(name);
        return starts is null ? (found, values) : throw new PanelException(starts.NotNumbers);
    }

    /// <summary>A further column, which may hold periods, or an error that lists those that were read.</summary>
    internal (string Name, double[] Values, PeriodCells? Starts) FindTreatment(string name)
    {
        if (Variables.Count == 0)
        {
            throw new PanelException(
                $"the panel has no column {Phrase.Quote(name)} beside its outcome. "
                + "Read it from a long file, with the column named in ReadOptions.Variables.");
        }

        string[] names = new string[Variables.Count];
        for (int i = 0; i < names.Length; i++)
        {
            names[i] = Variables[i].Name;
        }

        (string found, double[] values) = Variables[new NameIndex(names, "column").Find(name)];
        return (found, values, Starts?.GetValueOrDefault(found));
    }

    private PeriodLookup Lookup(string text, string option) => new(this, text, $"{option} {Phrase.Quote(text)}");
}
