using Fspda.Numerics;

namespace Fspda.Estimators.Differences;

/// <summary>
/// Li's (2024) forward difference in differences: add the control that gives DiD the best fit, go through every
/// candidate, and keep the best prefix.
/// </summary>
internal sealed class ForwardDid(FitOptions options) : Estimator
{
    /// <summary>The most steps times values in one search, which is some ten seconds' work.</summary>
    private const double MostReads = 5e10;

    public override void Check(int prePeriods, int candidates)
    {
        if (options.Size > candidates)
        {
            throw new PanelException(
                $"--size {options.Size} is too large for {Phrase.Count(candidates, "candidate")}. "
                + $"Use at most {candidates}.");
        }

        double readsPerStep = (double)prePeriods * candidates;
        if (readsPerStep * Steps(candidates) > MostReads)
        {
            throw new PanelException(
                $"forward DiD reads the whole panel once for each of {Phrase.Count(Steps(candidates), "step")}, which "
                + $"would take too long. Use --max-size {Math.Max(1, (int)(MostReads / readsPerStep))} or less, or "
                + "name fewer candidates with --controls.");
        }
    }

    public override LinearModel Fit(PanelMatrix controls, FitTask task, RunOptions run)
    {
        (List<int> order, List<double> rss) = MeanSearch.Run(controls, task, Steps(task.Candidates.Length), run);
        int size = options.Size is null ? BestPrefix(rss) : order.Count;
        double[] criteria = new double[rss.Count];
        Array.Fill(criteria, double.NaN);
        return DifferenceInDifferences.Against(controls, task, [.. order[..size]]) with
        {
            Path = new SearchPath(order, rss, criteria),
            StopReason = size switch
            {
                _ when size == options.Size => StopReason.Size,
                _ when size == options.MaxSize => StopReason.MaxSize,
                _ when size == task.Candidates.Length => StopReason.NoCandidates,
                _ => StopReason.Criterion,
            },
        };
    }

    private int Steps(int candidates) => Math.Min(candidates, options.Size ?? options.MaxSize ?? candidates);

    /// <summary>The size from 1 with the least RSS. A tie goes to the smaller.</summary>
    private static int BestPrefix(List<double> rss)
    {
        int best = Math.Min(1, rss.Count - 1);
        for (int size = 2; size < rss.Count; size++)
        {
            best = rss[size] < rss[best] * (1 - MeanSearch.TieMargin) ? size : best;
        }

        return best;
    }
}
