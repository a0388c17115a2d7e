using System.Runtime.InteropServices;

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

    private readonly int constants;
    private readonly double[] residual;

    /// <summary>The residual before any regressor.</summary>
    private readonly double[] start;

    /// <summary>The terms that are in, then the one on trial, then spare ones from earlier targets.</summary>
    private readonly List<Term> terms = [];

    private TrainingRows rows;
    private int length;
    private int count;
    private double targetShift;
    private double startRss;

    public GrowingRegression(ReadOnlySpan<double> target, TrainingRows rows, bool intercept)
        : this(rows.Count, intercept) => Restart(target, rows);

    /// <summary>Room for one target after another, each given to <see cref="Restart"/>.</summary>
    public GrowingRegression(int mostRows, bool intercept)
    {
        constants = intercept ? 1 : 0;
        residual = new double[mostRows];
        start = new double[mostRows];
    }

    /// <summary>The number of regressors, the constant aside.</summary>
    public int Size => count - constants;

    public double Rss { get; private set; }

    /// <summary>The RSS at or below which the fit counts as exact.</summary>
    public double ExactRss { get; private set; }

    public bool IsExact => Rss <= ExactRss;

    public ReadOnlySpan<double> Residual => residual.AsSpan(0, length);

    /// <summary>The unit vector that the last regressor added to the basis.</summary>
    public ReadOnlySpan<double> LastDirection => terms[count - 1].Direction.AsSpan(0, length);

    /// <summary>The last regressor's coordinates along the regressors' directions, ending with its own.</summary>
    public ReadOnlySpan<double> LastWeights => terms[count - 1].Weights.AsSpan(constants);

    /// <summary>The target's coordinate along <see cref="LastDirection"/>.</summary>
    public double LastCoordinate => terms[count - 1].Coordinate;

    /// <summary>
    /// Whether a series with these sums of squares, about its mean and about zero, varies only by rounding.
    /// </summary>
    public static bool IsConstant(double centred, double uncentred) => centred <= RoundingTolerance * uncentred;

    /// <summary>The squared error that rounding may leave in the exact fit of such a series.</summary>
    public static double RoundingError(double centred, double uncentred) =>
        (ExactTolerance * centred) + (RoundingTolerance * uncentred);

    /// <summary>Starts afresh with a target and no regressor.</summary>
    public void Restart(ReadOnlySpan<double> target, TrainingRows training)
    {
        (rows, length, count) = (training, training.Count, 0);
        rows.Gather(target, residual);
        double level = Rss = Vectors.Dot(Residual, residual);
        if (constants > 0)
        {
            targetShift = residual[0];
            Vectors.Rescale(residual.AsSpan(0, length), 1, -targetShift);
            Term constant = Trial();
            constant.Direction.AsSpan(0, length).Fill(1);
            Append(constant, length);
        }

        ExactRss = RoundingError(Rss, level);
        Residual.CopyTo(start);
        startRss = Rss;
    }

    /// <summary>Drops every regressor, and keeps the target.</summary>
    public void Rewind()
    {
        start.AsSpan(0, length).CopyTo(residual);
        (count, Rss) = (constants, startRss);
    }

    /// <summary>Adds a regressor, unless it is constant or in the span of those already in.</summary>
    public bool TryAdd(ReadOnlySpan<double> column)
    {
        Term trial = Trial();
        double norm = Orthogonalise(column, trial);
        if (norm > 0)
        {
            Append(trial, norm);
        }

        return norm > 0;
    }

    /// <summary>
    /// What is left of a column beside the regressors already in: its squared length, its product with the residual,
    /// and the RSS were it added. The length is zero for a column that <see cref="TryAdd"/> would refuse.
    /// </summary>
    public (double Norm, double Product, double Rss) Examine(ReadOnlySpan<double> column)
    {
        Term trial = Trial();
        double norm = Orthogonalise(column, trial);
        if (norm == 0)
        {
            return (0, 0, Rss);
        }

        Span<double> left = trial.Direction.AsSpan(0, length);
        double product = Vectors.Dot(left, residual);
        Vectors.Rescale(left, -product / norm);
        Vectors.AddScaled(left, 1, residual);
        return (norm, product, Vectors.Dot(left, left));
    }

    /// <summary>The fit on the first <paramref name="size"/> regressors, by back-substitution.</summary>
    public (double Intercept, double[] Coefficients) Solve(int size)
    {
        Span<double> solution = size < 64 ? stackalloc double[size + constants] : new double[size + constants];
        for (int i = 0; i < solution.Length; i++)
        {
            solution[i] = terms[i].Coordinate;
        }

        double intercept = targetShift;
        for (int i = solution.Length - 1; i >= 0; i--)
        {
            solution[i] /= terms[i].Weights[i];
            Vectors.AddScaled(solution[..i], -solution[i], terms[i].Weights);
            intercept += i < constants ? solution[i] : -solution[i] * terms[i].Shift;
        }

        return (intercept, solution[constants..].ToArray());
    }

    private Term Trial()
    {
        if (count == terms.Count)
        {
            terms.Add(new Term(new double[residual.Length], new double[count + 1]));
        }

        return terms[count];
    }

    /// <summary>Leaves the column's new part as the trial's direction. Returns its squared length, or zero.</summary>
    private double Orthogonalise(ReadOnlySpan<double> column, Term trial)
    {
        Span<double> left = trial.Direction.AsSpan(0, length);
        rows.Gather(column, left);
        trial.Weights.AsSpan().Clear();
        double level = Vectors.Dot(left, left);
        trial.Shift = constants == 0 ? 0 : left[0];
        Vectors.Rescale(left, 1, -trial.Shift);
        ReadOnlySpan<Term> known = CollectionsMarshal.AsSpan(terms)[..count];
        double spread = Project(left, known[..constants], trial.Weights);
        _ = Project(left, known[constants..], trial.Weights.AsSpan(constants));
        double norm = Project(left, known, trial.Weights);
        return norm <= SpanTolerance * spread || IsConstant(norm, level) ? 0 : norm;
    }

    /// <summary>Takes some directions out in turn, and adds to their weights. Returns the squared length.</summary>
    private static double Project(Span<double> left, ReadOnlySpan<Term> some, Span<double> weights)
    {
        double product = Vectors.Dot(left, some.IsEmpty ? left : some[0].Direction);
        for (int i = 0; i < some.Length; i++)
        {
            weights[i] += product;
            product = Vectors.AddScaledAndDot(
                left, -product, some[i].Direction, i + 1 < some.Length ? some[i + 1].Direction : left);
        }

        return product;
    }

    private void Append(Term term, double norm)
    {
        Span<double> direction = term.Direction.AsSpan(0, length);
        term.Weights[^1] = Math.Sqrt(norm);
        Vectors.Rescale(direction, 1 / term.Weights[^1]);
        term.Coordinate = Vectors.Dot(direction, residual);
        Rss = Vectors.AddScaledAndDot(residual.AsSpan(0, length), -term.Coordinate, direction, residual);
        count++;
    }

    /// <summary>One column of Q and of R in X − shift = QR, and the target's coordinate along it.</summary>
    private sealed class Term(double[] direction, double[] weights)
    {
        public double[] Direction => direction;

        public double[] Weights => weights;

        public double Coordinate { get; set; }

        public double Shift { get; set; }
    }
}
