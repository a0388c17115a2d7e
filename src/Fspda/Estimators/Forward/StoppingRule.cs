namespace Fspda.Estimators.Forward;

/// <summary>Follows a forward search, says when it is over, and then how many of its steps to keep.</summary>
internal sealed class StoppingRule(FitOptions options)
{
    /// <summary>Far more than the rounding of a criterion.</summary>
    private const double SureRise = 1e-9;

    private readonly Criterion kind = options.Criterion ?? Criterion.Mbic;
    private readonly List<double> rss = [];
    private readonly List<double> values = [];
    private int rows;
    private int candidates;
    private InformationCriterion criterion;
    private int limit;

    private int Steps => rss.Count - 1;

    private bool StopsAtRise => options.Size is null && criterion.StopsAtFirstRise;

    private bool Rose => StopsAtRise && Steps > 0 && !(values[^1] < values[^2]);

    private bool RanAway =>
        Steps > rows / 2 && kind == Criterion.Mbic && options.Size is null && !options.AllowRunaway && !Rose;

    public void Restart(int trainingRows, int offered)
    {
        if ((rows, candidates) != (trainingRows, offered))
        {
            (rows, candidates) = (trainingRows, offered);
            criterion = Make(kind);
        }

        limit = Math.Min(criterion.LargestSize, options.Size ?? options.MaxSize ?? int.MaxValue);
        rss.Clear();
        values.Clear();
    }

    /// <summary>
    /// Records the RSS at the next size, from 0, with an exact fit as zero. True if the search goes on.
    /// </summary>
    public bool Continues(double latest)
    {
        rss.Add(latest);
        values.Add(criterion.Value(latest, Steps));
        return !Rose && !RanAway && latest > 0 && Steps < Math.Min(limit, candidates);
    }

    /// <summary>
    /// Whether a next step that gains no more than this would end the search and be rejected. The first test only saves
    /// a logarithm, since that falls by at least the gain's share.
    /// </summary>
    public bool WouldRise(double gain) =>
        StopsAtRise
        && gain < Math.Min(0.5, criterion.MbicStep) * rss[^1]
        && criterion.Value(rss[^1] - gain, Steps + 1) > values[^1] + SureRise;

    public int Size() =>
        RanAway ? Make(Criterion.Ebic).Choose(rss) : options.Size is null ? criterion.ChooseByValues(values) : Steps;

    public SearchPath Path(int[] columns) =>
        new(columns, rss.ToArray(), RanAway ? [.. rss.Select(Make(Criterion.Ebic).Value)] : values.ToArray());

    public StopReason Reason(int size) => size switch
    {
        _ when RanAway => StopReason.Runaway,
        _ when size < Steps => StopReason.Criterion,
        _ when rss[^1] == 0 => StopReason.ExactFit,
        _ when size == options.Size => StopReason.Size,
        _ when size == options.MaxSize => StopReason.MaxSize,
        _ when size == limit && size < candidates => StopReason.TooFewPeriods,
        _ => StopReason.NoCandidates,
    };

    private InformationCriterion Make(Criterion which) =>
        new(which, options.Penalty ?? 1, rows, candidates, options.Intercept);
}
