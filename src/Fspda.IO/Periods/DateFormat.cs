namespace Fspda.IO;

/// <summary>What the date format says. Only the order of the parts matters, not the marks between them.</summary>
internal sealed record DateFormat(DateOrder Order, bool HasDay)
{
    public static DateFormat Parse(string option)
    {
        string pattern = option.Trim().ToLowerInvariant();
        pattern = pattern switch
        {
            "day-first" => "dmy",
            "month-first" => "mdy",
            "year-first" => "ymd",
            _ => pattern.Replace("%b", "m", StringComparison.Ordinal),
        };

        // The time of day starts at the hour, and its minutes are not a month.
        return string.Concat(pattern.Split('h')[0].Where(letter => char.IsLetter(letter) && letter != 't').Distinct())
            switch
        {
            "dmy" => new DateFormat(DateOrder.DayFirst, HasDay: true),
            "mdy" => new DateFormat(DateOrder.MonthFirst, HasDay: true),
            "ymd" => new DateFormat(DateOrder.YearFirst, HasDay: true),
            "my" => new DateFormat(DateOrder.DayFirst, HasDay: false),
            "ym" => new DateFormat(DateOrder.YearFirst, HasDay: false),
            _ => throw new OptionException(
                "invalid-option",
                $"{Mention.Of("date-format")} must give the order of day, month and year, "
                + $"like dmy, mdy, ymd or %d/%m/%Y, but is {Phrase.Quote(option)}."),
        };
    }

    public static string Keyword(DateOrder order) => order switch
    {
        DateOrder.DayFirst => "dmy",
        DateOrder.MonthFirst => "mdy",
        _ => "ymd",
    };

    /// <summary>The label as a whole date with marks between its parts, where the format shows how.</summary>
    public string Complete(string label)
    {
        if (label.Length is >= 3 and <= 8 && label.All(char.IsAsciiDigit))
        {
            // A spreadsheet drops the leading zero of 01022013.
            label = label.PadLeft(label.Length + (label.Length % 2), '0');
            int year = label.Length - (HasDay ? 4 : 2);
            label = (Order == DateOrder.YearFirst, HasDay, year) switch
            {
                (_, _, not (2 or 4)) => label,
                (true, true, _) => $"{label[..year]}-{label[year..^2]}-{label[^2..]}",
                (true, false, _) => $"{label[..year]}-{label[year..]}",
                (false, true, _) => $"{label[..2]}-{label[2..4]}-{label[4..]}",
                (false, false, _) => $"{label[..2]}-{label[2..]}",
            };
        }

        return HasDay ? label : Order == DateOrder.YearFirst ? label + "-1" : "1-" + label;
    }
}
