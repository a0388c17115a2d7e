namespace Fspda.IO;

/// <summary>Puts a file's periods into the longer ones of <see cref="ReadOptions.Per"/>.</summary>
internal sealed class Regrouping(TimeAxis fine, Frequency per, Reading reading)
{
    private readonly Dictionary<double, DayMinutes> days = [];

    private Frequency Given => fine.Periods[0].Frequency;

    private bool AreDates => Given is Frequency.Day or Frequency.Time;

    /// <summary>The axis to combine rows on. The labels of a part period have the place -1 on it.</summary>
    /// <param name="fine">The file's own periods.</param>
    /// <param name="reading">The reading.</param>
    /// <param name="minutes">For each label, the times of day that were cut off it.</param>
    public static TimeAxis Apply(TimeAxis fine, Reading reading, DayMinutes?[]? minutes = null) =>
        reading.Options.Per is Frequency per ? new Regrouping(fine, per, reading).Axis(minutes ?? []) : fine;

    private TimeAxis Axis(DayMinutes?[] minutes)
    {
        // The frequencies run from the longest period to the shortest.
        if (Given == Frequency.Number || Given < per)
        {
            string kind = Given == Frequency.Number ? "plain numbers, not dates" : $"longer than a {Word}";
            throw reading.Error(
                "wrong-frequency",
                $"{Mention.Of("per", Word)} does not fit periods such as {Phrase.Quote(fine.Spellings[0])}, which "
                + $"are {kind}. Leave it out{(Given == Frequency.Number ? "" : ", or give a longer period")}.",
                new() { Column = reading.TimeColumn, Option = "per" });
        }

        CollectMinutes(minutes);
        Period[] longer = Array.ConvertAll(fine.Periods, Holder);
        Period[] parts = [.. new[] { (Period: longer[0], IsLast: false), (Period: longer[^1], IsLast: true) }
            .Where(end => IsPart(end.IsLast)).Select(end => end.Period).Distinct()];
        Period[] whole = [.. longer.Distinct().Except(parts)];
        if (whole.Length == 0)
        {
            throw reading.Error(
                "no-data",
                $"the rows, from {fine.Periods[0]} to {fine.Periods[^1]}, cover no whole {Word}. "
                + $"Give {Mention.Of("per")} a shorter period.");
        }

        Warn(parts);
        Dictionary<Period, int> places = whole.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        return new TimeAxis(whole, Array.ConvertAll(fine.Places, at => places.GetValueOrDefault(longer[at], -1)));
    }

    private string Word => Phrase.Keyword(per);

    /// <summary>As in the ISO calendar, a week belongs where its Thursday does.</summary>
    private Period Holder(Period period) =>
        Period.FromDate(period.ToDate()!.Value.AddDays(Given == Frequency.Week ? 3 : 0), per);

    private static double DayOf(Period period) => Period.FromDate(period.ToDate()!.Value, Frequency.Day).Ordinal;

    private void CollectMinutes(DayMinutes?[] ofLabels)
    {
        DayMinutes Of(Period period) =>
            days.TryGetValue(DayOf(period), out DayMinutes? known) ? known : days[DayOf(period)] = new DayMinutes();
        foreach ((int label, DayMinutes? minutes) in ofLabels.Index().Where(pair => pair.Item is not null))
        {
            Of(fine.Periods[fine.Places[label]]).Add(minutes!);
        }

        foreach (Period moment in fine.Periods.Where(period => period.Frequency == Frequency.Time))
        {
            Of(moment).Add((int)moment.ToDate()!.Value.TimeOfDay.TotalMinutes);
        }
    }

    /// <summary>Whether the next period beyond one end of the file falls in the same longer one.</summary>
    private bool IsPart(bool isLast)
    {
        Period end = fine.Periods[isLast ? ^1 : 0];
        if (AreDates && DayMinutes.IsCut(days, DayOf(end), isLast))
        {
            return true;
        }

        // Dates step over the weekdays that the file never has, as trading days and weekly dates do.
        Frequency unit = AreDates ? Frequency.Day : Given;
        double[] ordinals = [.. fine.Periods.Select(period => AreDates ? DayOf(period) : period.Ordinal).Distinct()];
        double step = (isLast ? 1 : -1) * (ordinals.Length > 1 ? Spacing.Step(ordinals) : 1);
        HashSet<double> weekdays = [.. ordinals.Select(ordinal => ordinal % 7)];
        double next = ordinals[isLast ? ^1 : 0] + step;
        while (AreDates && ordinals[^1] - ordinals[0] >= 14 && !weekdays.Contains(next % 7))
        {
            next += step;
        }

        return Holder(Period.FromOrdinal(unit, next)) == Holder(end);
    }

    private void Warn(Period[] parts)
    {
        if (parts.Length > 0)
        {
            reading.Warn(
                "part-period",
                $"Left out {Phrase.List(parts.Select(part => part.ToString()))}, since the rows cover only part of "
                + $"{(parts.Length > 1 ? "each" : $"that {Word}")}.",
                new() { Column = reading.TimeColumn, Period = parts[0].ToString() });
        }

        bool areWeeks = Given == Frequency.Week
            || (Given == Frequency.Day && fine.Count > 1 && Spacing.Step(Spacing.SortedOrdinals(fine.Periods)) >= 7);
        if (areWeeks && per < Frequency.Week && reading.Options.Aggregate != Aggregate.Mean)
        {
            reading.Warn(
                "uneven-sums",
                $"Whole weeks were added up by {Word}, so some {Word}s hold a week more than others. "
                + $"{Mention.Remedy("aggregate", "mean")} evens that out.",
                new() { Column = reading.TimeColumn });
        }
    }
}
