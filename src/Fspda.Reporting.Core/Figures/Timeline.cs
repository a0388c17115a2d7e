namespace Fspda.Reporting;

/// <summary>A fit's periods along a chart's horizontal axis.</summary>
internal sealed class Timeline(FitResult fit, IReadOnlyList<Period> periods)
{
    // With more, the points lie closer together than the dashes, and a thick or dashed line turns into a smear.
    private const int MostDashedPeriods = 300;

    private readonly Axis axis = TimeAxis.Over(periods[0], periods[^1]);

    public Timeline(FitResult fit)
        : this(fit, [.. Course.Series(fit).Select(point => point.Period)])
    {
    }

    /// <summary>What the axis measures, which dates say for themselves.</summary>
    public string? Along => fit.Start.Frequency == Frequency.Number ? "Period" : null;

    /// <summary>Traces over these periods with the start marked. The last is painted on top.</summary>
    public Plot Plot(params IReadOnlyList<Trace> traces) => new(axis, traces)
    {
        Upright = fit.End is Period end && Course.IsAfter(fit, periods[^1])
            ? new Guide(TimeAxis.Position(fit.Start), $"Treated: {fit.Start} to {end}", TimeAxis.Position(end))
            : new Guide(TimeAxis.Position(fit.Start), $"Start: {fit.Start}"),
    };

    /// <summary>One value for each period. The line breaks where periods before the start were left out.</summary>
    public Trace Trace(string? name, IEnumerable<double> values, Pen pen)
    {
        List<Point> points = [];
        foreach ((Period period, double value) in periods.Zip(values))
        {
            if (period == fit.Start && fit.Options.Anticipation > 0)
            {
                points.Add(new(0, double.NaN));
            }

            points.Add(new(TimeAxis.Position(period), value));
        }

        return new Trace(name, points, periods.Count > MostDashedPeriods ? new Pen(pen.Ink, pen.Width / 2) : pen);
    }

    /// <summary>What the pointer shows: for the period at each index, one text for each label.</summary>
    public Readout Readout(string[] labels, Func<int, string?[]> values) => new(
        labels,
        [.. periods.Select((at, i) => new ReadoutStop(axis.Place(TimeAxis.Position(at)), at.ToString(), values(i)))]);
}
