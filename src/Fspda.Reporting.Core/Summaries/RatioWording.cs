namespace Fspda.Reporting;

/// <summary>What the totals of a ratio are.</summary>
internal static class RatioWording
{
    /// <summary>A remark for a ratio; none for any other outcome.</summary>
    public static string[] Totals(FitOptions options) => options.Denominator is not string column ? [] :
    [
        $"Totals are in the numerator's units: each period's ratio times its observed {Phrase.Quote(column)}. They "
            + $"leave out any effect on {Phrase.Quote(column)} itself.",
    ];
}
