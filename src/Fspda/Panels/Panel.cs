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

    /// <summary>Covariates and treatment columns.</summary>
    internal PanelColumn[] Columns { get; private init; } = [];

    /// <summary>The amounts behind the outcome, if it is their ratio.</summary>
    internal RatioParts? Ratio { get; private init; }

    /// <summary>The values that add up across units: the outcome, or a ratio's numerators.</summary>
    internal double[] Amounts => Ratio?.Numerators ?? Values;

    /// <summary>Each period as the file spells it, where there is a file.</summary>
    internal string[]? Spellings { get; private init; }

    /// <inheritdoc cref="PanelDetails.SpellCount"/>
    internal Func<double, string?>? SpellCount { get; private init; }

    private IReadOnlyDictionary<string, string>? UnitLabels { get; init; }

    private NameIndex UnitIndex => unitIndex ??= new NameIndex(Units, "unit") { Labels = UnitLabels };

    /// <summary>One unit's outcome in every period.</summary>
    /// <exception cref="PanelException">No unit has that name.</exception>
    public ReadOnlySpan<double> this[string unit] => Series(FindUnit(unit));

    /// <summary>Makes a panel around an array, which is not copied and must not change afterwards.</summary>
    /// <param name="units">Distinct names.</param>
    /// <param name="periods">Periods of one frequency, in rising order.</param>
    /// <param name="values">One unit's series after another: finite numbers, or NaN for a gap.</param>
    /// <param name="details">The outcome's name, covariates, treatment columns and the like.</param>
    /// <exception cref="PanelException">One of those rules is broken.</exception>
    public static Panel Wrap(
        IReadOnlyList<string> units, IReadOnlyList<Period> periods, double[] values, PanelDetails? details = null)
    {
        ArgumentNullException.ThrowIfNull(values);
        details ??= new PanelDetails();
        (string[] names, Period[] axis) = (PanelRules.CheckUnits(units), PanelRules.CheckPeriods(periods));
        PanelRules.CheckLength("the outcome", values.Length, (long)names.Length * axis.Length);
        var panel = new Panel(names, axis, values)
        {
            Outcome = details.Outcome,
            Warnings = [.. details.Warnings],
            Columns = [.. details.Columns],
            Spellings = details.PeriodSpellings?.ToArray(),
            SpellCount = details.SpellCount,
            UnitLabels = details.UnitLabels?.ToDictionary(),
        };
        PanelRules.CheckContents(panel);
        return panel;
    }

    /// <summary>A copy on other periods, in rising order. Those that this panel lacks are gaps.</summary>
    internal Panel On(Period[] periods)
    {
        double[] ordinals = [.. Periods.Select(period => period.Ordinal)];
        int[] rows = Array.ConvertAll(periods, period => Array.BinarySearch(ordinals, period.Ordinal));
        PanelColumn MoveColumn(PanelColumn column) => new(column.Name, Move(column.Values, double.NaN))
        {
            Starts = column.Starts is null ? null : Move(column.Starts, null),
            NotNumbers = column.NotNumbers,
        };
        return new Panel([.. Units], periods, Move(Values, double.NaN))
        {
            Outcome = Outcome,
            Warnings = Warnings,
            Columns = Array.ConvertAll(Columns, MoveColumn),
            Ratio = Ratio is null
                ? null
                : new(Move(Ratio.Numerators, double.NaN), Move(Ratio.Denominators, double.NaN)),
            Spellings = Spellings is null
                ? null
                : [.. rows.Select((row, t) => row < 0 ? $"{periods[t]}" : Spellings[row])],
            SpellCount = SpellCount,
            UnitLabels = UnitLabels,
        };

        T[] Move<T>(IReadOnlyList<T> cells, T gap)
        {
            var moved = new T[checked(Units.Count * rows.Length)];
            for (int i = 0; i < moved.Length; i++)
            {
                (int unit, int t) = Math.DivRem(i, rows.Length);
                moved[i] = rows[t] < 0 ? gap : cells[(unit * ordinals.Length) + rows[t]];
            }

            return moved;
        }
    }

    /// <summary>The periods and so many later ones, without units, for looking up a future period.</summary>
    internal Panel Calendar(int later)
    {
        Period[] periods = [.. Periods, .. LaterPeriods.Of(Periods).Take(later)];
        return new Panel([], periods, [])
        {
            Spellings = Spellings is null ? null : [.. Spellings, .. periods.Skip(Periods.Count).Select(_ => "?")],
            SpellCount = SpellCount,
        };
    }

    /// <summary>A panel around the same arrays, with other warnings.</summary>
    internal Panel With(Warning[] warnings) => With(Outcome, Values, Ratio, warnings);

    /// <summary>The same units, periods and columns, with a ratio for the outcome.</summary>
    internal Panel AsRatio(string name, double[] ratios, RatioParts parts) => With(name, ratios, parts, Warnings);

    internal ReadOnlySpan<double> Series(int unit) => Values.AsSpan(unit * Periods.Count, Periods.Count);

    /// <summary>The index of a unit, or an error that suggests the nearest name.</summary>
    /// <remarks>Case, outer spaces and Unicode normal form are ignored, unless that makes two names one.</remarks>
    internal int FindUnit(string name, string? option = null, IReadOnlyList<string>? among = null) =>
        UnitIndex.Find(name, option, among);

    /// <summary>The index of each unit that an option names.</summary>
    internal int[] FindUnits(IReadOnlyList<string> names, string option) =>
        [.. names.Select(name => FindUnit(name, option, names))];

    /// <summary>The index of a period in any spelling, or an error that suggests the nearest one.</summary>
    /// <param name="text">The user's spelling.</param>
    /// <param name="option">The option that gave it, such as <c>start</c>.</param>
    internal int FindPeriod(string text, string option) => Lookup(text, option).Find();

    /// <summary>As <see cref="FindPeriod"/>, but a start between two periods is the later, with a warning.</summary>
    internal (int Start, Warning[] Warnings) FindStart(string text)
    {
        PeriodLookup lookup = Lookup(text, "start");
        return lookup.FindBetween() ?? (lookup.Find(), []);
    }

    /// <summary>The last period that overlaps a bound, which may lie outside the panel.</summary>
    internal int FindLast(string text, string option) => Lookup(text, option).FindLast();

    /// <summary>Whether a bound lies wholly after the last period.</summary>
    internal bool IsBeyond(string text, string option) => Lookup(text, option).FindFirst() >= Periods.Count;

    /// <summary>
    /// The first and last period, both included, that overlap the stretch from one bound through the other. A bound
    /// may be null, lie outside the panel or have another frequency.
    /// </summary>
    internal (int First, int Last) FindWindow(string? from, string? to)
    {
        int first = from is null ? 0 : Lookup(from, "from").FindFirst();
        int last = to is null ? Periods.Count - 1 : Lookup(to, "to").FindLast();
        if (first > last)
        {
            string bounds = (from is null ? "" : $" {Mention.Of("from", from)}")
                + (to is null ? "" : $" {Mention.Of("to", to)}");
            throw new PanelException(
                "empty-window", $"no period is left by{bounds}. The panel runs from {Periods[0]} to {Periods[^1]}.");
        }

        return (first, last);
    }

    /// <summary>A covariate by name, or an error.</summary>
    internal (string Name, double[] Values) FindVariable(
        string name, IReadOnlyList<string>? among = null, string option = "covariates")
    {
        PanelColumn column = FindColumn(name, option, among);
        return column.Starts is null ? (column.Name, column.Values) : throw new PanelException(
            "bad-number",
            column.NotNumbers?.Wording
                ?? $"the column {Phrase.Quote(column.Name)} holds periods, but {Mention.Of(option)} needs numbers.",
            (column.NotNumbers?.Place ?? new()) with { Column = column.Name, Option = option });
    }

    /// <summary>A further column, which may hold periods, or an error that lists those that were read.</summary>
    internal PanelColumn FindColumn(string name, string option, IReadOnlyList<string>? among = null) =>
        Columns.Length > 0
        ? Columns[new NameIndex(Array.ConvertAll(Columns, column => column.Name), "column").Find(name, option, among)]
        : throw new PanelException(
            "unknown-column",
            $"the panel has no column {Phrase.Quote(name)} beside its outcome. "
            + "Read it from a long file, with the column named in ReadOptions.Variables.",
            new() { Column = name, Option = option });

    private Panel With(string? outcome, double[] values, RatioParts? ratio, IReadOnlyList<Warning> warnings) =>
        new([.. Units], [.. Periods], values)
        {
            Outcome = outcome,
            Ratio = ratio,
            Warnings = warnings,
            Columns = Columns,
            Spellings = Spellings,
            SpellCount = SpellCount,
            UnitLabels = UnitLabels,
        };

    private PeriodLookup Lookup(string text, string option) =>
        new(this, text, $"{Mention.Of(option)} {Phrase.Quote(text)}", option);
}
