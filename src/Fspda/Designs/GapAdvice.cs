namespace Fspda.Designs;

/// <summary>Says which options, with which values, would keep controls that were dropped for their gaps.</summary>
internal static class GapAdvice
{
    /// <param name="dropped">The series with gaps.</param>
    /// <param name="window">The periods analysed.</param>
    /// <param name="boundary">The window's first row after the pre-period.</param>
    /// <param name="options">The options that are on.</param>
    public static string For(List<Source> dropped, Window window, int boundary, FitOptions options)
    {
        Reach[] reaches = [.. dropped.Select(source => Reach.Of(source.Series(window)))];
        bool fills = options.Missing == MissingValues.Interpolate;
        int latestFirst = boundary - DesignBuilder.FewestPrePeriods - Transforms.PeriodsUsed(options.Transform);
        int earliestLast =
            Math.Min(boundary + options.Anticipation, window.Length) - (boundary < window.Length ? 0 : 1);
        Reach[] usable = Array.FindAll(reaches, reach =>
            reach.First >= 0 && reach.First <= latestFirst && (reach.Last >= earliestLast || boundary == window.Length)
            && reach.Last - reach.First + 1 < window.Length);
        Reach[] unbroken = Array.FindAll(usable, reach => fills || !reach.IsBroken);

        List<string> ways = [];
        if (usable.Length > 0)
        {
            string bounds = Bounds(unbroken.Length > 0 ? unbroken : usable, window);
            ways.Add($"keep to the periods that they cover with {bounds}");
        }

        if (options.Missing == MissingValues.Drop && Array.Exists(reaches, reach => reach.IsBroken))
        {
            ways.Add($"fill inner gaps with {Mention.Remedy("missing", "interpolate")}");
        }

        if (dropped.Exists(source => source.Column is null))
        {
            ways.Add($"use {Mention.Remedy("missing", "zero")} if no value means 0");
        }

        return (fills ? "A gap at either end or across the start is never filled. " : "")
            + $"To use them, {Phrase.List(ways.Count > 0 ? ways : ["fill in the gaps"], conjunction: "or")}.";
    }

    /// <summary>Each bound suits at least half, so that one short series does not cut the others short.</summary>
    private static string Bounds(Reach[] reaches, Window window)
    {
        int first = reaches.Select(reach => reach.First).Order().ElementAt(reaches.Length / 2);
        int[] lasts = [.. reaches.Where(reach => reach.First <= first).Select(reach => reach.Last).OrderDescending()];
        int last = lasts[lasts.Length / 2];
        string[] from = first > 0 ? [Mention.Remedy("from", $"{window[first]}")] : [];
        string[] to = last < window.Length - 1 ? [Mention.Remedy("to", $"{window[last]}")] : [];
        return string.Join(' ', [.. from, .. to]);
    }

    /// <summary>A series' first and last row with a value, and whether it has a gap between them.</summary>
    private sealed record Reach(int First, int Last, bool IsBroken)
    {
        public static Reach Of(ReadOnlySpan<double> series)
        {
            (int first, int last) = (series.IndexOfAnyExcept(double.NaN), series.LastIndexOfAnyExcept(double.NaN));
            return new Reach(first, last, first >= 0 && series[first..last].Contains(double.NaN));
        }
    }
}
