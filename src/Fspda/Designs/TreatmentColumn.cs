namespace Fspda.Designs;

/// <summary>Reads who was treated when from a column of a long file. An empty cell says nothing.</summary>
internal sealed class TreatmentColumn
{
    private readonly Panel panel;
    private readonly string column;
    private readonly Place place;
    private readonly double[] values;
    private readonly PanelColumn found;
    private readonly Dictionary<string, (int Start, Warning[] Warnings)> starts = [];
    private readonly bool pools;
    private readonly int first;
    private readonly int last;
    private readonly bool isFlag;
    private readonly bool writesZeros;

    private TreatmentColumn(Panel panel, string name, FitOptions options, bool pools)
    {
        (this.panel, this.pools) = (panel, pools);
        found = panel.FindColumn(name, "treatment");
        (name, values) = (found.Name, found.Values);
        column = $"column {Phrase.Quote(name)}";
        place = new Place { Column = name };
        (first, last) = panel.FindWindow(options.From, options.To);
        ReadOnlySpan<double> cells = values.AsSpan(0, panel.Periods.Count * panel.Units.Count);
        isFlag = found.Starts is null && IsFlag(cells);
        writesZeros = cells.Contains(0.0);
    }

    /// <summary>One assignment for each unit that is treated by the window's end and not excluded.</summary>
    public static Assignment[] Read(Panel panel, string name, FitOptions options, bool pools)
    {
        var column = new TreatmentColumn(panel, name, options, pools);
        int[] units = [.. Enumerable.Range(0, panel.Units.Count).Except(panel.FindUnits(options.Exclude, "exclude"))];
        Assignment[] treated = [.. units.Select(column.Assign).OfType<Assignment>()];
        column.Check(treated, units.Length);
        return treated;
    }

    private static bool IsFlag(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (value is not (0 or 1 or double.NaN))
            {
                return false;
            }
        }

        return true;
    }

    private Assignment TreatedThroughout(int unit, string found) => new([unit], 0)
    {
        Refusal = $"{found}, so the unit is never seen untreated. Add earlier data, or leave it out with "
            + $"{Mention.Remedy("exclude", panel.Units[unit])}.",
    };

    private Assignment? Assign(int unit) => isFlag ? FromFlags(unit) : FromStart(unit);

    /// <summary>Refuses a column that fails to say who was treated, or when.</summary>
    private void Check(Assignment[] treated, int units)
    {
        const string Remedy = "Give a column that is 1 only for the treated units from their start on, such as "
            + "group × post, or one with each unit's first treated period.";
        if (treated.Length == 0)
        {
            throw new PanelException(
                "bad-treatment",
                $"{column} marks no unit as treated up to {panel.Periods[last]}. It should be 1 or true for a "
                + "treated unit from its start on, or hold that unit's first treated period.",
                place);
        }

        if (isFlag && Array.TrueForAll(treated, one => one is { Refusal: not null, End: null, Flags: null }))
        {
            string names = Phrase.QuotedList(treated.SelectMany(one => one.Names(panel)), most: 3);
            throw new PanelException(
                "bad-treatment",
                $"{column} is on in every period for {names}, so it says who was treated but not when. {Remedy}",
                place);
        }

        int latest = treated.Max(one => one.Start) ?? 0;
        bool isTogether = Array.TrueForAll(treated, one => one.Start == latest);
        bool leavesControls = pools && (!isTogether || treated.Any(one => one.Flags is not null));

        // Where the unmarked units were only excluded, the column is not at fault.
        bool saysWho = isTogether && Enumerable.Range(0, panel.Units.Count).Any(IsUnmarked);
        if (treated.Length == units && units > 1 && latest > 0 && !leavesControls && !saysWho)
        {
            throw new PanelException(
                "no-controls",
                isTogether
                    ? $"{column} marks every unit as treated from {panel.Periods[latest]}, so it says when but not "
                        + $"who, and leaves no control. {Remedy}"
                    : $"{column} marks every unit as treated by {panel.Periods[latest]}, which leaves no control. Add "
                        + $"untreated units, or keep the latest as controls with {EndBefore(latest)}. Or in fspda "
                        + "staggered, the method auto compares with the units not yet treated.",
                place);
        }
    }

    private bool IsUnmarked(int unit) => Enumerable.Range(unit * panel.Periods.Count, panel.Periods.Count)
        .All(cell => values[cell] is 0 or double.NaN && found.Starts?[cell] is null);

    private Assignment? FromFlags(int unit)
    {
        ReadOnlySpan<double> cells = values.AsSpan(unit * panel.Periods.Count, last + 1);
        int start = cells.IndexOf(1.0);
        if (start < 0)
        {
            return null;
        }

        bool[]? flags = pools ? Returning(cells, start) : null;
        int? end = flags is null ? LastOn(unit, cells, start) : null;
        int firstBlank = cells[..start].LastIndexOf(0.0) + 1;
        if (firstBlank == 0 && !panel.Series(unit)[..start].ContainsAnyExcept(double.NaN))
        {
            string always = $"{Where(unit)} is on from its first period, {panel.Periods[start]}";
            return TreatedThroughout(unit, always) with { End = pools ? end : null, Flags = flags };
        }

        firstBlank = Math.Max(firstBlank, first);
        Warning?[] warnings =
        [
            writesZeros && firstBlank < start ? BlankFlags(unit, firstBlank, start) : null,
            end is int on && double.IsNaN(cells[on + 1]) ? BlankAfter(unit, on) : null,
        ];
        return new Assignment([unit], start) { End = end, Flags = flags, Warnings = [.. warnings.OfType<Warning>()] };
    }

    /// <summary>Where a flag that returns is on; null for any other. A blank is on unless a 0 is beside it.</summary>
    private static bool[]? Returning(ReadOnlySpan<double> cells, int start)
    {
        int off = start + cells[start..].IndexOf(0.0);
        if (off < start || !cells[off..].Contains(1.0))
        {
            return null;
        }

        bool[] flags = new bool[cells.Length];
        for (int t = start; t < flags.Length; t++)
        {
            int next = t + cells[t..].IndexOfAnyExcept(double.NaN);
            flags[t] = cells[t] == 1 || (flags[t - 1] && (next < t || cells[next] == 1));
        }

        return flags;
    }

    /// <summary>The last treated period of a flag that switches off; null if it stays on.</summary>
    private int? LastOn(int unit, ReadOnlySpan<double> cells, int start)
    {
        int off = start + cells[start..].IndexOf(0.0);
        if (off < start)
        {
            return null;
        }

        int again = off + cells[off..].IndexOf(1.0);
        return again < off ? cells[..off].LastIndexOf(1.0) : throw new PanelException(
            "bad-treatment",
            $"{Where(unit)} switches on in {panel.Periods[start]}, off in {panel.Periods[off]} and on again in "
            + $"{panel.Periods[again]}. Here a treatment may stop, but not start twice: correct the flag, or end the "
            + $"analysis with {EndBefore(again)}. In fspda staggered, the methods imputation and auto take such a "
            + "flag.",
            At(unit, again));
    }

    private Warning BlankAfter(int unit, int end) => new(
        "blank-flags",
        $"The {Where(unit)} is blank between its last 1 and the 0 after it, so the last treated period was taken to "
        + $"be {panel.Periods[end]}. If the treatment lasted longer, fill in the blanks.",
        At(unit, end + 1));

    private Warning BlankFlags(int unit, int firstBlank, int start)
    {
        string blanks = new Window(panel, 0, last + 1).Run(firstBlank, start - 1);
        return new Warning(
            "blank-flags",
            $"The {Where(unit)} is blank in {blanks}, just before its first 1, so the start was taken to be "
            + $"{panel.Periods[start]}. If the treatment began earlier, fill in the blanks.",
            At(unit, firstBlank));
    }

    private Assignment? FromStart(int unit)
    {
        string[] named = UnitLabels.Distinct(found, unit * panel.Periods.Count, last + 1);
        if (Array.TrueForAll(named, PeriodSpelling.IsNever))
        {
            return null;
        }

        if (named.Length > 1)
        {
            throw new PanelException(
                "bad-treatment",
                $"{Where(unit)} holds both {Mention.Harmless(named[0])} and {Mention.Harmless(named[1])}. A treatment "
                + "column holds only 0 and 1, or else each unit's first treated period in all of its rows.",
                place with { Unit = panel.Units[unit] });
        }

        string Given() => $"the start {Phrase.Quote(named[0])} in {Where(unit)}";
        if (!starts.TryGetValue(named[0], out (int Start, Warning[] Warnings) known))
        {
            var lookup = new PeriodLookup(panel, named[0], Given());
            known = starts[named[0]] = lookup.FindBetween() ?? (lookup.FindOrSide(), []);
        }

        (int start, Warning[] warnings) = known;
        return start < 0 ? TreatedThroughout(unit, $"{Given()} lies before the first period, {panel.Periods[0]}")
            : start <= last ? new Assignment([unit], start) { Warnings = warnings }
            : null;
    }

    private string EndBefore(int period) => Mention.Remedy("to", $"{panel.Periods[period - 1]}");

    private Place At(int unit, int period) =>
        place with { Unit = panel.Units[unit], Period = $"{panel.Periods[period]}" };

    private string Where(int unit) => $"{column} for {Phrase.Quote(panel.Units[unit])}";
}
