namespace Fspda;

/// <summary>What a panel made in code must satisfy.</summary>
internal static class PanelRules
{
    public static string[] CheckUnits(IReadOnlyList<string> units)
    {
        ArgumentNullException.ThrowIfNull(units);
        if (units.Count == 0)
        {
            throw new PanelException("a panel needs at least one unit, but none was given.");
        }

        var seen = new HashSet<string>();
        for (int u = 0; u < units.Count; u++)
        {
            if (string.IsNullOrWhiteSpace(units[u]))
            {
                throw new PanelException($"the unit at index {u} has no name. Give every unit one.");
            }

            if (!seen.Add(units[u]))
            {
                throw new PanelException($"two units are named {Phrase.Quote(units[u])}. Give each its own name.");
            }
        }

        return [.. units];
    }

    public static Period[] CheckPeriods(IReadOnlyList<Period> periods)
    {
        ArgumentNullException.ThrowIfNull(periods);
        if (periods.Count == 0)
        {
            throw new PanelException("a panel needs at least one period, but none was given.");
        }

        for (int t = 1; t < periods.Count; t++)
        {
            (Period before, Period period) = (periods[t - 1], periods[t]);
            if (period.Frequency != before.Frequency)
            {
                throw new PanelException(
                    $"periods must have one frequency, but {before} is a {Phrase.Keyword(before.Frequency)} "
                    + $"and {period} is a {Phrase.Keyword(period.Frequency)}.");
            }

            if (period.Ordinal <= before.Ordinal)
            {
                throw new PanelException(
                    $"periods must rise, but {period} follows {before}. Sort them and give each once.");
            }
        }

        return [.. periods];
    }

    /// <summary>Checks the series and lays them end to end.</summary>
    public static double[] Join(
        IReadOnlyList<string> units, IReadOnlyList<Period> periods, IReadOnlyList<double[]> series)
    {
        ArgumentNullException.ThrowIfNull(series);
        if (series.Count != units.Count)
        {
            throw new PanelException(
                $"every unit needs one series, but there are {series.Count} for {Phrase.Count(units.Count, "unit")}.");
        }

        long cells = (long)units.Count * periods.Count;
        if (cells > Array.MaxLength)
        {
            throw new PanelException(
                $"a panel holds at most {Phrase.Count(Array.MaxLength, "cell")}, but this has {Phrase.Count(cells)}.");
        }

        double[] values = new double[cells];
        for (int u = 0; u < units.Count; u++)
        {
            CheckSeries(units[u], periods, series[u] ?? []);
            series[u].CopyTo(values, u * periods.Count);
        }

        return values;
    }

    private static void CheckSeries(string unit, IReadOnlyList<Period> periods, double[] values)
    {
        if (values.Length != periods.Count)
        {
            throw new PanelException(
                $"{Phrase.Quote(unit)} has {Phrase.Count(values.Length, "value")} for "
                + $"{Phrase.Count(periods.Count, "period")}. Give one for each period, with NaN for a gap.");
        }

        for (int t = 0; t < values.Length; t++)
        {
            if (double.IsInfinity(values[t]))
            {
                throw new PanelException(
                    $"{Phrase.Quote(unit)} is infinite in {periods[t]}. Give a finite number, or NaN for a gap.");
            }
        }
    }
}
