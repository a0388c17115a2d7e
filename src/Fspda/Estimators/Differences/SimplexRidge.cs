using Fspda.Numerics;

namespace Fspda.Estimators.Differences;

/// <summary>
/// Minimises ‖b − Aw‖² + ζ·‖w‖² over weights w ≥ 0 that sum to 1, where the penalty spreads them over many columns.
/// At the minimum w is the point of the simplex nearest A′r/ζ, with r the residual. Newton's method on the dual finds
/// that r, moving many columns in or out at a step, and is exact once the set with weight stops changing.
/// </summary>
internal sealed class SimplexRidge
{
    /// <summary>Below this share of A's sum of squares, the penalty leaves Newton's equations too few digits.</summary>
    private const double LeastPenalty = 1e-7;

    /// <summary>The same where an exact fit is spread over many columns, whose equations need next to none.</summary>
    private const double LeastTieBreaker = 1e-12;

    /// <summary>Ten to thirty steps are usual.</summary>
    private const int MostSteps = 200;

    private readonly double[][] columns;
    private readonly double[] target;
    private readonly double penalty;

    private SimplexRidge(double[][] columns, double[] target, double penalty) =>
        (this.columns, this.target, this.penalty) = (columns, target, penalty);

    public static double[] Solve(double[][] columns, double[] target, double penalty, RunOptions run)
    {
        bool spread = penalty > LeastPenalty * columns.Sum(column => Vectors.Dot(column, column));
        return (spread ? new SimplexRidge(columns, target, penalty).Newton(run) : null)
            ?? ShortestMix.Of(Array.ConvertAll(columns, column => Vectors.Less(column, target)), penalty, run);
    }

    /// <summary>For b = 0 and a penalty that only breaks ties. Null if Newton's method does not settle.</summary>
    public static double[]? TowardsZero(double[][] columns, double penalty, RunOptions run)
    {
        double least = LeastTieBreaker * columns.Sum(column => Vectors.Dot(column, column));
        double[] zero = new double[columns[0].Length];
        double[]? weights = new SimplexRidge(columns, zero, Math.Max(penalty, least)).Newton(run);
        return weights is not null && Math.Abs(Vectors.Sum(weights) - 1) < 1e-6 ? weights : null;
    }

    /// <summary>The point of the simplex nearest to v: v less a threshold, where that is positive.</summary>
    private static double[] Project(double[] v)
    {
        double top = v.Max();
        double sum = 0;
        double threshold = 0;
        int count = 0;
        foreach (double value in v.Select(own => own - top).Where(own => own > -1).OrderDescending())
        {
            if (count > 0 && value <= threshold)
            {
                break;
            }

            sum += value;
            threshold = (sum - 1) / ++count;
        }

        return Array.ConvertAll(v, value => Math.Max(0, value - top - threshold));
    }

    private static int[] Support(double[] weights) =>
        [.. Enumerable.Range(0, weights.Length).Where(j => weights[j] > 0)];

    /// <summary>Null if it does not settle.</summary>
    private double[]? Newton(RunOptions run)
    {
        double[] residual = new double[target.Length];
        double[] pull = new double[columns.Length];
        for (int step = 0; step < MostSteps; step++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            int[] support = Support(Project(pull));
            double[] goal = BestResidual(support);
            double[] goalPull = Array.ConvertAll(columns, column => Vectors.Dot(column, goal) / penalty);
            double[] weights = Project(goalPull);
            if (Support(weights).AsSpan().SequenceEqual(support))
            {
                return weights;
            }

            double[] move = Vectors.Less(goal, residual);
            double[] pullMove = Vectors.Less(goalPull, pull);
            double length = StepLength(Vectors.Less(residual, target), move, pull, pullMove);
            Vectors.AddScaled(residual, length, move);
            Vectors.AddScaled(pull, length, pullMove);
        }

        return null;
    }

    /// <summary>The longest of 1, ½, ¼ and so on at which the dual still falls; its gradient is r − b + Aw.</summary>
    private double StepLength(double[] offset, double[] move, double[] pull, double[] pullMove)
    {
        double length = 1;
        for (; length > 1e-12; length /= 2)
        {
            double[] moved = [.. pull];
            Vectors.AddScaled(moved, length, pullMove);
            double slope = Vectors.Dot(offset, move) + (length * Vectors.Dot(move, move))
                + (penalty * Vectors.Dot(Project(moved), pullMove));
            if (slope <= 0)
            {
                break;
            }
        }

        // Twice that is past the minimum, and so crosses into the next set of columns.
        return Math.Min(1, 1.5 * length);
    }

    /// <summary>The residual of the ridge on some columns, with weights of any sign that sum to 1.</summary>
    private double[] BestResidual(int[] support)
    {
        double[][] chosen = Array.ConvertAll(support, j => columns[j]);
        double[] mean = Vectors.Combine(chosen, [.. Enumerable.Repeat(1.0 / chosen.Length, chosen.Length)]);
        double[][] centred = Array.ConvertAll(chosen, column => Vectors.Less(column, mean));
        double[] rest = Vectors.Less(target, mean);
        if (centred.Length <= rest.Length)
        {
            double[] products = Array.ConvertAll(centred, column => Vectors.Dot(column, rest));
            return Vectors.Less(rest, Vectors.Combine(centred, Cholesky.SolveRidge(centred, penalty, products)));
        }

        double[][] rows = [.. rest.Select((_, t) => Array.ConvertAll(centred, column => column[t]))];
        Vectors.Rescale(rest, penalty);
        return Cholesky.SolveRidge(rows, penalty, rest);
    }
}
