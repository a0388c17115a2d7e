using Fspda.Numerics;

namespace Fspda.Designs;

/// <summary>The treated units' mean on the original scale, with gaps before the start filled or refused.</summary>
/// <param name="window">The periods analysed.</param>
/// <param name="pre">The window's first row after the pre-period.</param>
/// <param name="start">The window's first treated row.</param>
/// <param name="missing">What to do about gaps.</param>
internal sealed class TreatedSeries(Window window, int pre, int start, MissingValues missing)
{
    public double[] Mean(int[] units, double[]? weights, GroupRatio? ratio, List<Warning> warnings)
    {
        double[] mean = new double[units.Length == 0 ? 0 : window.Length];
        double[][] own =
        [
            .. units.Select(unit => Source.Outcome(window.Panel, unit)).Select(source =>
                GapRules.IsComplete(source, window) ? source.Series(window).ToArray() : Fill(source, warnings)),
        ];
        foreach ((double[] series, double weight) in own.Zip(UnitWeights.Relative(weights, units.Length)))
        {
            Vectors.AddScaled(mean, weight, series);
        }

        for (int t = 0; t < mean.Length; t++)
        {
            mean[t] /= units.Length;
        }

        ratio?.Replace(mean, own);
        return mean;
    }

    private double[] Fill(Source source, List<Warning> warnings)
    {
        double[] series = source.Series(window).ToArray();
        bool canFill = !series.AsSpan(start).Contains(double.NaN) && !double.IsNaN(series[0]);
        if (missing != MissingValues.Interpolate || !canFill)
        {
            throw Refusal(source, canFill);
        }

        // Anticipation may already show the effect, so the pre-period is filled from itself alone.
        bool repeats = FillUpTo(series, pre) | FillUpTo(series, start);
        warnings.Add(new Warning(
            "interpolated-treated",
            $"Filled the treated unit {Phrase.Quote(source.Name)} in {window.Gaps(source.Series(window), most: 8)} "
            + (repeats
                ? "by straight lines, or with the last value where a line would reach past the pre-period. "
                : "by straight lines. ")
            + "Filled values count as observed, so many of them make the interval too narrow.",
            source.FirstGap(window)));
        return series;
    }

    /// <summary>Fills the rows before an end from those rows alone, and says whether a value was repeated.</summary>
    private bool FillUpTo(double[] series, int end)
    {
        int known = series.AsSpan(0, end).LastIndexOfAnyExcept(double.NaN) + 1;
        GapRules.Interpolate(series.AsSpan(0, known), window, known)!.CopyTo(series, 0);
        series.AsSpan(known..end).Fill(series[known - 1]);
        return known < end;
    }

    private PanelException Refusal(Source source, bool canFill)
    {
        ReadOnlySpan<double> series = source.Series(window);
        int late = series[start..].IndexOf(double.NaN);
        int resumes = series[..start].LastIndexOf(double.NaN) + 1;
        List<string> remedies = canFill ? [$"draw straight lines with {Mention.Remedy("missing", "interpolate")}"] : [];
        if (late > 0)
        {
            remedies.Add($"end before the gap with {Mention.Remedy("to", $"{window[start + late - 1]}")}");
        }
        else if (late < 0 && pre - resumes > DesignBuilder.FewestPrePeriods)
        {
            int from = canFill ? resumes : series.IndexOfAnyExcept(double.NaN);
            remedies.Add($"begin later with {Mention.Remedy("from", $"{window[from]}")}");
        }

        remedies.Add($"use {Mention.Remedy("missing", "zero")} if no value means 0");
        return new PanelException(
            "missing-values",
            $"the treated unit {Phrase.Quote(source.Name)} has no value in {window.Gaps(series)}. "
            + (late >= 0 ? "Its values from the start on are never estimated. " : "")
            + $"Fill it in, {(remedies.Count == 1 ? "or " : "")}{Phrase.List(remedies, conjunction: "or")}.",
            source.FirstGap(window));
    }
}
