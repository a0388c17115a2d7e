namespace Fspda.Designs;

/// <summary>An intervention in the panel's own indices.</summary>
/// <param name="Units">The treated units, whose mean is analysed.</param>
/// <param name="Start">The first treated period, or null for history that ends before any treatment.</param>
internal sealed record Assignment(int[] Units, int? Start)
{
    /// <summary>The last treated period, if the treatment stops.</summary>
    public int? End { get; init; }

    /// <summary>Further units that may not be controls, because they are treated too.</summary>
    public IReadOnlyList<int> AlsoTreated { get; init; } = [];

    /// <summary>What reading the start noticed.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>Why a unit that is treated, and so no control, cannot be analysed; or null.</summary>
    public string? Refusal { get; init; }

    /// <summary>For a treatment that stops and starts again, whether it is on in each period up to the end.</summary>
    public bool[]? Flags { get; init; }

    /// <summary>Whether the end was named, and not read from a flag.</summary>
    public bool HasNamedEnd { get; private init; }

    public static Assignment Of(Panel panel, Intervention intervention, FitOptions options)
    {
        RolloutRules.Refuse(options);
        if (intervention.Column is null)
        {
            return Named(panel, intervention, options);
        }

        Assignment[] each = FromColumn(panel, intervention, options, pools: false);
        Array.ForEach(each, one => one.ThrowIfRefused(panel));
        if (Array.Find(each, one => (one.Start, one.End) != (each[0].Start, each[0].End)) is Assignment other)
        {
            throw new PanelException(
                "staggered-starts",
                $"the treated units {(other.Start == each[0].Start ? "stop" : "start")} at different times: "
                + $"{each[0].Describe(panel)} and {other.Describe(panel)}. Use fspda staggered with the same options."
                + (each.Any(HasBlankFlags) ? " But first check the blank flags before a start." : ""),
                other.Where(panel) with { Column = intervention.Column });
        }

        return new Assignment([.. each.SelectMany(one => one.Units)], each[0].Start)
        {
            End = each[0].End,
            Warnings = [.. each.SelectMany(one => one.Warnings).Distinct()],
        };
    }

    /// <summary>One assignment for each unit that is treated by the window's end.</summary>
    /// <param name="panel">The outcomes.</param>
    /// <param name="interventions">Who was treated when.</param>
    /// <param name="options">The window, and the units to leave out.</param>
    /// <param name="pools">Whether every unit may be treated, and a treatment may return.</param>
    public static Assignment[] OfEachUnit(
        Panel panel, IEnumerable<Intervention> interventions, FitOptions options, bool pools)
    {
        var each = new List<Assignment>();
        foreach (Intervention intervention in interventions)
        {
            if (intervention.Column is not null)
            {
                each.AddRange(FromColumn(panel, intervention, options, pools));
                continue;
            }

            Assignment group = Named(panel, intervention, options);
            each.AddRange(group.Units.Select(unit => group with { Units = [unit] }));
        }

        if (each.Count == 0 || each.DistinctBy(one => one.Units[0]).Count() < each.Count)
        {
            throw new OptionException(
                "invalid-option", "a staggered design needs at least one treated unit, and one start for each.");
        }

        int last = panel.FindWindow(options.From, options.To).Last;
        return each.FindAll(one => one.Start <= last) is [_, ..] started ? [.. started] : throw new PanelException(
            "no-post-period",
            $"every start comes after the last period analysed, {panel.Periods[last]}, so there is no effect to "
            + $"measure. Check {Mention.Of("starts")} and {Mention.Of("to")}.",
            each[0].Where(panel));
    }

    public static int[] FindTreated(Panel panel, IReadOnlyList<string> names, FitOptions options)
    {
        var units = new List<int>();
        int[] excluded = panel.FindUnits(options.Exclude, "exclude");
        foreach (int unit in panel.FindUnits(names, "treated"))
        {
            if (units.Contains(unit) || excluded.Contains(unit))
            {
                string twice = units.Contains(unit)
                    ? $"twice in {Mention.Of("treated")}"
                    : $"in both {Mention.Of("treated")} and {Mention.Of("exclude")}";
                throw new OptionException(
                    "conflicting-options",
                    $"{Phrase.Quote(panel.Units[unit])} is named {twice}. Name it once.",
                    new Place { Unit = panel.Units[unit] });
            }

            units.Add(unit);
        }

        return [.. units];
    }

    public bool IsOn(int period) => period >= Start && !(period > End) && (Flags is null || Flags[period]);

    /// <summary>A treatment that starts so many periods before this one, and lasts for some.</summary>
    public Assignment Earlier(int periods, int length) =>
        new(Units, Start - periods) { End = Start - periods + length - 1, HasNamedEnd = true };

    public string[] Names(Panel panel) => Array.ConvertAll(Units, unit => panel.Units[unit]);

    public void ThrowIfRefused(Panel panel)
    {
        if (Refusal is not null)
        {
            throw new PanelException("never-untreated", Refusal, Where(panel));
        }
    }

    private static bool HasBlankFlags(Assignment one) => one.Warnings.Any(warning => warning.Code == "blank-flags");

    private static Assignment Named(Panel panel, Intervention intervention, FitOptions options)
    {
        int[] units = FindTreated(panel, intervention.Treated, options);
        (int start, Warning[] warnings) = panel.FindStart(intervention.Start);
        return new Assignment(units, start) { Warnings = warnings }.Until(panel, intervention.End);
    }

    private static Assignment[] FromColumn(Panel panel, Intervention intervention, FitOptions options, bool pools) =>
        Array.ConvertAll(
            TreatmentColumn.Read(panel, intervention.Column!, options, pools),
            one => one.Until(panel, intervention.End));

    private Assignment Until(Panel panel, string? given)
    {
        if (given is null)
        {
            return this;
        }

        int end = panel.FindLast(given, "end");
        string? conflict = end < Start
            ? $"comes before the start, {panel.Periods[Start ?? 0]}. Give the last treated period."
            : End is not null && End != end
                ? $"disagrees with the column that marks {Describe(panel)}. Leave out {Mention.Of("end")}."
            : null;
        if (conflict is not null)
        {
            throw new OptionException("conflicting-options", $"{Mention.Of("end", given)} {conflict}", Where(panel));
        }

        var unfinished = new Warning(
            "unfinished-treatment",
            $"The data stop in {panel.Periods[^1]}, before {Mention.Of("end", given)}. The effect, its total and any "
            + "return on spend are only those so far.",
            new Place { Period = $"{panel.Periods[^1]}" });
        IReadOnlyList<Warning> warnings = panel.IsBeyond(given, "end") ? [.. Warnings, unfinished] : Warnings;
        return this with { End = end, HasNamedEnd = true, Warnings = warnings };
    }

    private Place Where(Panel panel) => new() { Unit = panel.Units[Units[0]], Period = $"{panel.Periods[Start ?? 0]}" };

    private string Describe(Panel panel) => Phrase.QuotedList(Names(panel)) + (End is int end
        ? $" from {panel.Periods[Start ?? 0]} to {panel.Periods[end]}"
        : $" in {panel.Periods[Start ?? 0]}");
}
