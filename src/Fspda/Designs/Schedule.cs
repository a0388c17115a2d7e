namespace Fspda.Designs;

/// <summary>Where a watched experiment is planned to end, on the panel's calendar carried forward.</summary>
internal sealed class Schedule
{
    private const string Option = "planned-end";

    /// <summary>An end further beyond the data than this is a slip of the pen.</summary>
    private const int MostPeriodsAhead = 5000;

    private readonly IReadOnlyList<Period> calendar;
    private readonly int last;

    public Schedule(Panel panel, Assignment assignment, string given)
    {
        Panel ahead = panel.Calendar(MostPeriodsAhead);
        (calendar, last) = (ahead.Periods, Find(ahead, panel, given));
        string? fault = last < assignment.Start ? $"comes before the start, {calendar[assignment.Start ?? 0]}"
            : ahead.IsBeyond(given, Option)
                ? $"lies over {Phrase.Count(MostPeriodsAhead)} periods after the data end in {panel.Periods[^1]}"
            : null;
        if (fault is not null)
        {
            throw new OptionException(
                "conflicting-options",
                $"{Mention.Of(Option, given)} {fault}. Give the last period that the experiment is planned to have.");
        }
    }

    public Period End => calendar[last];

    /// <summary>The number of periods that the experiment will have had at its end.</summary>
    public int Periods(Design design) =>
        design.Split.Post + calendar.Take(last + 1).Count(period => period.Ordinal > design.Periods[^1].Ordinal);

    /// <summary>
    /// The interval does not hold beyond the planned end, so later periods are left out. Those after a treatment that
    /// has stopped by then are kept, for the effect after it.
    /// </summary>
    public (Assignment Assignment, FitOptions Options) Cut(Panel panel, Assignment assignment, FitOptions options)
    {
        if (assignment.End <= last || panel.FindWindow(options.From, options.To).Last <= last)
        {
            return (assignment, options);
        }

        var overrun = new Warning(
            "past-planned-end",
            $"The data go on after the planned end, {End}, and those periods are left out. If the treatment stopped "
            + $"then, add {Mention.Remedy("end", $"{End}")} for the effect after it.",
            new Place { Period = $"{End}" });
        return (
            assignment with { End = null, Warnings = [.. assignment.Warnings, overrun] },
            options with { To = $"{End}" });
    }

    private static int Find(Panel ahead, Panel panel, string given)
    {
        try
        {
            return ahead.FindLast(given, Option);
        }
        catch (PanelException unread) when (unread.Code == "unknown-period")
        {
            // The same error from the panel itself names its own periods, and not those added to them.
            return panel.FindLast(given, Option);
        }
    }
}
