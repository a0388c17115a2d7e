namespace Fspda.IO;

/// <summary>One unit's values and gaps.</summary>
/// <param name="Unit">Its name.</param>
/// <param name="Values">The periods in which it has a value.</param>
/// <param name="Gaps">The periods in which it has none.</param>
/// <param name="Least">Its least value, or NaN without any.</param>
/// <param name="Greatest">Its greatest value, or NaN without any.</param>
/// <param name="GapRuns">Where its gaps lie.</param>
public sealed record UnitCoverage(
    string Unit, int Values, int Gaps, double Least, double Greatest, IReadOnlyList<PeriodRun> GapRuns)
{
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

        return new UnitCoverage(unit, series.Length - gaps, gaps, least, greatest, runs);
    }
}
