using Fspda.IO;

namespace Fspda.Cli.Inspecting;

/// <summary>A panel, the decisions that its reading took, and what each unit covers.</summary>
internal sealed class Inspection(Panel panel, Reading reading)
{
    public Panel Panel => panel;

    public Reading Reading => reading;

    public UnitCoverage[] Units { get; } =
        [.. Enumerable.Range(0, panel.Units.Count).Select(unit => UnitCoverage.Of(panel, unit))];

    public long Gaps => Units.Sum(unit => (long)unit.Gaps);

    /// <summary>As <c>--encoding</c> takes it.</summary>
    public string? Encoding => reading.Encoding?.WebName;

    /// <summary>As <c>--separator</c> takes it.</summary>
    public string? Separator => reading.Separator switch
    {
        ',' => "comma",
        ';' => "semicolon",
        '\t' => "tab",
        '|' => "bar",
        ' ' => "space",
        var other => other?.ToString(),
    };

    /// <summary>As <c>--decimal</c> takes it.</summary>
    public string? DecimalMark => reading.DecimalMark switch
    {
        '.' => "point",
        ',' => "comma",
        _ => null,
    };

    /// <summary>As <c>--date-format</c> takes it.</summary>
    public string? DateFormat => reading.DateOrder is DateOrder order ? IO.DateFormat.Keyword(order) : null;
}

/// <summary>One unit's values and gaps. Without a value, its least and greatest are NaN.</summary>
internal sealed record UnitCoverage(
    string Unit, int Values, int Gaps, double Least, double Greatest, IReadOnlyList<PeriodRun> GapRuns)
{
    public static UnitCoverage Of(Panel panel, int unit)
    {
        ReadOnlySpan<double> series = panel.Series(unit);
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

        return new UnitCoverage(panel.Units[unit], series.Length - gaps, gaps, least, greatest, runs);
    }
}
