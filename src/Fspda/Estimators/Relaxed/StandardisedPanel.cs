using Fspda.Numerics;

namespace Fspda.Estimators.Relaxed;

/// <summary>
/// A task's training rows, each series centred and divided by its standard deviation with divisor T − 1. A constant
/// series is all zeros.
/// </summary>
internal sealed class StandardisedPanel
{
    private readonly double[] values;
    private readonly double[] scales;
    private readonly double targetScale;

    public StandardisedPanel(PanelMatrix controls, FitTask task)
    {
        Target = task.Rows.Gather(task.Target.Span);
        targetScale = Standardise(Target);
        scales = new double[task.Candidates.Length];
        values = new double[Rows * Columns];
        for (int j = 0; j < Columns; j++)
        {
            Span<double> column = values.AsSpan(j * Rows, Rows);
            task.Rows.Gather(controls[task.Candidates[j]], column);
            scales[j] = Standardise(column);
        }
    }

    public double[] Target { get; }

    public int Rows => Target.Length;

    public int Columns => scales.Length;

    public ReadOnlySpan<double> this[int column] => values.AsSpan(column * Rows, Rows);

    /// <summary>Writes X′v/T.</summary>
    public void Moments(ReadOnlySpan<double> vector, Span<double> into)
    {
        for (int j = 0; j < Columns; j++)
        {
            into[j] = Vectors.Dot(this[j], vector) / Rows;
        }
    }

    /// <summary>Weights on the standardised series as coefficients on the series themselves.</summary>
    public double[] Coefficients(double[] weights) =>
        [.. weights.Zip(scales, (weight, scale) => weight == 0 ? 0 : weight * scale / targetScale)];

    /// <summary>
    /// The columns of L in XX′ = LL′, as many as X has rank, by Cholesky's method with pivots. Each takes one pass.
    /// </summary>
    public double[][] GramFactor(CancellationToken cancellation)
    {
        // The squares carry rounding of a few times 1e-16 of the largest, so less than this much is not a direction.
        const double RankTolerance = 1e-13;
        double[] left = new double[Rows];
        for (int j = 0; j < Columns; j++)
        {
            ReadOnlySpan<double> column = this[j];
            for (int t = 0; t < left.Length; t++)
            {
                left[t] += column[t] * column[t];
            }
        }

        double floor = RankTolerance * left.Max();
        List<double[]> factor = [];
        while (factor.Count < Math.Min(Rows - 1, Columns) && left.Max() > floor)
        {
            cancellation.ThrowIfCancellationRequested();
            int pivot = Array.IndexOf(left, left.Max());
            double[] next = new double[Rows];
            for (int j = 0; j < Columns; j++)
            {
                Vectors.AddScaled(next, this[j][pivot], this[j]);
            }

            factor.ForEach(earlier => Vectors.AddScaled(next, -earlier[pivot], earlier));
            Vectors.Rescale(next, 1 / Math.Sqrt(left[pivot]));
            factor.Add(next);
            for (int t = 0; t < left.Length; t++)
            {
                left[t] = t == pivot ? 0 : left[t] - (next[t] * next[t]);
            }
        }

        return [.. factor];
    }

    /// <summary>Returns the factor by which the centred series was multiplied.</summary>
    private static double Standardise(Span<double> series)
    {
        double level = Vectors.Dot(series, series);
        Vectors.Centre(series);
        double spread = Vectors.Dot(series, series);
        double scale = GrowingRegression.IsConstant(spread, level) ? 0 : Math.Sqrt((series.Length - 1) / spread);
        Vectors.Rescale(series, scale);
        return scale;
    }
}
