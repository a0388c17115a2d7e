using Fspda.Kernels;
using Fspda.Numerics;

namespace Fspda.Estimators.Forward;

/// <summary>
/// For each candidate x, less its projection on the chosen controls: its squared norm, its product with the
/// residual r, and so its gain (x′r)²/‖x‖², the fall in RSS were it added. A step downdates these from one product
/// for each candidate. A column that is out of the running has an infinite norm, and so no gain.
/// </summary>
internal sealed unsafe class CandidateScores : IDisposable
{
    /// <summary>A norm is computed afresh once subtraction has cost it six digits, so ten are always left.</summary>
    public const double FloorShare = 1e-6;

    /// <summary>Gains this close to the best, well beyond their own error, are compared again exactly.</summary>
    public const double ShortlistMargin = 1e-7;

    /// <summary>Two exact RSS this close are a tie, which goes to the earlier column.</summary>
    private const double TieMargin = 1e-11;

    private readonly PanelMatrix matrix;
    private readonly Kernel kernel;
    private readonly AlignedBuffer buffer;
    private readonly Scores scores;
    private readonly Lock merging = new();

    /// <summary>Over the columns followed since the last step; NaN if a norm among them has lost its digits.</summary>
    private double bestGain;

    public CandidateScores(PanelMatrix matrix, Kernel kernel)
    {
        this.matrix = matrix;
        this.kernel = kernel;
        int count = AlignedBuffer.Padded(matrix.Columns);
        buffer = new AlignedBuffer(4 * count);
        double* start = buffer.Start;
        scores = new Scores(start, start + count, start + (2 * count), start + (3 * count), count);
    }

    /// <summary>Where a sweep leaves each column's product with the search's direction.</summary>
    public double* Latest => scores.Latest;

    /// <summary>Starts a search, once a sweep has left the products with the first residual.</summary>
    public void Start(int[] candidates, ColumnMoments moments, bool intercept, GrowingRegression regression)
    {
        new Span<double>(scores.Norms, scores.Count).Fill(double.PositiveInfinity);
        new Span<double>(scores.Products, 2 * scores.Count).Clear();
        ReadOnlySpan<double> norms = moments.Norms;
        ReadOnlySpan<double> scales = moments.Scales;
        RestoreShifts(intercept ? [] : regression.Residual, 0, matrix.Columns);
        foreach (int j in candidates)
        {
            scores.Norms[j] = norms[j];
            scores.Products[j] = scores.Latest[j];
            scores.Floors[j] = FloorShare * scales[j];
        }

        Rescore(regression);
    }

    /// <summary>
    /// Follows a step for some columns, once a sweep has left their products with its direction. The sweep's threads
    /// call this while those are still in their caches.
    /// </summary>
    public void Follow(bool intercept, GrowingRegression regression, int first, int end)
    {
        RestoreShifts(intercept ? [] : regression.LastDirection, first, end);
        double gain = kernel.Downdate(scores.Slice(first, AlignedBuffer.Padded(end)), regression.LastCoordinate);
        lock (merging)
        {
            bestGain = Math.Max(bestGain, gain);
        }
    }

    /// <summary>Adds the best candidate to the regression and returns it, or −1 if none can be added.</summary>
    public int AddBest(GrowingRegression regression)
    {
        if (double.IsNaN(bestGain))
        {
            Rescore(regression);
        }

        for (int best = Best(regression); best >= 0; best = Best(regression))
        {
            Retire(best);
            if (regression.TryAdd(matrix[best]))
            {
                bestGain = 0;
                return best;
            }

            Rescore(regression);
        }

        return -1;
    }

    public void Dispose() => buffer.Dispose();

    private int Best(GrowingRegression regression)
    {
        double bar = bestGain * (1 - ShortlistMargin);
        int best = NextOnShortlist(0, bar);
        int rival = best < 0 ? -1 : NextOnShortlist(best + 1, bar);
        if (rival < 0)
        {
            return best;
        }

        double lowest = regression.Examine(matrix[best]).Rss;
        for (; rival >= 0 && lowest > regression.ExactRss; rival = NextOnShortlist(rival + 1, bar))
        {
            double rss = regression.Examine(matrix[rival]).Rss;
            if (rss < lowest * (1 - TieMargin))
            {
                (best, lowest) = (rival, rss);
            }
        }

        return best;
    }

    private int NextOnShortlist(int from, double bar)
    {
        // Gains are never negative, so their bits sort as they do, and the search for integers is vectorised.
        var gains = new ReadOnlySpan<long>(scores.Latest, matrix.Columns);
        for (int j = from; j < gains.Length; j++)
        {
            int ahead = gains[j..].IndexOfAnyInRange(BitConverter.DoubleToInt64Bits(bar), long.MaxValue);
            if (ahead < 0)
            {
                break;
            }

            j += ahead;
            if (double.IsFinite(scores.Norms[j]))
            {
                return j;
            }
        }

        return -1;
    }

    /// <summary>Computes afresh the norms that have lost their digits, and then every gain.</summary>
    private void Rescore(GrowingRegression regression)
    {
        if (!double.IsNaN(ScoreInPlace()))
        {
            return;
        }

        for (int j = 0; j < matrix.Columns; j++)
        {
            if (scores.Norms[j] < scores.Floors[j])
            {
                Refresh(j, regression);
            }
        }

        ScoreInPlace();
    }

    /// <summary>A downdate by nothing, which leaves only the gains.</summary>
    private double ScoreInPlace()
    {
        new Span<double>(scores.Latest, scores.Count).Clear();
        return bestGain = kernel.Downdate(scores, 0);
    }

    private void Refresh(int j, GrowingRegression regression)
    {
        (scores.Norms[j], scores.Products[j], _) = regression.Examine(matrix[j]);
        scores.Floors[j] = FloorShare * scores.Norms[j];
        if (scores.Floors[j] == 0)
        {
            Retire(j);
        }
    }

    private void Retire(int j) => scores.Norms[j] = double.PositiveInfinity;

    /// <summary>
    /// A sweep takes each column less its first value. With an intercept that changes nothing, since directions then
    /// sum to zero, and the caller passes none. Without one, the first value's part is put back.
    /// </summary>
    private void RestoreShifts(ReadOnlySpan<double> direction, int first, int end)
    {
        new Span<double>(scores.Latest + end, AlignedBuffer.Padded(end) - end).Clear();
        if (direction.IsEmpty)
        {
            return;
        }

        double sum = Vectors.Sum(direction);
        for (int j = first; j < end; j++)
        {
            scores.Latest[j] += sum * matrix.Values[matrix.Offsets[j]];
        }
    }
}
