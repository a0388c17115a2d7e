namespace Fspda.IO;

/// <summary>Reads all of a file's period labels in one way, which the labels settle together.</summary>
/// <param name="labels">The labels, in the order of the file.</param>
/// <param name="name">The name of their column.</param>
/// <param name="error">Makes an error of a code at the label with an index.</param>
/// <param name="reading">The reading.</param>
internal sealed class PeriodColumn(
    List<string> labels, string name, Func<string, int, string, PanelException> error, Reading reading)
{
    /// <summary>Whether some way of reading makes this a period.</summary>
    public static bool IsPeriod(string label, Reading reading) => Guess(label, reading) is not null;

    /// <summary>A period that the label could be, seen alone.</summary>
    public static Period? Guess(string label, Reading reading) =>
        reading.DateFormat is DateFormat format
            ? PeriodSpelling.Read(format.Complete(label), format.Order) ?? PeriodSpelling.Read(label)
            : PeriodSpelling.Read(label)
                ?? PeriodSpelling.Read(label, DateOrder.MonthFirst)
                ?? PeriodSpelling.Read(label, DateOrder.YearFirst)
                ?? BareNumbers.SplitYear(label)
                ?? WeekColumn.Guess(label);

    /// <summary>The period of each label.</summary>
    public Period[] Read() => ClockChange.Resolve(AsWritten(), labels, reading);

    private Period[] AsWritten()
    {
        if (reading.DateFormat is DateFormat format)
        {
            reading.DateOrder = format.Order;
            return Finish(Try([.. labels.Select(format.Complete)], format.Order));
        }

        if (BareNumbers.SplitYears(labels) is Period[] years)
        {
            return years;
        }

        if (WeekColumn.Read(labels, reading) is Period[] weeks)
        {
            return weeks;
        }

        if (YearlessDates.Fit(labels))
        {
            throw error("yearless-dates", 0, YearlessDates.Problem(labels));
        }

        Attempt dayFirst = Try(labels, DateOrder.DayFirst);
        Attempt monthFirst = Try(labels, DateOrder.MonthFirst);
        List<Attempt> attempts = [dayFirst, monthFirst];
        if (labels[0] is [_, _, '-', _, _, '-', _, _] or [_, _, '-', _, _, '-', _, _, ' ', ..])
        {
            attempts.Add(Try(labels, DateOrder.YearFirst));
        }

        if (attempts.TrueForAll(attempt => attempt.Agrees(dayFirst)))
        {
            return Finish(dayFirst);
        }

        Attempt chosen = Choose(attempts);
        reading.DateOrder = chosen.Order;
        return Finish(chosen);
    }

    /// <summary>Reads with the century that keeps two-digit years closest together.</summary>
    private static Attempt Try(List<string> texts, DateOrder order)
    {
        const double EightyYears = 80 * 365.25 * 86_400;
        var best = new Attempt(texts, order, PeriodSpelling.UsualPivot);
        for (int pivot = 30; pivot <= 70 && best.IsComplete && best.Span() > EightyYears; pivot += 5)
        {
            var other = new Attempt(texts, order, pivot);
            best = other.IsComplete && other.Span() < best.Span() ? other : best;
        }

        return best;
    }

    /// <summary>The only order that reads every label, or else the one that is clearly the most regular.</summary>
    private Attempt Choose(List<Attempt> attempts)
    {
        List<Attempt> complete = attempts.FindAll(attempt => attempt.IsComplete);
        if (complete.Count <= 1)
        {
            return attempts.MaxBy(attempt => attempt.Count)!;
        }

        var ranked = complete
            .Select(attempt => (Attempt: attempt, Periods: Finish(attempt)))
            .Select(pair => (pair.Attempt, pair.Periods, Fill: Spacing.Fill(pair.Periods)))
            .OrderByDescending(entry => entry.Fill)
            .ToList();
        var best = ranked[0];
        foreach (var other in ranked.Where(other => !other.Periods.SequenceEqual(best.Periods)))
        {
            if (best.Fill < 0.5 || best.Fill < 2 * other.Fill)
            {
                int at = Enumerable.Range(0, labels.Count)
                    .First(i => best.Attempt.Periods[i] != other.Attempt.Periods[i]);
                throw error(
                    "ambiguous-dates",
                    at,
                    $"{Phrase.Quote(labels[at])} could be {best.Attempt.Periods[at]} or {other.Attempt.Periods[at]}, "
                    + $"and the other dates do not settle it. Give {best.Attempt.Remedy} or "
                    + $"{other.Attempt.Remedy}.");
            }
        }

        return best.Attempt;
    }

    private Period[] Finish(Attempt attempt)
    {
        if (!attempt.IsComplete)
        {
            throw Unreadable(attempt);
        }

        Period[] periods = attempt.Periods;
        static bool IsDate(Period period) => period.Frequency is Frequency.Day or Frequency.Time;
        for (int i = 1; i < periods.Length; i++)
        {
            if (periods[i].Frequency != periods[0].Frequency && !(IsDate(periods[i]) && IsDate(periods[0])))
            {
                throw error(
                    "bad-period",
                    i,
                    $"{Phrase.Quote(labels[i])} is another kind of period than {Phrase.Quote(labels[0])}. "
                    + "Keep periods of one frequency.");
            }
        }

        bool areBare = periods[0].Frequency == Frequency.Number;
        return DateSteps.Coarsen(areBare ? BareNumbers.Decode(periods, labels, name, reading) : periods);
    }

    private PanelException Unreadable(Attempt attempt)
    {
        string label = labels[attempt.Count];
        string found = label.Length == 0 ? "an empty cell" : Phrase.Quote(label);
        string problem = reading.DateFormat is not null
            ? $"expected a date in the order of {Mention.Of("date-format")} but found {found}. "
                + "Correct the cell or the option."
            : IsPeriod(label, reading) && WeekLabel.Read(label) is null && attempt.Count > 0
            ? $"{found} is not written like the periods before it. Write them all in one way."
            : $"expected a period but found {found}. {PeriodSpelling.Examples}";
        return error("bad-period", attempt.Count, problem);
    }

    /// <summary>The labels read in one way, as far as that goes.</summary>
    private sealed class Attempt
    {
        public Attempt(List<string> texts, DateOrder order, int pivot)
        {
            Order = order;
            Periods = new Period[texts.Count];
            while (Count < texts.Count && PeriodSpelling.Read(texts[Count], order, pivot) is Period period)
            {
                Periods[Count++] = period;
            }
        }

        public DateOrder Order { get; }

        public Period[] Periods { get; }

        public int Count { get; }

        public bool IsComplete => Count == Periods.Length;

        public string Remedy => Mention.Remedy("date-format", DateFormat.Keyword(Order));

        public bool Agrees(Attempt other)
        {
            int same = 0;
            while (same < Count && Periods[same].Ordinal == other.Periods[same].Ordinal)
            {
                same++;
            }

            return same == Count && Count == other.Count;
        }

        /// <summary>The seconds from the first period to the last; zero for plain numbers.</summary>
        public double Span()
        {
            (double first, double last) = (double.MaxValue, double.MinValue);
            foreach (Period period in Periods)
            {
                double start = period.ToDate()?.Ticks / TimeSpan.TicksPerSecond ?? period.Ordinal;
                (first, last) = (Math.Min(first, start), Math.Max(last, start));
            }

            return Periods[0].Frequency == Frequency.Number ? 0 : last - first;
        }
    }
}
