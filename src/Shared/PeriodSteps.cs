namespace Fspda;

/// <summary>What one step of a series is called.</summary>
internal static class PeriodSteps
{
    public const string Unknown = "period";

    /// <summary>Of any series. Dates and times may lie any distance apart, so theirs is unknown.</summary>
    public static string Name(Frequency frequency) => frequency switch
    {
        Frequency.Year => "year",
        Frequency.HalfYear => "half-year",
        Frequency.Quarter => "quarter",
        Frequency.Month => "month",
        Frequency.Week => "week",
        _ => Unknown,
    };

    /// <summary>Of periods in order. Some may be left out just before the one at <paramref name="start"/>.</summary>
    public static string Name(IReadOnlyList<Period> periods, int start = 0)
    {
        return periods[0].Frequency switch
        {
            Frequency.Day when AreApart(1) => "day",
            Frequency.Day when AreApart(7) => "week",
            Frequency frequency => Name(frequency),
        };

        bool AreApart(int days) => Enumerable.Range(1, periods.Count - 1)
            .All(t => t == start || periods[t].Ordinal - periods[t - 1].Ordinal == days);
    }
}
