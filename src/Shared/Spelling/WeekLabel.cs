namespace Fspda;

/// <summary>A year and a week's number in it, by any way of counting weeks.</summary>
/// <param name="Year">The year.</param>
/// <param name="Week">From 0 to 54.</param>
/// <param name="IsBare">Whether nothing says that it is a week, as in 2023-13 and 202313.</param>
internal readonly record struct WeekLabel(int Year, int Week, bool IsBare)
{
    public int Order => (Year * 100) + Week;

    /// <summary>The ISO week of that number, if the year has one.</summary>
    public Period? Iso => PeriodSpelling.InYear(Year, Frequency.Week, Week);

    public static WeekLabel? Read(string text)
    {
        text = PeriodSpelling.WithoutNote(text);
        if (text is { Length: 6 } or [_, _, _, _, _, _, '.', '0'] && text[..6].All(char.IsAsciiDigit))
        {
            text = $"{text[..4]}-{text[4..6]}";
        }

        DateParts? parts = text.Length is >= 6 and <= 32 ? DateParts.Split(text) : null;
        WeekLabel? label = parts switch
        {
            { Shape: "Yn" } when text.Trim() is [_, _, _, _, '-' or '/' or '_' or ' ', ..] =>
                new(parts.Number(0), parts.Number(1), true),
            { Shape: "Yfn" or "Y#n", Frequency: Frequency.Week } => new(parts.Number(0), parts.Number(2), false),
            { Shape: "fnY" or "#nY", Frequency: Frequency.Week } => new(parts.Number(2), parts.Number(1), false),
            _ => null,
        };
        return label is { Year: >= 1500 and <= 2200, Week: <= 54 } ? label : null;
    }
}
