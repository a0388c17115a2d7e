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

    public static Assignment Of(Panel panel, Intervention intervention, FitOptions options)
    {
        if (intervention.Column is null)
        {
            int[] units = FindTreated(panel, intervention.Treated, options);
            (int start, Warning[] warnings) = panel.FindStart(intervention.Start);
            return new Assignment(units, start) { Warnings = warnings }.Until(panel, intervention.End);
        }

        Assignment[] each = FromColumn(panel, intervention, options);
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

    /// <summary>One assignment for each treated unit.</summary>
    public static Assignment[] OfEachUnit(Panel panel, IEnumerable<Intervention> interventions, FitOptions options)
    {
        var each = new List<Assignment>();
        foreach (Intervention intervention in interventions)
        {
            if (intervention.Column is not null)
            {
                each.AddRange(FromColumn(panel, intervention, options));
                continue;
            }

            Assignment group = Of(panel, intervention, options);
            each.AddRange(group.Units.Select(unit => group with { Units = [unit] }));
        }

        return each.Count > 0 && each.DistinctBy(one => one.Units[0]).Count() == each.Count
            ? [.. each]
            : throw new OptionException(
                "invalid-option", "a staggered design needs at least one treated unit, and one start for each.");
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

    public string[] Names(Panel panel) => Array.ConvertAll(Units, unit => panel.Units[unit]);

    public void ThrowIfRefused(Panel panel)
    {
        if (Refusal is not null)
        {
            throw new PanelException("never-untreated", Refusal, Where(panel));
        }
    }

    private static bool HasBlankFlags(Assignment one) => one.Warnings.Any(warning => warning.Code == "blank-flags");

    private static Assignment[] FromColumn(Panel panel, Intervention intervention, FitOptions options) =>
        Array.ConvertAll(
            TreatmentColumn.Read(panel, intervention.Column!, options), one => one.Until(panel, intervention.End));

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
        return this with { End = end, Warnings = panel.IsBeyond(given, "end") ? [.. Warnings, unfinished] : Warnings };
    }

    private Place Where(Panel panel) => new() { Unit = panel.Units[Units[0]], Period = $"{panel.Periods[Start ?? 0]}" };

    private string Describe(Panel panel) => Phrase.QuotedList(Names(panel)) + (End is int end
        ? $" from {panel.Periods[Start ?? 0]} to {panel.Periods[end]}"
        : $" in {panel.Periods[Start ?? 0]}");
}
