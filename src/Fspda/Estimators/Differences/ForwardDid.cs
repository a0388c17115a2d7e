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

    public static double Work(FitShape fit) => 0.1 * fit.Pass * Math.Min(fit.Columns, fit.MostChosen ?? fit.Columns);

    public override void Check(int prePeriods, int candidates)
    {
        if (options.Size > candidates)
        {
            throw new PanelException(
                "size-too-large",
                $"{Mention.Of("size", $"{options.Size}")} is too large for {Phrase.Count(candidates, "candidate")}. "
                + $"Use {Mention.Remedy("size", $"{candidates}")} or less.");
        }

        double readsPerStep = (double)prePeriods * candidates;
        if (readsPerStep * Steps(candidates) > MostReads)
        {
            string limit = options.Size is null ? "max-size" : "size";
            int most = Math.Max(1, (int)(MostReads / readsPerStep));
            throw new PanelException(
                "too-large",
                $"forward DiD reads the whole panel once for each of {Phrase.Count(Steps(candidates), "step")}, which "
                + $"would take too long. Use {Mention.Remedy(limit, $"{most}")} or less, or "
                + $"name fewer candidates with {Mention.Remedy("controls")}.");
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
