namespace Fspda.Estimators.Forward;

/// <summary>Follows one forward search, says when it is over, and then how many of its steps to keep.</summary>
internal sealed class StoppingRule
{
    public const int UsualSteps = 8;

    private readonly FitOptions options;
    private readonly int rows;
    private readonly int candidates;
    private readonly InformationCriterion criterion;
    private readonly int limit;
    private readonly bool guarded;
    private readonly List<double> rss = new(UsualSteps);
    private readonly List<double> values = new(UsualSteps);

    public StoppingRule(FitOptions options, int rows, int candidates)
    {
        this.options = options;
        this.rows = rows;
        this.candidates = candidates;
        Criterion kind = options.Criterion ?? Criterion.Mbic;
        criterion = Make(kind);
        limit = Math.Min(criterion.LargestSize, options.Size ?? options.MaxSize ?? int.MaxValue);
        guarded = kind == Criterion.Mbic && options.Size is null && !options.AllowRunaway;
    }

    private int Steps => rss.Count - 1;

    private bool Rose => options.Size is null && criterion.StopsAtFirstRise && Steps > 0 && !(values[^1] < values[^2]);

    private bool RanAway => guarded && Steps > rows / 2 && !Rose;

    /// <summary>
    /// Records the RSS at the next size, from 0, with an exact fit as zero. True if the search goes on.
    /// </summary>
    public bool Continues(double latest)
    {
        rss.Add(latest);
        values.Add(criterion.Value(latest, Steps));
        return !Rose && !RanAway && latest > 0 && Steps < Math.Min(limit, candidates);
    }

    public (int Size, StopReason Reason, SearchPath Path) Conclude(IReadOnlyList<int> columns)
    {
        if (RanAway)
        {
            InformationCriterion extended = Make(Criterion.Ebic);
            double[] extendedValues = new double[rss.Count];
            for (int k = 0; k < rss.Count; k++)
            {
                extendedValues[k] = extended.Value(rss[k], k);
            }

            return (extended.Choose(rss), StopReason.Runaway, new SearchPath(columns, rss, extendedValues));
        }

        int size = options.Size is null ? criterion.ChooseByValues(values) : Steps;
        return (size, Reason(size), new SearchPath(columns, rss, values));
    }

    private StopReason Reason(int size) => size switch
    {
        _ when size < Steps => StopReason.Criterion,
        _ when rss[^1] == 0 => StopReason.ExactFit,
        _ when size == options.Size => StopReason.Size,
        _ when size == options.MaxSize => StopReason.MaxSize,
        _ when size == limit && size < candidates => StopReason.TooFewPeriods,
        _ => StopReason.NoCandidates,
    };

    private InformationCriterion Make(Criterion kind) =>
        new(kind, options.Penalty ?? 1, rows, candidates, options.Intercept);
}
