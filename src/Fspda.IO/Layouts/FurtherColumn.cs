namespace Fspda.IO;

/// <summary>Reads the text in a further column of a long file: the words of a flag, or each unit's start.</summary>
internal sealed class FurtherColumn(Body body, int slot, int cells, Reading reading)
{
    private const string Expected = "a number, true or false";

    /// <summary>Each distinct start, and the first row that has it.</summary>
    private readonly Dictionary<string, Row> starts = [];
    private readonly bool isLabel = reading.IsLabel(body.Plan.NameOf(slot));
    private string?[]? texts;
    private string?[]? labels;

    /// <summary>The error for a use that needs numbers. It names the first start.</summary>
    public PanelException? NotNumbers { get; private set; }

    /// <summary>The number that a row's text stands for. A start is kept for its place, and gives NaN.</summary>
    public double Read(Row row, int place)
    {
        string text = row.Text(slot);
        if (!isLabel && Flag(text) is double flag)
        {
            return flag;
        }

        if (starts.TryAdd(text, row))
        {
            if (!isLabel && !PeriodSpelling.IsNever(text) && !PeriodColumn.IsPeriod(text, reading))
            {
                throw body.NotANumber(row, slot, Expected + ", or a period,");
            }

            NotNumbers ??= body.NotANumber(row, slot, Expected);
        }

        (texts ??= new string?[cells])[place] = text;
        return double.NaN;
    }

    /// <summary>Refuses to combine rows whose labels differ: neither the last nor their mean is right.</summary>
    public void RequireOneLabel(Row row, int place)
    {
        if (isLabel && RowFold.Spelling(row, slot) is string label
            && ((labels ??= new string?[cells])[place] ??= label) != label)
        {
            throw body.Error(
                "bad-labels",
                row,
                slot,
                $"this value differs from that of another row which {Mention.Of("aggregate")} combines with it, but a "
                + $"unit can be in only one group or cluster. Add the column to {Mention.Of("unit")}, or keep one "
                + $"value with {Mention.Of("where")}.");
        }
    }

    /// <summary>The starts, with day and month told apart where the file allows; null if there are none.</summary>
    public string?[]? Starts(Period[] periods)
    {
        if (texts is null)
        {
            return null;
        }

        int pivot = PeriodSpelling.Pivot(periods);
        if (Order() is DateOrder order)
        {
            Dictionary<string, string> settled = starts.Keys.ToDictionary(
                text => text, text => DependsOnOrder(text) ? Settle(text, order, pivot) : text);
            texts = Array.ConvertAll(texts, text => text is null ? null : settled[text]);
        }

        return texts;
    }

    private static double? Flag(string text) => text.ToLowerInvariant() switch
    {
        "true" or "yes" or "t" or "y" or "wahr" or "vrai" => 1,
        "false" or "no" or "f" or "n" or "falsch" or "faux" => 0,
        _ => null,
    };

    private static bool DependsOnOrder(string text) =>
        PeriodSpelling.Read(text, DateOrder.DayFirst) != PeriodSpelling.Read(text, DateOrder.MonthFirst);

    /// <summary>As the option says, or else as this column's own dates show, or else as the periods' did.</summary>
    private DateOrder? Order()
    {
        string[] dates = [.. starts.Keys.Where(DependsOnOrder)];
        bool ReadsAll(DateOrder order) => Array.TrueForAll(dates, date => PeriodSpelling.Read(date, order) is not null);
        return (ReadsAll(DateOrder.DayFirst), ReadsAll(DateOrder.MonthFirst)) switch
        {
            _ when reading.DateFormat is { HasDay: true } format => format.Order,
            (true, false) => DateOrder.DayFirst,
            (false, true) => DateOrder.MonthFirst,
            (false, false) => reading.DateOrder ?? DateOrder.DayFirst,
            _ => reading.DateOrder,
        };
    }

    private string Settle(string text, DateOrder order, int pivot) =>
        PeriodSpelling.Read(text, order, pivot)?.ToString() ?? throw body.Error(
            "bad-period",
            starts[text],
            slot,
            $"{Phrase.Quote(text)} is not in the order of the other dates, {DateFormat.Keyword(order)}. "
            + "Write them all in one way.");
}
