using Fspda.Numerics;

namespace Fspda.Estimators.ActiveSets;

/// <summary>
/// Minimises ½‖y − Zw‖² + μ·Σ|w|, with w ≥ 0 unless the columns are signed, by Lawson and Hanson's active-set
/// method with a linear term. It ends only when every column meets the optimality condition z′r ≤ μ against a
/// fresh residual r, so the answer is exact but for rounding. Each solve starts from the one before.
/// </summary>
internal sealed class ActiveSet
{
    /// <summary>
    /// A residual carries rounding of a few times 1e-16 of the target's length, so a column whose excess z′r − μ is
    /// below 1e-13 of ‖z‖·‖y‖ has no real claim to enter.
    /// </summary>
    private const double Rounding = 1e-13;

    /// <summary>
    /// Two excesses this close are a tie, as with copies of a control. It goes to the earlier column.
    /// </summary>
    private const double TieMargin = 1e-9;

    private readonly IColumnSource source;
    private readonly UpdatableQr qr;
    private readonly double noise;
    private readonly List<(int Column, int Sign)> members = [];
    private readonly List<int> waiting = [];

    /// <summary>The columns that cannot enter: the members and the waiting.</summary>
    private readonly bool[] closed;
    private readonly double[] residual;

    // By member: its weight without the sign, R′⁻¹·1, the coordinates of the best fit, and that fit's weights.
    private readonly double[] weights;
    private readonly double[] pull;
    private readonly double[] fit;
    private readonly double[] goal;

    public ActiveSet(IColumnSource source, double[] target)
    {
        this.source = source;
        qr = new UpdatableQr(target);
        noise = Rounding * Math.Sqrt(Vectors.Dot(target, target));
        closed = new bool[source.Count];
        residual = [.. target];
        int most = Math.Min(source.Count, target.Length) + 1;
        weights = new double[most];
        pull = new double[most];
        fit = new double[most];
        goal = new double[most];
    }

    /// <summary>For a model whose <see cref="Minimise"/> returned false.</summary>
    public static Warning Unfinished { get; } = new(
        "not-optimal",
        "Rounding kept the solver from proving its weights optimal. Leave out controls that are nearly copies of "
        + $"others with {Mention.Remedy("exclude")}, or try {Mention.Remedy("method", "forward")}.");

    public double Rss => Vectors.Dot(residual, residual);

    /// <summary>The columns with a weight, in order of entry, and their weights with their signs.</summary>
    public (int[] Columns, double[] Weights) Solution()
    {
        int[] columns = new int[members.Count];
        double[] signed = new double[members.Count];
        for (int i = 0; i < columns.Length; i++)
        {
            columns[i] = members[i].Column;
            signed[i] = members[i].Sign * weights[i];
        }

        return (columns, signed);
    }

    /// <summary>Moves to the minimum for this μ. False if rounding kept it from getting there.</summary>
    public bool Minimise(double penalty)
    {
        Reopen();
        Settle(penalty);

        // Every entry lowers the objective, and a few for each member are usual. The limit only rules out a cycle.
        for (int entries = 0; entries < 1000 + (50 * weights.Length); entries++)
        {
            (int column, int sign) = WorstViolator(penalty);
            if (column < 0)
            {
                return true;
            }

            Enter(column, sign, penalty);
            Settle(penalty);
            closed[column] = true;
            if (members.Count > 0 && members[^1].Column == column)
            {
                Reopen();
            }
            else
            {
                // Only rounding can send a column straight out again. It waits until the fit has changed.
                waiting.Add(column);
            }
        }

        return false;
    }

    private void Reopen()
    {
        waiting.ForEach(column => closed[column] = false);
        waiting.Clear();
    }

    private (int Column, int Sign) WorstViolator(double penalty)
    {
        ReadOnlySpan<double> products = source.Products(residual);
        ReadOnlySpan<double> lengths = source.Lengths;
        bool signed = source.Signed;
        int worst = -1;
        double bar = noise;
        for (int j = 0; j < products.Length; j++)
        {
            double excess = (signed ? Math.Abs(products[j]) : products[j]) - penalty;
            if (excess > bar * lengths[j] && !closed[j])
            {
                worst = j;
                bar = (excess / lengths[j] * (1 + TieMargin)) + noise;
            }
        }

        return (worst, worst >= 0 && products[worst] < 0 ? -1 : 1);
    }

    private void Enter(int column, int sign, double penalty)
    {
        double[] values = source.Column(column);
        Vectors.Rescale(values, sign);
        double weight = 0;
        if (!qr.TryAdd(values, out double[] mix))
        {
            weight = penalty > 0 ? Displace(mix) : 0;
            if (weight == 0 || !qr.TryAdd(values, out _))
            {
                return;
            }
        }

        int last = members.Count;
        members.Add((column, sign));
        weights[last] = weight;
        UpdatePull(last);
    }

    /// <summary>
    /// The new column is Z·v, so weight can pass to it from the members with no change in the fit, and with a fall
    /// in the penalty if Σv > 1. Passes weight until a member has none, and returns the new column's.
    /// </summary>
    private double Displace(double[] coordinates)
    {
        Span<double> mix = coordinates.AsSpan(0, members.Count);
        qr.Solve(mix);
        if (!(Vectors.Sum(mix) > 1))
        {
            return 0;
        }

        Vectors.Rescale(mix, -1);
        return StepToBoundary(mix);
    }

    /// <summary>
    /// Solves R·w = Q′y − μ·R′⁻¹·1 on the members, and drops one at a time until all of w is positive.
    /// </summary>
    private void Settle(double penalty)
    {
        while (true)
        {
            Span<double> best = goal.AsSpan(0, members.Count);
            qr.Coordinates.CopyTo(best);
            Vectors.AddScaled(best, -penalty, pull);
            best.CopyTo(fit);
            qr.Solve(best);
            if (AllPositive(best))
            {
                best.CopyTo(weights);
                qr.Residual(fit, residual);
                return;
            }

            Vectors.AddScaled(best, -1, weights);
            StepToBoundary(best);
        }
    }

    /// <summary>
    /// Moves the weights along a direction until one is zero, drops that member, and returns the step.
    /// </summary>
    private double StepToBoundary(ReadOnlySpan<double> direction)
    {
        // A member always leaves, even if overflow has spoilt the direction, so the loop that calls this ends.
        int leaving = direction.Length - 1;
        double step = double.PositiveInfinity;
        for (int i = 0; i < direction.Length; i++)
        {
            double reach = weights[i] <= 0 ? 0 : weights[i] / Math.Abs(direction[i]);
            if (direction[i] <= 0 && reach < step)
            {
                (leaving, step) = (i, reach);
            }
        }

        step = double.IsFinite(step) ? step : 0;
        Vectors.AddScaled(weights.AsSpan(0, direction.Length), step, direction);
        Array.Copy(weights, leaving + 1, weights, leaving, direction.Length - leaving - 1);
        closed[members[leaving].Column] = false;
        members.RemoveAt(leaving);
        qr.RemoveAt(leaving);
        UpdatePull(leaving);
        return step;
    }

    private void UpdatePull(int first)
    {
        pull.AsSpan(first..members.Count).Fill(1);
        qr.SolveTransposed(pull, first);
    }

    private static bool AllPositive(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (!(value > 0))
            {
                return false;
            }
        }

        return true;
    }
}
