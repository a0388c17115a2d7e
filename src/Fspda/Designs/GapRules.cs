using Fspda.Numerics;

namespace Fspda.Designs;

/// <summary>What is done about missing values, in the treated units and in the controls.</summary>
internal static class GapRules
{
    /// <summary>
    /// Cuts the periods at either end in which a treated unit has no value.
    /// </summary>
    public static Window Trim(Window window, int[] treated, List<Warning> warnings)
    {
        int first = 0;
        int last = window.Length - 1;
        foreach (int unit in treated)
        {
            ReadOnlySpan<double> series = window.Series(unit);
            if (!series.ContainsAnyExcept(double.NaN))
            {
                throw new PanelException(
                    "missing-values",
                    $"{Phrase.Quote(window.Panel.Units[unit])} has no value from {window[0]} to "
                    + $"{window[window.Length - 1]}. Check the name, {Mention.Of("from")} and {Mention.Of("to")}.",
                    new Place { Unit = window.Panel.Units[unit] });
            }

            first = Math.Max(first, series.IndexOfAnyExcept(double.NaN));
            last = Math.Min(last, series.LastIndexOfAnyExcept(double.NaN));
        }

        if (first > last)
        {
            throw new PanelException(
                "missing-values", "the treated units have values in no common period. Analyse them one by one.");
        }

        Window trimmed = window with { First = window.First + first, Length = last - first + 1 };
        if (trimmed.Length < window.Length)
        {
            string[] before = first > 0 ? [window.Run(0, first - 1)] : [];
            string[] after = trimmed.Last < window.Last ? [window.Run(last + 1, window.Length - 1)] : [];
            string[] from = first > 0 ? [Mention.Remedy("from", $"{window[first]}")] : [];
            string[] to = after.Length > 0 ? [Mention.Remedy("to", $"{window[last]}")] : [];
            warnings.Add(new Warning(
                "trimmed-periods",
                $"Left out {Phrase.List([.. before, .. after])}, where the treated series has no value. Set "
                + $"{string.Join(' ', [.. from, .. to])} to choose the {PeriodSteps.Name(window.Panel.Periods)}s "
                + "yourself.",
                new Place { Period = $"{window[first > 0 ? 0 : last + 1]}" }));
        }

        return trimmed;
    }

    /// <summary>Whether a series has no gap. A value too large to compute with is an error.</summary>
    public static bool IsComplete(Source source, Window window)
    {
        ReadOnlySpan<double> series = source.Series(window);
        if (Vectors.AreAllOrdinary(series))
        {
            return true;
        }

        for (int row = 0; row < series.Length; row++)
        {
            if (Math.Abs(series[row]) > Vectors.Largest)
            {
                throw new PanelException(
                    "value-too-large",
                    $"{Phrase.Quote(source.Name)} is {Phrase.Number(series[row])} in {window[row]}, and values must "
                    + "lie within ±1e60. If that number marks a missing value, leave the cell empty; otherwise "
                    + "rescale.",
                    source.At(window, row));
            }
        }

        return !series.Contains(double.NaN);
    }

    /// <summary>
    /// Fills each gap with a straight line between its neighbours. Returns null if a gap lies at an end, or if its
    /// neighbours lie on both sides of <paramref name="boundary"/>, the first row after the pre-period.
    /// </summary>
    public static double[]? Interpolate(ReadOnlySpan<double> series, Window window, int boundary)
    {
        double[] filled = series.ToArray();
        for (int gap = filled.IndexOf(double.NaN); gap >= 0; gap = filled.IndexOf(double.NaN))
        {
            int length = filled.AsSpan(gap).IndexOfAnyExcept(double.NaN);
            (int before, int after) = (gap - 1, gap + length);
            if (before < 0 || length < 0 || (before < boundary && after >= boundary))
            {
                return null;
            }

            double slope = (filled[after] - filled[before]) / (window[after].Ordinal - window[before].Ordinal);
            for (int row = gap; row < after; row++)
            {
                filled[row] = filled[before] + (slope * (window[row].Ordinal - window[before].Ordinal));
            }
        }

        return filled;
    }

    /// <summary>For <see cref="MissingValues.Error"/>: lists the empty cells of every series that has any.</summary>
    public static void Refuse(List<Source> sources, Window window)
    {
        List<Source> gapped = sources.FindAll(source => !IsComplete(source, window));
        if (gapped.Count > 0)
        {
            IEnumerable<string> cells =
                gapped.Select(source => $"{Phrase.Quote(source.Name)} ({window.Gaps(source.Series(window))})");
            throw new PanelException(
                "missing-values",
                $"values are missing for {Phrase.List(cells, most: 20)}. Fill them in, or use "
                + $"{Mention.Remedy("missing", "drop")}, {Mention.Remedy("missing", "interpolate")} or "
                + $"{Mention.Remedy("missing", "zero")}.",
                gapped[0].FirstGap(window));
        }
    }
}
