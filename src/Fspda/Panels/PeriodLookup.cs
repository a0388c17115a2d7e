namespace Fspda;

/// <summary>Finds the period of a panel that a user's text names. It never picks between two readings.</summary>
/// <param name="panel">The panel.</param>
/// <param name="text">The user's spelling.</param>
/// <param name="given">What a message calls the text.</param>
/// <param name="option">The option that gave it, if one did.</param>
internal sealed class PeriodLookup(Panel panel, string text, string given, string? option = null)
{
    private readonly IReadOnlyList<Period> periods = panel.Periods;

    private Frequency Frequency => periods[0].Frequency;

    /// <summary>The period that the text spells, or that begins when the text's period does.</summary>
    public int Find()
    {
        int match = Match();
        return match >= 0 ? match : throw NotFound(Readings()[0]);
    }

    /// <summary>As <see cref="Find"/>, but -1 before the panel, and the number of periods after it.</summary>
    public int FindOrSide()
    {
        if (AsSpelt() is int spelt and >= 0)
        {
            return spelt;
        }

        Period[] readings = Readings();
        if (Array.TrueForAll(readings, IsBefore) || Array.TrueForAll(readings, IsAfter))
        {
            return IsBefore(readings[0]) ? -1 : periods.Count;
        }

        // A start outside the panel is as likely as one inside, so the panel cannot tell day from month.
        return readings.Distinct().ToArray() is [Period one, Period other] && (IsOutside(one) || IsOutside(other))
            ? throw Ambiguous(one, other)
            : Find();
    }

    /// <summary>For a start that falls between two waves, the later one and a warning; or else null.</summary>
    public (int Start, Warning[] Warnings)? FindBetween()
    {
        if (AsSpelt() >= 0 || Frequency == Frequency.Time || Readings().Distinct().ToArray() is not [Period reading]
            || IsOutside(reading) || FirstOverlap(reading) <= LastOverlap(reading))
        {
            return null;
        }

        // A date among weekly dates lies inside a week, and the file does not say which of the two that is.
        int next = FirstOverlap(reading);
        if (Frequency == Frequency.Day && periods[next].Ordinal - periods[next - 1].Ordinal == 7)
        {
            return null;
        }

        var warning = new Warning(
            "start-between-periods",
            $"The first treated period is taken to be {periods[next]}, since {given} falls after {periods[next - 1]} "
            + $"and before it. If {periods[next - 1]} was already affected, give that as the start.",
            new Place { Period = $"{periods[next]}" });
        return (next, [warning]);
    }

    /// <summary>The first period that does not end before the text's begins; past the last if there is none.</summary>
    public int FindFirst() => Bound(FirstOverlap);

    /// <summary>The last period that does not begin after the text's ends; -1 if there is none.</summary>
    public int FindLast() => Bound(LastOverlap);

    private int Bound(Func<Period, int> overlap)
    {
        int spelt = AsSpelt();
        if (spelt >= 0)
        {
            return spelt;
        }

        Period[] readings = Readings();
        Period[] named = [.. readings.Where(reading => Named(reading) >= 0)];
        Period[] likely = named.Length > 0 ? named : readings;
        int bound = overlap(likely[0]);
        foreach (Period other in likely)
        {
            if (overlap(other) != bound)
            {
                throw Ambiguous(likely[0], other);
            }
        }

        return bound;
    }

    private int Match()
    {
        int match = AsSpelt();
        if (match >= 0)
        {
            return match;
        }

        foreach (Period reading in Readings())
        {
            int index = Named(reading);
            if (index >= 0 && match >= 0 && index != match)
            {
                throw Ambiguous(periods[match], periods[index]);
            }

            match = Math.Max(match, index);
        }

        return match;
    }

    private int AsSpelt()
    {
        string[] spellings = panel.Spellings ?? [];
        int index = Array.IndexOf(spellings, text.Trim());

        if (index >= 0 || Frequency != Frequency.Number || WeekLabel.Read(text) is not WeekLabel week)
        {
            return index;
        }

        // Weeks that were numbered in order are counted from a label of their year: one filled with zeros has none.
        int known = Array.FindIndex(spellings, spelling => WeekLabel.Read(spelling)?.Year == week.Year);
        index = known < 0 ? -1 : periods.Select(period => period.Ordinal).ToList()
            .IndexOf(periods[known].Ordinal + week.Week - WeekLabel.Read(spellings[known])!.Value.Week);
        return index >= 0 && (WeekLabel.Read(spellings[index]) ?? week).Order == week.Order ? index : -1;
    }

    /// <summary>The index of the period that a reading names beyond doubt, or -1.</summary>
    private int Named(Period reading)
    {
        int index = FirstOverlap(reading);
        if (index > LastOverlap(reading))
        {
            return -1;
        }

        Period period = periods[index];
        bool aloneInside = index == LastOverlap(reading) && period.Start >= reading.Start && period.End <= reading.End;
        bool isStamp = Frequency is Frequency.Day or Frequency.Time;
        bool beginsAlike = period.Start == reading.Start && !IsTooCoarse(reading);
        return beginsAlike || (aloneInside && isStamp) || IsFilesDate(index, reading) ? index : -1;
    }

    /// <summary>A year or a month does not say which of its weeks or days is meant.</summary>
    private bool IsTooCoarse(Period reading) =>
        Frequency is Frequency.Week or Frequency.Day or Frequency.Time
        && reading.Frequency is Frequency.Year or Frequency.HalfYear or Frequency.Quarter or Frequency.Month;

    private bool IsBefore(Period reading) => reading.End < periods[0].Start;

    private bool IsAfter(Period reading) => reading.Start > periods[^1].End;

    private bool IsOutside(Period reading) => IsBefore(reading) || IsAfter(reading);

    /// <summary>Whether the file dates the period so, as when it dates each month by its last day.</summary>
    private bool IsFilesDate(int index, Period reading) =>
        panel.Spellings is string[] spellings
        && (PeriodSpelling.Read(spellings[index], DateOrder.DayFirst) == reading
            || PeriodSpelling.Read(spellings[index], DateOrder.MonthFirst) == reading);

    private int FirstOverlap(Period reading) => CountWhile(period => period.End < reading.Start);

    private int LastOverlap(Period reading) => CountWhile(period => period.Start <= reading.End) - 1;

    private int CountWhile(Func<Period, bool> holds)
    {
        (int low, int high) = (0, periods.Count);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = holds(periods[middle]) ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>Everything that the text may mean on this panel's axis; at least one thing.</summary>
    private Period[] Readings()
    {
        // 2023-05 is a week where the file writes its weeks so, and 2023-13 can be nothing else.
        if (Frequency == Frequency.Week && WeekLabel.Read(text) is { IsBare: true, Iso: Period week } label
            && (label.Week > 12 || WeekLabel.Read(panel.Spellings?[0] ?? "") is { IsBare: true }))
        {
            return [week];
        }

        int pivot = PeriodSpelling.Pivot(periods);
        Period? dayFirst = PeriodSpelling.Read(text, DateOrder.DayFirst, pivot);
        Period? monthFirst = PeriodSpelling.Read(text, DateOrder.MonthFirst, pivot);
        Period?[] readings = dayFirst is { Frequency: Frequency.Number } number && Frequency != Frequency.Number
            ? DecodeOrCount(number.Ordinal)
            : [OnAxisClock(dayFirst), OnAxisClock(monthFirst)];

        var usable = new Period[readings.Length];
        int count = 0;
        foreach (Period? reading in readings)
        {
            if (reading is Period period && (period.Frequency == Frequency.Number) == (Frequency == Frequency.Number))
            {
                usable[count++] = period;
            }
        }

        return count > 0
            ? usable[..count]
            : throw Error(
                "unknown-period",
                $"{given} is not a period of this panel, which runs from {periods[0]} to {periods[^1]}. "
                + "Write it like those.");
    }

    /// <summary>A time with an offset is moved to the clock of the file, if that has offsets too.</summary>
    private Period? OnAxisClock(Period? reading)
    {
        if (Frequency != Frequency.Time || reading?.ToDate() - TimeOfDay.Offset(text) is not DateTime utc)
        {
            return reading;
        }

        TimeSpan? offset = null;
        for (int t = 0; t < panel.Spellings?.Length; t++)
        {
            TimeSpan? own = TimeOfDay.Offset(panel.Spellings[t]);
            offset = own is not null && (offset is null || periods[t].ToDate() - own <= utc) ? own : offset;
        }

        return utc + offset is DateTime clock ? Period.FromDate(clock, Frequency.Time) : reading;
    }

    /// <summary>A number is the source's count if it is nothing else, or is a cell and fits the panel.</summary>
    private Period?[] DecodeOrCount(double number)
    {
        Period?[] decoded = Decode(number);
        return panel.SpellCount?.Invoke(number) is string spelling && PeriodSpelling.Read(spelling) is Period counted
            && (Array.TrueForAll(decoded, period => period is null) || (option is null && !IsOutside(counted)))
                ? [counted]
                : decoded;
    }

    private Period?[] Decode(double number)
    {
        bool isWeekly = Frequency == Frequency.Week;
        bool hasTwoDecimals = text.Trim() is [_, _, _, _, '.', _, _];
        if (NumberCodes.Read(number, NumberCode.Year) is Period year)
        {
            return [year];
        }

        return
        [
            NumberCodes.Read(number, isWeekly ? NumberCode.YearWeek : NumberCode.YearMonth),
            NumberCodes.Read(number, NumberCode.YearMonthDay),
            NumberCodes.Read(number, Frequency == Frequency.Quarter ? NumberCode.YearQuarter : NumberCode.Year),
            NumberCodes.Read(number, Frequency switch
            {
                Frequency.HalfYear => NumberCode.HalfFraction,
                Frequency.Quarter => NumberCode.QuarterFraction,
                _ => NumberCode.MonthFraction,
            }),
            hasTwoDecimals ? PeriodSpelling.Read(text.Replace('.', '-')) : null,
        ];
    }

    private PanelException Ambiguous(Period one, Period other) =>
        Error("ambiguous-period", $"{given} could be {one} or {other}. Write {Offer(one)} or {Offer(other)}.");

    private string Offer(Period period) => option is null ? $"{period}" : Mention.Remedy(option, $"{period}");

    private PanelException Error(string code, string message) => new(code, message, new() { Period = text });

    private PanelException NotFound(Period reading)
    {
        int next = CountWhile(period => period.Start < reading.Start);
        if (IsOutside(reading))
        {
            return Error(
                "unknown-period",
                $"{given} is outside the panel, which runs from {periods[0]} to {periods[^1]}. "
                + "Give a period in that range.");
        }

        if (IsTooCoarse(reading) && next < LastOverlap(reading))
        {
            return Error(
                "ambiguous-period",
                $"{given} is not one period of the panel, but covers {periods[next]} to "
                + $"{periods[LastOverlap(reading)]}. Give the first treated period, written like those.");
        }

        bool isInside = next > 0 && periods[next - 1].End >= reading.End;
        string found = isInside ? $"falls inside {periods[next - 1]}" : "is not a period of the panel";
        string nearest = next == 0 ? Offer(periods[0])
            : next == periods.Count ? Offer(periods[^1])
            : $"{Offer(periods[next - 1])} or {Offer(periods[next])}";
        return Error("unknown-period", $"{given} {found}. Did you mean {nearest}?");
    }
}
