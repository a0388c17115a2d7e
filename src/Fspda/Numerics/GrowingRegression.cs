namespace Fspda.Numerics;

/// <summary>
/// Least squares that takes its regressors one at a time. It keeps an orthonormal basis by Gram–Schmidt, done
/// twice, and never forms X′X. Vectors that it hands out hold the training rows only.
/// </summary>
internal sealed class GrowingRegression
{
    /// <summary>
    /// A regressor is in the span of the others if less than 1e-7 of its length is left, as in R's lm.
    /// This and the next tolerances are for squared lengths.
    /// </summary>
    private const double SpanTolerance = 1e-14;

    /// <summary>Files carry about 15 digits, so variation below 1e-14 of a series' level is rounding.</summary>
    private const double RoundingTolerance = 1e-28;

    /// <summary>A residual below 1e-10 of the target's spread is taken for the rounding of an exact fit.</summary>
    private const double ExactTolerance = 1e-20;

    private readonly TrainingRows rows;
    private readonly int constants;
    private readonly double targetShift;
    private readonly double[] residual;
    private readonly double[] trial;
    private readonly List<Term> terms = [];

    public GrowingRegression(ReadOnlySpan<double> target, TrainingRows rows, bool intercept)
    {
        this.rows = rows;
        constants = intercept ? 1 : 0;
        residual = rows.Gather(target);
        trial = new double[rows.Count];
        double level = Vectors.Dot(residual, residual);
        if (intercept)
        {
            targetShift = residual[0];
            Vectors.Rescale(residual, 1, -targetShift);
            Array.Fill(trial, 1);
            Append(new double[1], shift: 0, rows.Count);
        }

        Rss = Vectors.Dot(residual, residual);
        ExactRss = RoundingError(Rss, level);
    }

    /// <summary>The number of regressors, the constant aside.</summary>
    public int Size => terms.Count - constants;

    public double Rss { get; private set; }

    /// <summary>The RSS at or below which the fit counts as exact.</summary>
    public double ExactRss { get; }

    public bool IsExact => Rss <= ExactRss;

    public ReadOnlySpan<double> Residual => residual;

    /// <summary>The unit vector that the last regressor added to the basis.</summary>
    public ReadOnlySpan<double> LastDirection => terms[^1].Direction;

    /// <summary>The target's coordinate along <see cref="LastDirection"/>.</summary>
    public double LastCoordinate => terms[^1].Coordinate;

    /// <summary>
    /// Whether a series with these sums of squares, about its mean and about zero, varies only by rounding.
    /// </summary>
    public static bool IsConstant(double centred, double uncentred) => centred <= RoundingTolerance * uncentred;

    /// <summary>The squared error that rounding may leave in the exact fit of such a series.</summary>
    public static double RoundingError(double centred, double uncentred) =>
        (ExactTolerance * centred) + (RoundingTolerance * uncentred);

    /// <summary>Adds a regressor, unless it is constant or in the span of those already in.</summary>
    public bool TryAdd(ReadOnlySpan<double> column)
    {
        double[] weights = new double[terms.Count + 1];
        double norm = Orthogonalise(column, weights, out double shift);
        if (norm > 0)
        {
            Append(weights, shift, norm);
        }

        return norm > 0;
    }

    /// <summary>
    /// What is left of a column beside the regressors already in: its squared length, its product with the residual,
    /// and the RSS were it added. The length is zero for a column that <see cref="TryAdd"/> would refuse.
    /// </summary>
    public (double Norm, double Product, double Rss) Examine(ReadOnlySpan<double> column)
    {
        double norm = Orthogonalise(column, new double[terms.Count], out _);
        if (norm == 0)
        {
            return (0, 0, Rss);
        }

        double product = Vectors.Dot(trial, residual);
        Vectors.Rescale(trial, -product / norm);
        Vectors.AddScaled(trial, 1, residual);
        return (norm, product, Vectors.Dot(trial, trial));
    }

    /// <summary>The fit on the first <paramref name="size"/> regressors, by back-substitution.</summary>
    public (double Intercept, double[] Coefficients) Solve(int size)
    {
        double[] solution = new double[size + constants];
        for (int i = 0; i < solution.Length; i++)
        {
            solution[i] = terms[i].Coordinate;
        }

        double intercept = targetShift;
        for (int i = solution.Length - 1; i >= 0; i--)
        {
            solution[i] /= terms[i].Weights[i];
            Vectors.AddScaled(solution.AsSpan(0, i), -solution[i], terms[i].Weights);
            intercept += i < constants ? solution[i] : -solution[i] * terms[i].Shift;
        }

        return (intercept, solution[constants..]);
    }

    /// <summary>Leaves the column's new part in <see cref="trial"/> and returns its squared length, or zero.</summary>
    private double Orthogonalise(ReadOnlySpan<double> column, double[] weights, out double shift)
    {
        rows.Gather(column, trial);
        double level = Vectors.Dot(trial, trial);
        shift = constants == 0 ? 0 : trial[0];
        Vectors.Rescale(trial, 1, -shift);
        Project(weights, 0, constants);
        double spread = Vectors.Dot(trial, trial);
        Project(weights, constants, terms.Count);
        Project(weights, 0, terms.Count);
        double norm = Vectors.Dot(trial, trial);
        return norm <= SpanTolerance * spread || IsConstant(norm, level) ? 0 : norm;
    }

    private void Project(double[] weights, int first, int end)
    {
        for (int i = first; i < end; i++)
        {
            double[] direction = terms[i].Direction;
            double weight = Vectors.Dot(direction, trial);
            Vectors.AddScaled(trial, -weight, direction);
            weights[i] += weight;
        }
    }

    private void Append(double[] weights, double shift, double norm)
    {
        double[] direction = [.. trial];
        weights[^1] = Math.Sqrt(norm);
        Vectors.Rescale(direction, 1 / weights[^1]);
        double coordinate = Vectors.Dot(direction, residual);
        Vectors.AddScaled(residual, -coordinate, direction);
        Rss = Vectors.Dot(residual, residual);
        terms.Add(new Term(direction, weights, coordinate, shift));
    }

    /// <summary>One column of Q and of R in X − shift = QR, and the target's coordinate along it.</summary>
    private sealed record Term(double[] Direction, double[] Weights, double Coordinate, double Shift);
}
