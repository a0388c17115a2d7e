namespace Fspda.IO;

/// <summary>Words what a proposal adds to the options that are on.</summary>
internal static class ShapingAdvice
{
    /// <summary>The columns to join as the time, unless they are joined already.</summary>
    public static string? Time(ReadOptions given, ReadOptions proposed) =>
        proposed.TimeParts.Count > given.TimeParts.Count
            ? Mention.Remedy("time", [proposed.Time!, .. proposed.TimeParts])
            : null;

    /// <summary>The options that keep or combine rows.</summary>
    public static IEnumerable<string> Rows(ReadOptions given, ReadOptions proposed)
    {
        if (proposed.Where.Count > given.Where.Count)
        {
            IEnumerable<RowFilter> added = proposed.Where.Skip(given.Where.Count);
            yield return Mention.Remedy("where", [.. added.Select(filter => $"{filter.Column}={filter.Value}")]);
        }

        if (given.Aggregate is null && proposed.Aggregate is Aggregate aggregate)
        {
            yield return Mention.Remedy("aggregate", Phrase.Keyword(aggregate));
        }

        if (proposed.Per is Frequency per && per != given.Per)
        {
            yield return Mention.Remedy("per", Phrase.Keyword(per));
        }
    }

    /// <summary>A sentence to follow advice to sum or to average, since no name settles which is right.</summary>
    /// <param name="advised">The way that was advised.</param>
    /// <param name="isRemedy">False where the error's remedies are all to be applied together.</param>
    public static string OtherWay(Aggregate? advised, bool isRemedy = true)
    {
        string Give(string way) => isRemedy ? Mention.Remedy("aggregate", way) : Mention.Of("aggregate", way);
        return advised switch
        {
            Aggregate.Sum => " A sum suits parts of a total, such as orders. If the rows measure the same thing, as a "
                + $"survey's answers do, give {Give("mean")} instead.",
            Aggregate.Mean => " A mean suits rows that measure the same thing, as a survey's answers do. If they are "
                + $"parts of a total, such as orders, give {Give("sum")} instead.",
            _ => "",
        };
    }

    /// <summary>The columns that name a unit together, if a filter would choose among places; or else null.</summary>
    public static string[]? JoinedUnit(ReadOptions options, RowFilter[] filters) =>
        filters is [RowFilter one] && ColumnTraits.EndsInPlace(one.Column) && options.Unit is not null
            ? [options.Unit, .. options.UnitParts, one.Column]
            : null;

    /// <summary>Whether the kinds of row that filters choose among could be added up instead.</summary>
    /// <remarks>Measures cannot be, and neither can parts with their total.</remarks>
    public static bool AreParts(IEnumerable<RowFilter> filters) =>
        !filters.Any(filter => ColumnTraits.NamesSeries(filter.Column) || SeriesChoice.IsTotal(filter.Value));

    /// <summary>A sentence to follow a fault in the periods, if joining columns or a filter would cure it.</summary>
    public static string ForPeriods(Columns columns, Roles roles, Reading reading)
    {
        ReadOptions given = reading.Options;
        ReadOptions proposed = new ShapingProposal(columns, roles, reading).AddTo(given, columns.Rows);
        string? time = Time(given, proposed);
        bool isMixed = proposed.Where.Skip(given.Where.Count).Any(filter => ColumnTraits.NamesFrequency(filter.Column));
        return time is not null ? $" To join the columns of the period, give {time}."
            : isMixed ? $" To keep one series, give {string.Join(' ', Rows(given, proposed))}."
            : "";
    }

    /// <summary>Refuses orders and their like, which would make a panel of almost nothing but gaps.</summary>
    public static void CheckEvents(Columns columns, Roles roles, int units, int periods, long rows, Reading reading)
    {
        if (reading.Options.Per is null && units > 1 && 4 * rows < 5L * periods
            && ShapingProposal.AreEvents(columns.Sample(roles.Time), reading))
        {
            ReadOptions given = reading.Options;
            Aggregate combination = new ShapingProposal(columns, roles, reading).Combination;
            IEnumerable<string> advice = Rows(given, given with { Aggregate = combination, Per = Frequency.Day });
            throw reading.Error(
                "event-rows",
                "nearly every row has a time of its own, so the units share no periods. "
                + $"To combine the rows of each day, give {string.Join(' ', advice)}."
                + (given.Aggregate is null ? OtherWay(combination, isRemedy: false) : ""),
                new() { Column = columns.Names[roles.Time] });
        }
    }

    /// <summary>A sentence that names the shortest period of which there are few enough; or nothing.</summary>
    public static string ForSparse(Columns columns, Roles roles, TimeAxis axis, Func<int, bool> areFew, Reading reading)
    {
        (ReadOptions given, Frequency fine) = (reading.Options, axis.Periods[0].Frequency);
        Aggregate how = given.Aggregate ?? new ShapingProposal(columns, roles, reading).Combination;
        Frequency[] choices = [Frequency.Day, Frequency.Week, Frequency.Month, Frequency.Quarter, Frequency.Year];
        foreach (Frequency per in choices.Where(per => fine != Frequency.Number && per < fine))
        {
            int count = axis.Periods.DistinctBy(period => Period.FromDate(period.ToDate()!.Value, per)).Count();
            if (count > 2 && areFew(count))
            {
                string advice = string.Join(' ', Rows(given, given with { Aggregate = how, Per = per }));
                return $" To combine the rows of each {Phrase.Keyword(per)}, give {advice}.";
            }
        }

        return "";
    }

    /// <summary>What to do about two rows of one unit and period, on two lines.</summary>
    public static string ForTwoRows(Columns columns, Roles roles, int first, int second, Reading reading)
    {
        var proposal = new ShapingProposal(columns, roles, reading);
        List<HeadRow> rows = columns.Rows;
        if (second > rows[^1].Line)
        {
            IEnumerable<int> parts = reading.Options.TimeParts.Select(part => columns.Find(part, "time"))
                .Concat(UnitParts.Find(columns, reading));
            int[] keys = [.. new[] { roles.Unit, roles.Time }.Concat(parts).Where(column => column >= 0)];
            int[] kinds = [.. proposal.Kinds().Except(keys)];
            List<HeadRow> twins =
                kinds.Length == 0 ? [] : Rereading.Twins(columns, keys, kinds, first, second, reading);
            rows = twins.Count > 1 ? twins : rows;
        }

        // The twins alone repeat by their choice, so only the first rows can show that repeats are the rule.
        ReadOptions given = reading.Options;
        ReadOptions proposed = proposal.AddTo(given, rows);
        proposed = proposed.Aggregate is null || rows == columns.Rows ? proposed : proposal.AddTo(given, columns.Rows);
        string? time = Time(given, proposed);
        string advice = string.Join(' ', Rows(given, proposed).Prepend(time).OfType<string>());
        string combine = Mention.Remedy("aggregate", Phrase.Keyword(proposal.Combination));
        if (advice.Length == 0)
        {
            bool isSeen = rows[^1].Line >= second || proposal.Kinds().Length == 0;
            return $"Keep one row per {(roles.Unit < 0 ? "" : "unit and ")}period, or give {combine} to combine them"
                + (isSeen ? "." : $", or {Mention.Remedy("where")} to keep one kind.") + OtherWay(proposal.Combination);
        }

        RowFilter[] added = [.. proposed.Where.Skip(given.Where.Count)];
        return added.Length > 0 ? ForKinds(columns, rows, added, advice, combine, given)
            : proposed.Aggregate is not null
                ? $"To combine the rows of each period, give {advice}.{OtherWay(proposed.Aggregate)}"
            : $"The period is spread over several columns. Give {advice}.";
    }

    private static string ForKinds(
        Columns columns, List<HeadRow> rows, RowFilter[] filters, string advice, string combine, ReadOptions given)
    {
        string[] Kinds(RowFilter filter) =>
        [
            .. rows.Select(row => row[Array.IndexOf(columns.Names, filter.Column)])
                .Where(kind => kind.Length > 0).Distinct(),
        ];
        IEnumerable<string> lists = filters.Select(filter =>
            $"{Phrase.Quote(filter.Column)} ({Phrase.QuotedList(Kinds(filter), most: 6)})");

        string apart = JoinedUnit(given, filters) is string[] unit
            ? $" To make each a unit, give {Mention.Remedy("unit", unit)}."
            : "";
        return $"The rows differ in {string.Join(" and ", lists)}. Give {advice} to keep one kind"
            + (AreParts(filters) ? $", or {combine} to combine them all." : ".") + apart;
    }
}
