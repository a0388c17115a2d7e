using Fspda.Numerics;

namespace Fspda.Estimators.Differences;

/// <summary>
/// Grows a plain mean of controls greedily. Let d be a candidate less the target, centred, and S the sum of d over
/// the k chosen. Adding a candidate gives RSS = ‖S + d‖²/(k + 1)², so the best has the least ‖d‖² + 2·S′d, and a
/// step is one pass over the candidates.
/// </summary>
internal sealed class MeanSearch
{
    /// <summary>Scores this close, relative to the terms that they are sums of, differ only by rounding.</summary>
    public const double TieMargin = 1e-12;

    /// <summary>
    /// A pass reads the chosen controls too, until after this many steps they are taken off its list.
    /// </summary>
    private const int StepsPerList = 64;

    private readonly PanelMatrix controls;
    private readonly FitTask task;
    private readonly double[] target;
    private readonly double[] gap;
    private readonly double[] sum;
    private readonly List<int> order = [];
    private readonly List<double> rss;

    private MeanSearch(PanelMatrix controls, FitTask task)
    {
        this.controls = controls;
        this.task = task;
        target = task.Rows.Gather(task.Target.Span);
        gap = Vectors.Centred(target);
        sum = new double[target.Length];
        rss = [Vectors.Dot(gap, gap)];
    }

    /// <summary>The columns in order of entry, and the RSS at each size from 0.</summary>
    public static (List<int> Order, List<double> Rss) Run(PanelMatrix controls, FitTask task, int steps, RunOptions run)
    {
        var search = new MeanSearch(controls, task);
        int[] left = task.Candidates;
        double[] norms = Array.ConvertAll(left, search.LoadGap);
        for (int done = 0; done < steps; done += StepsPerList)
        {
            search.Advance(left, norms, Math.Min(StepsPerList, steps - done), run);
            left = [.. left.Where((_, j) => !double.IsNaN(norms[j]))];
            norms = Array.FindAll(norms, norm => !double.IsNaN(norm));
        }

        return (search.order, search.rss);
    }

    /// <summary>
    /// Takes steps among the columns listed. A chosen one's norm becomes NaN, which never wins again.
    /// </summary>
    private void Advance(int[] columns, double[] norms, int steps, RunOptions run)
    {
        using var products = new CandidateProducts(controls, task with { Candidates = columns }, run);
        for (int step = 0; step < steps; step++)
        {
            // S′d is S′x less S′y, and the second is the same for every candidate.
            int best = Lowest(norms, products.With(sum));
            norms[best] = double.NaN;
            LoadGap(columns[best]);
            Vectors.AddScaled(sum, 1, gap);
            order.Add(columns[best]);
            rss.Add(Vectors.Dot(sum, sum) / order.Count / order.Count);
        }
    }

    /// <summary>Leaves a column's d in <see cref="gap"/>, and returns ‖d‖².</summary>
    private double LoadGap(int column)
    {
        task.Rows.Gather(controls[column], gap);
        Vectors.AddScaled(gap, -1, target);
        Vectors.Centre(gap);
        return Vectors.Dot(gap, gap);
    }

    private static int Lowest(double[] norms, ReadOnlySpan<double> products)
    {
        int best = Math.Max(0, Array.FindIndex(norms, norm => !double.IsNaN(norm)));
        double bar = double.PositiveInfinity;
        for (int j = best; j < norms.Length; j++)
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
}
