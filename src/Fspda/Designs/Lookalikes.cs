using System.Buffers;

namespace Fspda.Designs;

/// <summary>
/// Finds the series among the controls that are no units: dummies, trends and the like, which files of one column for
/// each series often hold. They still predict, but their errors say nothing of a real unit's.
/// </summary>
internal static class Lookalikes
{
    /// <summary>A shorter series may be regular by chance.</summary>
    private const int FewestRows = 12;

    /// <summary>Of a series' range. It allows for waves that were saved with five decimals.</summary>
    private const double Tolerance = 2e-5;

    /// <summary>
    /// The lengths of a year in quarters, months and weeks, of a week in days, and of a day in hours.
    /// </summary>
    private static readonly int[] Cycles = [4, 7, 12, 24, 52];

    private static readonly string[] Words =
    [
        "trend", "dummy", "holiday", "holidays", "promo", "promotion", "discount", "price", "temp", "temperature",
        "rain", "rainfall", "precipitation", "humidity", "weather",
    ];

    private static readonly SearchValues<string> AnyWord =
        SearchValues.Create(Words, StringComparison.OrdinalIgnoreCase);

    /// <summary>The sources with any lookalikes marked and moved to the end.</summary>
    /// <param name="sources">The candidates.</param>
    /// <param name="window">The periods to look at.</param>
    /// <param name="treated">The treated series before the start. What it is like too is no sign of anything.</param>
    /// <param name="options">Those that <see cref="FitOptions.Controls"/> names are not judged by their names.</param>
    /// <param name="warnings">Gets the warning.</param>
    public static List<Source> Mark(
        List<Source> sources, Window window, Source treated, FitOptions options, List<Warning> warnings)
    {
        if (options.Covariates.Count > 0 || options.Predictors.Count > 0 || window.Length < FewestRows)
        {
            return sources;
        }

        // Among rare counts, a real unit may never get beyond 1.
        var hasFlags = new Lazy<bool>(() => !IsFlag(treated.Values) && !IsRareCount(treated.Values)
            && !sources.Exists(source => IsRareCount(source.Series(window))));
        bool isRough = !IsRegular(treated.Values);
        bool goesByName = window.Panel.Outcome is null && options.Controls is null && !HasWord(treated.Name);
        List<Source> found = sources.FindAll(source => (isRough && IsRegular(source.Series(window)))
            || (IsFlag(source.Series(window)) && hasFlags.Value)
            || (goesByName && HasWord(source.Name)));
        if (found.Count == 0 || (found.Count == sources.Count && treated.Values.Length == 0))
        {
            return sources;
        }

        string[] names = [.. found.Select(source => source.Name)];
        (string look, string they, string them) = names.Length == 1 ? ("looks", "It", "it") : ("look", "They", "them");
        warnings.Add(new Warning(
            "not-a-unit",
            $"{Phrase.QuotedList(names)} {look} like a dummy, a trend or a covariate, and not like a unit. {they} may "
            + $"still predict, but will not be taken as treated in placebos. Say so with "
            + $"{Mention.Remedy("own-covariates", [.. options.OwnCovariates, .. names])}, or leave {them} out with "
            + $"{Mention.Of("exclude")}.",
            new Place { Unit = names[0], Column = names[0] }));
        return [.. sources.Except(found), .. found.Select(source => source with { IsShared = true })];
    }

    private static bool HasWord(string name) => name.AsSpan().ContainsAny(AnyWord)
        && name.Split([.. name.Where(letter => !char.IsLetter(letter))])
            .Any(word => Words.Contains(word, StringComparer.OrdinalIgnoreCase));

    private static bool IsFlag(ReadOnlySpan<double> series) =>
        series is [0 or 1, ..] && !series.ContainsAnyExcept(0.0, 1.0) && series.ContainsAnyExcept(series[0]);

    private static bool IsRareCount(ReadOnlySpan<double> series) =>
        4 * series.Count(0.0) > series.Length && series.Contains(1.0) && series.Contains(2.0) && !IsRegular(series);

    /// <summary>Whether it varies, and either repeats exactly or is a straight line or a wave.</summary>
    private static bool IsRegular(ReadOnlySpan<double> series)
    {
        if (series.Length < FewestRows || !series.ContainsAnyExcept(series[0]))
        {
            return false;
        }

        foreach (int cycle in Cycles)
        {
            if (2 * cycle <= series.Length && series[cycle..].SequenceEqual(series[..^cycle]))
            {
                return true;
            }
        }

        // In a wave, a value's two neighbours add up to a fixed multiple of it. In a line that is 2.
        int at = Math.Abs(series[1]) > Math.Abs(series[2]) ? 1 : 2;
        double multiple = (series[at - 1] + series[at + 1]) / series[at];
        return Follows(series, 2, 1e-9 * Math.Abs(series[^1] - series[0]))
            || (Math.Abs(multiple) < 2 && Follows(series, multiple, Tolerance) && Math.Abs(series[at]) <= 1);
    }

    private static bool Follows(ReadOnlySpan<double> series, double multiple, double tolerance)
    {
        for (int t = 1; t < series.Length - 1; t++)
        {
            if (!(Math.Abs(series[t - 1] + series[t + 1] - (multiple * series[t])) <= tolerance))
            {
                return false;
            }
        }

        return series.ContainsAnyExcept(series[0]) && (multiple == 2 || series.ToArray().Max() is > 0.9 and <= 1);
    }
}
