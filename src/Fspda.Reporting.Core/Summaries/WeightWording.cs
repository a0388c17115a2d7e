namespace Fspda.Reporting;

/// <summary>How the treated units were weighted.</summary>
internal static class WeightWording
{
    public static string? Of(IEnumerable<string> units, IReadOnlyList<double> shares, FitOptions options)
    {
        IEnumerable<string> each = units.Zip(shares)
            .OrderByDescending(one => one.Second)
            .Select(one => $"{Phrase.Quote(one.First)} {Digits.Fixed(100 * one.Second, 1)}%");
        return options.Weights is not string column || shares.Count < 2 ? null
            : $"The average weighs each unit by its {Phrase.Quote(column)} before the start: {Phrase.List(each, 6)}. "
                + "Totals use the same weights, scaled to average 1, so they are not the plain sum over the units.";
    }
}
