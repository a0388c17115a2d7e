using Fspda.Numerics;

namespace Fspda.Estimators.Differences;

/// <summary>
/// Li's (2024) forward difference in differences. Let d be a candidate less the target, centred, and S the sum of d
/// over the k chosen. Adding a candidate gives RSS = ‖S + d‖²/(k + 1)², so the best has the least ‖d‖² + 2·S′d, and
/// a step is one pass over the panel. The search goes through every candidate and keeps the best prefix.
/// </summary>
internal sealed class ForwardDid(FitOptions options) : Estimator
{
    /// <summary>Scores this close, relative to the terms that they are sums of, differ only by rounding.</summary>
    private const double TieMargin = 1e-12;

    /// <summary>The most values that one search may read, which is about ten seconds' work.</summary>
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
        (List<int> order, List<double> rss) = Search(controls, task, run);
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

    /// <summary>The columns in order of entry, and the RSS at each size from 0.</summary>
    private (List<int> Order, List<double> Rss) Search(PanelMatrix controls, FitTask task, RunOptions run)
    {
        using var products = new CandidateProducts(controls, task, run);
        double[] target = task.Rows.Gather(task.Target.Span);
        double[] centred = Vectors.Centred(target);
        double[] gap = new double[target.Length];
        double[] norms = new double[task.Candidates.Length];
        for (int j = 0; j < norms.Length; j++)
        {
            FillGap(j);
            norms[j] = Vectors.Dot(gap, gap);
        }

        double[] sum = new double[target.Length];
        List<int> order = [];
        List<double> rss = [Vectors.Dot(centred, centred)];
        for (double size = 1; size <= Steps(norms.Length); size++)
        {
            // S′d is S′x less S′y, and the second is the same for every candidate.
            int best = Lowest(norms, products.With(sum));
            if (best < 0)
            {
                break;
            }

            norms[best] = double.PositiveInfinity;
            FillGap(best);
            Vectors.AddScaled(sum, 1, gap);
            order.Add(task.Candidates[best]);
            rss.Add(Vectors.Dot(sum, sum) / (size * size));
        }

        return (order, rss);

        void FillGap(int position)
        {
            task.Rows.Gather(products.Candidates[position], gap);
            Vectors.AddScaled(gap, -1, target);
            Centring.Apply(gap);
        }
    }

    private static int Lowest(double[] norms, ReadOnlySpan<double> products)
    {
        int best = -1;
        double bar = double.PositiveInfinity;
        for (int j = 0; j < norms.Length; j++)
        {
            double score = norms[j] + (2 * products[j]);
            if (score < bar)
            {
                best = j;
                bar = score - (TieMargin * (norms[j] + (2 * Math.Abs(products[j]))));
            }
        }

        return best;
    }

    /// <summary>The size from 1 with the least RSS. A tie goes to the smaller.</summary>
    private static int BestPrefix(List<double> rss)
    {
        int best = Math.Min(1, rss.Count - 1);
        for (int size = 2; size < rss.Count; size++)
        {
            best = rss[size] < rss[best] * (1 - TieMargin) ? size : best;
        }

        return best;
    }
}
