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
    /// <summary>A product's rounding error. It allows for some fifty operations.</summary>
    private const double Rounding = 1e-14;

    /// <summary>Beyond this many steps the directions leave the cache, and reading the panel is as quick.</summary>
    private const int MostSteps = 64;

    private readonly PanelMatrix matrix;
    private readonly CrossProducts products;
    private readonly ProductKernel kernel;
    private readonly SearchRecord record;
    private readonly Dictionary<int, int> columnAt;

    /// <summary>The candidates' norms, their products with the residual, and those with each direction.</summary>
    private readonly AlignedBuffer state;

    private readonly double[] weights = new double[MostSteps];

    /// <summary>For each direction, its weight on each chosen column.</summary>
    private readonly double[][] makeUp = new double[MostSteps][];

    /// <summary>Those of the last target that was no column, which an ensemble's next members share.</summary>
    private readonly double[] targetProducts;

    private (ReadOnlyMemory<double> Target, TrainingRows Rows) lastTarget;

    public ProductSearch(SearchRecord record, PanelMatrix matrix, CrossProducts products, ProductKernel kernel)
    {
        (this.record, this.matrix, this.products, this.kernel) = (record, matrix, products, kernel);
        state = new AlignedBuffer((2 + MostSteps) * products.Stride);
        targetProducts = new double[products.Stride];
        columnAt = new(matrix.Columns);
        for (int column = 0; column < matrix.Columns; column++)
        {
            columnAt[matrix.Offsets[column]] = column;
        }
    }

    private GrowingRegression Regression => record.Regression;

    /// <summary>The task's rows must be those of the products. Null if the search gave up.</summary>
    public LinearModel? TryFit(FitTask task)
    {
        if (!record.Begin(task))
        {
            return record.Conclude();
        }

        // The errors of a norm and of a product with the residual. The target is scaled to a length of 1 or less.
        (double normError, double productError) = (Rounding, Rounding);
        (Leaders leaders, double length) = Start(task);
        for (int step = 0; step < MostSteps; step++)
        {
            // Some candidate has lost its digits, or none is left.
            if (leaders.LeastNorm is not (>= CandidateScores.FloorShare and < double.PositiveInfinity))
            {
                return null;
            }

            double doubt = 2 * (CandidateScores.ShortlistMargin + (normError / leaders.LeastNorm)
                + (2 * productError / Math.Sqrt(leaders.LeastNorm * leaders.Gain)));
            if (record.CanSkipLastStep(leaders.Gain * (1 + doubt) * length * length))
            {
                return record.Conclude();
            }

            int best = leaders.Best;
            if (!(leaders.NextGain < leaders.Gain * (1 - doubt)) || !Regression.TryAdd(matrix[best]))
            {
                return null;
            }

            if (!record.Continues(best))
            {
                return record.Conclude();
            }

            Span<double> own = weights.AsSpan(0, step + 1);
            ReadOnlySpan<double> exact = Regression.LastWeights;
            double inverse = 1 / exact[step];
            for (int i = 0; i < step; i++)
            {
                own[i] = -exact[i] * inverse;
            }

            own[step] = products.Lengths[best] * inverse;
            double coordinate = Regression.LastCoordinate / length;
            double error = Rounding * Amplification(own);
            normError += 2 * error;
            productError += error * Math.Abs(coordinate);
            state.Start[best] = double.PositiveInfinity;
            leaders = kernel.Advance(state.Start, products.Stride, products[best], own, coordinate);
        }

        return null;
    }

    public void Dispose() => state.Dispose();

    /// <summary>Sets the candidates' norms and their products with the target, and gives the target's length.</summary>
    private (Leaders Leaders, double Length) Start(FitTask task)
    {
        int count = products.Stride;
        Offer(task.Candidates, 0, matrix.Columns);
        state.Span[matrix.Columns..count].Fill(double.PositiveInfinity);
        if (MemoryMarshal.TryGetArray(task.Target, out ArraySegment<double> target)
            && target.Array == matrix.Values
            && columnAt.TryGetValue(target.Offset, out int column))
        {
            return (kernel.Rank(state.Start, count, products[column]), products.Lengths[column]);
        }

        double length = Math.Sqrt(Regression.Rss);
        if (task.Rows != lastTarget.Rows || !task.Target.Equals(lastTarget.Target))
        {
            products.Multiply(Regression.Residual, targetProducts);
            Vectors.Rescale(targetProducts, 1 / length);
            lastTarget = (task.Target, task.Rows);
        }

        fixed (double* own = targetProducts)
        {
            return (kernel.Rank(state.Start, count, own), length);
        }
    }

    /// <summary>Sets the norms of some columns, given the candidates among them. Long runs are copied whole.</summary>
    private void Offer(ReadOnlySpan<int> candidates, int first, int end)
    {
        var norms = new Span<double>(state.Start + first, end - first);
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
                state.Start[j] = products.Norms[j];
            }
        }
    }

    /// <summary>
    /// The newest direction is a sum of the chosen columns. The lengths of its terms say how much it magnifies the
    /// errors of their products.
    /// </summary>
    private double Amplification(ReadOnlySpan<double> sum)
    {
        int step = sum.Length - 1;
        double[] own = makeUp[step] ??= new double[step + 1];
        double total = own[step] = sum[step];
        for (int i = 0; i < step; i++)
        {
            double weight = 0;
            for (int later = i; later < step; later++)
            {
                weight += sum[later] * makeUp[later][i];
            }

            own[i] = weight;
            total += Math.Abs(weight);
        }

        return total;
    }
}
