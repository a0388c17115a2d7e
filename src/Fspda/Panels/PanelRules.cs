using System.Runtime.InteropServices;

namespace Fspda;

/// <summary>What a panel made in code must satisfy.</summary>
internal static class PanelRules
{
    public static string[] CheckUnits(IReadOnlyList<string> units)
    {
        ArgumentNullException.ThrowIfNull(units);
        if (units.Count == 0)
        {
            throw new PanelException("no-data", "a panel needs at least one unit, but none was given.");
        }

        var seen = new HashSet<string>(units.Count);
        for (int u = 0; u < units.Count; u++)
        {
            if (string.IsNullOrWhiteSpace(units[u]))
            {
                throw new PanelException("missing-name", $"the unit at index {u} has no name. Give every unit one.");
            }

            if (!seen.Add(units[u]))
            {
                throw new PanelException(
                    "duplicate-name",
                    $"two units are named {Phrase.Quote(units[u])}. Give each its own name.",
                    new() { Unit = units[u] });
            }
        }

        return [.. units];
    }

    public static Period[] CheckPeriods(IReadOnlyList<Period> periods)
    {
        ArgumentNullException.ThrowIfNull(periods);
        if (periods.Count == 0)
        {
            throw new PanelException("no-data", "a panel needs at least one period, but none was given.");
        }

        for (int t = 1; t < periods.Count; t++)
        {
            (Period before, Period period) = (periods[t - 1], periods[t]);
            if (period.Frequency != before.Frequency)
            {
                throw new PanelException(
                    "bad-period",
                    $"periods must have one frequency, but {before} is a {Phrase.Keyword(before.Frequency)} "
                    + $"and {period} is a {Phrase.Keyword(period.Frequency)}.",
                    new() { Period = period.ToString() });
            }

            if (period.Ordinal <= before.Ordinal)
            {
                throw new PanelException(
                    "bad-period",
                    $"periods must rise, but {period} follows {before}. Sort them and give each once.",
                    new() { Period = period.ToString() });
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
                "wrong-shape",
                $"every unit needs one series, but there are {series.Count} for {Phrase.Count(units.Count, "unit")}.");
        }

        long cells = (long)units.Count * periods.Count;
        if (cells > Array.MaxLength)
        {
            throw new PanelException(
                "too-large",
                $"a panel holds at most {Phrase.Count(Array.MaxLength, "cell")}, but this has {Phrase.Count(cells)}.");
        }

        double[] values = new double[cells];
        for (int u = 0; u < units.Count; u++)
        {
            CheckSeries(units[u], periods, series[u] ?? []);
            series[u].CopyTo(values, u * periods.Count);
        }

        CheckFinite(units, periods, values);
        return values;
    }

    public static void CheckLength(string what, int length, long expected)
    {
        if (length != expected)
        {
            throw new PanelException(
                "wrong-shape", $"{what} must have {Phrase.Count(expected, "value")}, but has {Phrase.Count(length)}.");
        }
    }

    /// <summary>Checks what a wrapped panel holds beside its units and periods.</summary>
    public static void CheckContents(Panel panel)
    {
        CheckLength("the list of spellings", panel.Spellings?.Length ?? panel.Periods.Count, panel.Periods.Count);
        CheckFinite(panel.Units, panel.Periods, panel.IsWhole ? [] : panel.Values);
        HashSet<string> seen = [];
        foreach (PanelColumn column in panel.Columns)
        {
            string what = $"the column {Phrase.Quote(column.Name)}";
            CheckLength(what, column.Values.Length, panel.Values.Length);
            CheckLength($"{what}, in its starts,", column.Starts?.Count ?? column.Values.Length, panel.Values.Length);
            CheckFinite(panel.Units, panel.Periods, column.Values, column.Name);
            if (!seen.Add(column.Name))
            {
                throw new PanelException(
                    "duplicate-column",
                    $"{what} is there twice. Give each its own name.",
                    new() { Column = column.Name });
            }
        }
    }

    private static void CheckSeries(string unit, IReadOnlyList<Period> periods, double[] values)
    {
        if (values.Length != periods.Count)
        {
            throw new PanelException(
                "wrong-shape",
                $"{Phrase.Quote(unit)} has {Phrase.Count(values.Length, "value")} for "
                + $"{Phrase.Count(periods.Count, "period")}. Give one for each period, with NaN for a gap.",
                new() { Unit = unit });
        }
    }

    private static void CheckFinite(
        IReadOnlyList<string> units, IReadOnlyList<Period> periods, double[] values, string? column = null)
    {
        // As bits, the search is vectorised.
        int at = MemoryMarshal.Cast<double, long>(values.AsSpan()).IndexOfAny(
            BitConverter.DoubleToInt64Bits(double.PositiveInfinity),
            BitConverter.DoubleToInt64Bits(double.NegativeInfinity));
        if (at >= 0)
        {
            (string unit, Period period) = (units[at / periods.Count], periods[at % periods.Count]);
            string within = column is null ? "" : $"the column {Phrase.Quote(column)} of ";
            throw new PanelException(
                "bad-number",
                $"{within}{Phrase.Quote(unit)} is infinite in {period}. Give a finite number, or NaN for a gap.",
                new() { Column = column, Unit = unit, Period = period.ToString() });
        }
    }
}
