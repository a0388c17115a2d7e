namespace Fspda.IO;

/// <summary>One unit's values and gaps.</summary>
public sealed class UnitCoverage
{
    internal UnitCoverage()
    {
    }

    /// <summary>Its name.</summary>
    public required string Unit { get; init; }

    /// <summary>The periods in which it has a value.</summary>
    public required int Values { get; init; }

    /// <summary>The periods in which it has none.</summary>
    public required int Gaps { get; init; }

    /// <summary>Its least value, or NaN without any.</summary>
    public required double Least { get; init; }

    /// <summary>Its greatest value, or NaN without any.</summary>
    public required double Greatest { get; init; }

    /// <summary>Where its gaps lie.</summary>
    public required IReadOnlyList<PeriodRun> GapRuns { get; init; }

    internal static UnitCoverage Of(Panel panel, string unit)
    {
        ReadOnlySpan<double> series = panel[unit];
        (double least, double greatest, int gaps) = (double.NaN, double.NaN, 0);
        List<PeriodRun> runs = [];
        int runStart = 0;
        for (int t = 0; t < series.Length; t++)
        {
            least = double.MinNumber(least, series[t]);
            greatest = double.MaxNumber(greatest, series[t]);
            if (!double.IsNaN(series[t]))
            {
                runStart = t + 1;
            }
            else if (t + 1 == series.Length || !double.IsNaN(series[t + 1]))
            {
                runs.Add(new PeriodRun(panel.Periods[runStart], panel.Periods[t], t + 1 - runStart));
                gaps += t + 1 - runStart;
            }
        }

        return new UnitCoverage
        {
            Unit = unit,
            Values = series.Length - gaps,
            Gaps = gaps,
            Least = least,
            Greatest = greatest,
            GapRuns = runs,
        };
    }
}
