using System.Runtime.InteropServices;
using Fspda.Kernels;
using Fspda.Numerics;

namespace Fspda.Estimators.Forward;

/// <summary>
/// Forward searches, one after another, that take their candidates' products from <see cref="CrossProducts"/> and so
/// never read the panel. That squares the condition number. So a search bounds its own rounding error, and gives up
/// unless each choice is beyond doubt. A model that it does return is the one that <see cref="ForwardSearch"/> gives.
/// </summary>
internal sealed unsafe class ProductSearch : IDisposable
{
    /// <summary>A product's rounding error over its columns' lengths. It allows for some fifty operations.</summary>
    private const double Rounding = 1e-14;

    /// <summary>Beyond this many steps the directions leave the cache, and reading the panel is as quick.</summary>
    private const int MostSteps = 64;

    private readonly FitOptions options;
    private readonly PanelMatrix matrix;
    private readonly CrossProducts products;
    private readonly ProductKernel kernel;
    private readonly Kernel scoring;
    private readonly Dictionary<int, int> columnAt = [];
    private readonly AlignedBuffer buffer;
    private readonly Scores scores;
    private readonly GrowingRegression regression;

    /// <summary>For each direction, its weight on each chosen column, times that column's length.</summary>
    private readonly double[][] makeUp = new double[MostSteps][];

    /// <summary>Those of the last target that was no column, which an ensemble's next members share.</summary>
    private readonly double[] targetProducts;

    private (ReadOnlyMemory<double> Target, TrainingRows Rows) lastTarget;

    public ProductSearch(FitOptions options, PanelMatrix matrix, CrossProducts products, ProductKernel kernel)
    {
        (this.options, this.matrix, this.products, this.kernel) = (options, matrix, products, kernel);
        int count = products.Stride;
        scoring = Kernel.For(rows: 8, count);
        buffer = new AlignedBuffer((4 + MostSteps) * count);
        double* start = buffer.Start;
        scores = new Scores(start, start + count, start + (2 * count), start + (3 * count), count);
        targetProducts = new double[count];
        regression = new GrowingRegression(matrix.Rows, intercept: true);
        for (int j = 0; j < count; j++)
        {
            scores.Floors[j] = CandidateScores.FloorShare * products.Scales[j];
        }

        foreach ((int column, int offset) in matrix.Offsets.Index())
        {
            columnAt[offset] = column;
        }
    }

    private double* Alongs => scores.Latest + scores.Count;

    /// <summary>The task's rows must be those of the products. Null if the search gave up.</summary>
    public LinearModel? TryFit(FitTask task)
    {
        regression.Restart(task.Target.Span, task.Rows);
        var search = new SearchRecord(options, task, regression);
        if (!search.Continues())
        {
            return search.Conclude();
        }

        // The errors of a norm and of a product with the residual, over the candidate's scale and its root.
        double normError = Rounding;
        double productError = Rounding * Start(task);
        double gain = scoring.Downdate(scores, 0);
        for (int step = 0; step < MostSteps; step++)
        {
            double doubt = (normError / CandidateScores.FloorShare)
                + (2 * productError / Math.Sqrt(CandidateScores.FloorShare * gain));
            int best = OnlyLeader(gain * (1 - (2 * (CandidateScores.ShortlistMargin + doubt))));
            if (best < 0 || !regression.TryAdd(matrix[best]))
            {
                return null;
            }

            if (!search.Continues(best))
            {
                return search.Conclude();
            }

            ReadOnlySpan<double> weights = regression.LastWeights;
            double error = Rounding * Amplification(best, weights);
            normError += 2 * error;
            productError += error * Math.Abs(regression.LastCoordinate);
            scores.Norms[best] = double.PositiveInfinity;
            gain = kernel.Advance(scores, products[best], Alongs, weights, regression.LastCoordinate);
        }

        return null;
    }

    public void Dispose() => buffer.Dispose();

    /// <summary>Sets the candidates' norms and their products with the target. Returns the target's scale.</summary>
    private double Start(FitTask task)
    {
        new Span<double>(scores.Latest, scores.Count).Clear();
        Offer(task.Candidates, 0, matrix.Columns);
        new Span<double>(scores.Norms + matrix.Columns, scores.Count - matrix.Columns).Fill(double.PositiveInfinity);
        var into = new Span<double>(scores.Products, scores.Count);
        if (MemoryMarshal.TryGetArray(task.Target, out ArraySegment<double> target)
            && target.Array == matrix.Values
            && columnAt.TryGetValue(target.Offset, out int column))
        {
            new Span<double>(products[column], scores.Count).CopyTo(into);
            return Math.Sqrt(products.Scales[column]);
        }

        if (!lastTarget.Equals((task.Target, task.Rows)))
        {
            products.Multiply(regression.Residual, targetProducts);
            lastTarget = (task.Target, task.Rows);
        }

        targetProducts.CopyTo(into);
        return Math.Sqrt(regression.Rss);
    }

    /// <summary>Sets the norms of some columns, given the candidates among them. Long runs are copied whole.</summary>
    private void Offer(ReadOnlySpan<int> candidates, int first, int end)
    {
        var norms = new Span<double>(scores.Norms + first, end - first);
        if (candidates.Length == norms.Length)
        {
            products.Norms.AsSpan(first..end).CopyTo(norms);
        }
        else if (candidates.Length > 16 && 2 * candidates.Length > norms.Length)
        {
            int half = candidates.Length / 2;
            Offer(candidates[..half], first, candidates[half]);
            Offer(candidates[half..], candidates[half], end);
        }
        else
        {
            norms.Fill(double.PositiveInfinity);
            foreach (int j in candidates)
            {
                scores.Norms[j] = products.Norms[j];
            }
        }
    }

    /// <summary>The one candidate whose gain reaches a bar, or −1 if there are more or the bar means nothing.</summary>
    private int OnlyLeader(double bar)
    {
        // Gains are never negative, so their bits sort as they do, and the search for integers is vectorised.
        var gains = new ReadOnlySpan<long>(scores.Latest, scores.Count);
        long bits = BitConverter.DoubleToInt64Bits(bar);
        int first = bar > 0 ? gains.IndexOfAnyInRange(bits, long.MaxValue) : -1;
        return first < 0 || gains[(first + 1)..].ContainsAnyInRange(bits, long.MaxValue) ? -1 : first;
    }

    /// <summary>
    /// The newest direction is a sum of the chosen columns. The lengths of its terms say how much it magnifies the
    /// errors of their products.
    /// </summary>
    private double Amplification(int column, ReadOnlySpan<double> weights)
    {
        int step = weights.Length - 1;
        double[] own = makeUp[step] ??= new double[step + 1];
        own[step] = Math.Sqrt(products.Scales[column]) / weights[step];
        double total = own[step];
        for (int i = 0; i < step; i++)
        {
            double sum = 0;
            for (int later = i; later < step; later++)
            {
                sum -= weights[later] * makeUp[later][i];
            }

            own[i] = sum / weights[step];
            total += Math.Abs(own[i]);
        }

        return total;
    }
}
