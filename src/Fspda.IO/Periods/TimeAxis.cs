namespace Fspda.IO;

/// <summary>A panel's periods in rising order, and the place among them of each label of the file.</summary>
internal sealed class TimeAxis
{
    /// <summary>Orders the periods that the labels were read as. Labels may share a period.</summary>
    public TimeAxis(Period[] ofLabels, List<string> labels)
    {
        double[] ordinals = Spacing.SortedOrdinals(ofLabels);
        Periods = new Period[ordinals.Length];
        Spellings = new string[ordinals.Length];
        Places = new int[ofLabels.Length];
        for (int i = 0; i < ofLabels.Length; i++)
        {
            bool isInPlace = i < ordinals.Length && ordinals[i] == ofLabels[i].Ordinal;
            Places[i] = isInPlace ? i : Array.BinarySearch(ordinals, ofLabels[i].Ordinal);
            Periods[Places[i]] = ofLabels[i];
            Spellings[Places[i]] = labels[i];
        }
    }

    /// <summary>Periods that the file does not spell itself.</summary>
    public TimeAxis(Period[] periods, int[] places)
    {
        (Periods, Places) = (periods, places);
        Spellings = Array.ConvertAll(periods, period => period.ToString());
    }

    public Period[] Periods { get; }

    public string[] Spellings { get; }

    public int[] Places { get; }

    public int Count => Periods.Length;

    /// <summary>The first two labels that are the same period, if any are.</summary>
    public bool HasRepeat(out int first, out int second)
    {
        int[] seen = new int[Count];
        for (second = 0; second < Places.Length; second++)
        {
            first = seen[Places[second]] - 1;
            if (first >= 0)
            {
                return true;
            }

            seen[Places[second]] = second + 1;
        }

        first = -1;
        return false;
    }

    public Panel ToPanel(
        string[] units, double[] values, Reading reading, string? outcome = null, PanelColumn[]? columns = null)
    {
        string[] spellings = ClockChange.Spellings(Periods, Spellings, reading);
        Spacing.Check(Periods, spellings, reading);
        reading.FirstPeriodAsWritten = Spellings[0];
        return Panel.Wrap(units, Periods, values, new PanelDetails
        {
            Outcome = outcome,
            Columns = columns ?? [],
            PeriodSpellings = spellings,
            SpellCount = reading.PeriodCounts.GetValueOrDefault(reading.TimeColumn ?? ""),
            UnitLabels = reading.ValueLabels.Count == 0 ? null : UnitLabels(reading),
            Warnings = reading.Warnings,
        });
    }

    private static Dictionary<string, string> UnitLabels(Reading reading) => reading.ValueLabels
        .Where(label => label.Key.Column == reading.UnitColumn)
        .ToDictionary(label => Field.Of(label.Key.Code).ToString(), label => label.Value);
}
