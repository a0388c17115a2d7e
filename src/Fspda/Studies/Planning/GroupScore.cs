using Fspda.Numerics;

namespace Fspda.Studies.Planning;

/// <summary>
/// How poorly the other units predict a group, at a cost that does not grow with the panel.
/// With Z the standardised series and K = λI + ZZ′, a series y has the score y′K⁻¹y: the sum of the squared errors of a
/// ridge regression that predicts each period from the earlier ones. For y = Z·c, with c on a set S of units that is
/// left out of K, Woodbury's identity makes that c′(I − Q)⁻¹c − c′c, where Q is the S × S block of Z′K⁻¹Z.
/// </summary>
internal sealed class GroupScore
{
    /// <summary>Older periods say little about the next ones, and the work grows as the cube of this.</summary>
    private const int MostRows = 500;

    /// <summary>The values of λ that are tried, over the number of units.</summary>
    private static readonly double[] Penalties = [0.01, 0.03, 0.1, 0.3, 1];

    private readonly Markets markets;
    private readonly double[] deviations;

    /// <summary>L⁻¹Z by columns, where LL′ = K. Their products are Q.</summary>
    private readonly double[][] whitened;

    private readonly double[] diagonal;

    /// <summary>The rows of Q that have been needed so far.</summary>
    private readonly double[]?[] products;

    private readonly bool byLevel;
    private readonly bool overLevel;

    /// <param name="controls">The history on the scale of the analysis.</param>
    /// <param name="end">The first row that the search may not see.</param>
    /// <param name="markets">The units' sizes and neighbours.</param>
    /// <param name="transform">How a group's mean was transformed.</param>
    /// <param name="overLevel">Whether an error counts as a share of the group's level.</param>
    /// <param name="run">Threads and cancellation.</param>
    public GroupScore(
        PanelMatrix controls, int end, Markets markets, Transform transform, bool overLevel, RunOptions run)
    {
        this.markets = markets;
        this.overLevel = overLevel;

        // The logarithm of a mean moves with each unit's logarithm in proportion to that unit's size.
        byLevel = transform is Transform.Log or Transform.LogDiff or Transform.Growth;
        var rows = new RowRange(Math.Max(0, end - MostRows), end);
        double[][] series = [.. markets.Levels.Select((_, unit) => Vectors.Centred(rows.Of(controls[unit])))];
        deviations = Array.ConvertAll(series, own => Vectors.RootMeanSquare(own));
        for (int unit = 0; unit < series.Length; unit++)
        {
            Vectors.Rescale(series[unit], deviations[unit] > 0 ? 1 / deviations[unit] : 0);
        }

        double[][] periods = [.. Enumerable.Range(0, rows.Count).Select(t => Array.ConvertAll(series, own => own[t]))];
        double[][] outer = Cholesky.Products(periods);
        whitened = Workers.Map(Penalties.Length, run, i => Whiten(series, outer, Penalties[i] * series.Length))
            .MinBy(fit => fit.Deviance).Whitened;
        diagonal = Array.ConvertAll(whitened, own => Vectors.Dot(own, own));
        products = new double[]?[series.Length];
    }

    /// <summary>Proportional to the error in the group's mean. Lower is better. Threads may share it.</summary>
    public double Of(int[] group) => Of(group, [group]);

    /// <summary>The root mean square of its cells' scores, where none may use another for a control.</summary>
    public double Of(int[] group, int[][] cells)
    {
        int[] absent = [.. group, .. markets.NeighboursOf(group)];
        double[][] block = new double[absent.Length][];
        for (int i = 0; i < absent.Length; i++)
        {
            block[i] = new double[i + 1];
            for (int j = 0; j < i; j++)
            {
                block[i][j] = -Product(absent[j], absent[i]);
            }

            block[i][i] = -diagonal[absent[i]];
        }

        double[][] lower = Cholesky.Factor(block, 1);
        return Math.Sqrt(cells.Average(cell => Math.Pow(Error(cell, absent, lower), 2)));
    }

    private double Error(int[] cell, int[] absent, double[][] lower)
    {
        double level = cell.Sum(unit => markets.Levels[unit]);
        double count = markets.Count(cell);
        double[] weights = new double[absent.Length];
        foreach (int unit in cell)
        {
            double share = byLevel ? markets.Levels[unit] / level : markets.Count(unit) / count;
            weights[Array.IndexOf(absent, unit)] = deviations[unit] * share;
        }

        double own = Vectors.Dot(weights, weights);
        Cholesky.Forward(lower, weights);
        double error = Math.Sqrt(Math.Max(0, Vectors.Dot(weights, weights) - own));
        return !overLevel ? error : level != 0 ? error * count / Math.Abs(level) : double.MaxValue;
    }

    /// <summary>The deviance is minus twice the mean log likelihood of each unit, given the others.</summary>
    private static (double[][] Whitened, double Deviance) Whiten(double[][] series, double[][] outer, double penalty)
    {
        double[][] lower = Cholesky.Factor(outer, penalty);
        double[][] whitened = Array.ConvertAll(series, own => (double[])[.. own]);
        Array.ForEach(whitened, own => Cholesky.Forward(lower, own));

        // Centring has left one direction empty, which adds log λ to the determinant and nothing to the fit.
        double logDeterminant = (2 * lower.Sum(row => Math.Log(row[^1]))) - Math.Log(penalty);
        IEnumerable<double> each =
            from own in whitened
            let leverage = Vectors.Dot(own, own)
            where leverage > 0
            select ((lower.Length - 1) * Math.Log(leverage / (1 - leverage))) + Math.Log(1 - leverage);
        return (whitened, logDeterminant + each.DefaultIfEmpty().Average());
    }

    /// <summary>A search tries all units beside a few that it holds, so it needs only those few rows.</summary>
    private double Product(int one, int other) => products[other]?[one]
        ?? (products[one] ??= Array.ConvertAll(whitened, own => Vectors.Dot(own, whitened[one])))[other];
}
