using Fspda.Estimators.ActiveSets;
using Fspda.Numerics;

namespace Fspda.Estimators.Differences;

/// <summary>
/// Minimises ‖Dw‖² + ζ·‖w‖² over weights w ≥ 0 that sum to 1, exactly, however small ζ is. It is the problem of
/// <see cref="SyntheticControl"/> with one more row for each column. It suits solutions with few weights.
/// </summary>
internal sealed class ShortestMix : IColumnSource
{
    private readonly double[][] columns;
    private readonly double ridge;
    private readonly double anchor;
    private readonly double[] lengths;
    private readonly double[] products;
    private readonly RunOptions run;

    private ShortestMix(double[][] columns, double penalty, RunOptions run)
    {
        this.columns = columns;
        this.run = run;
        ridge = Math.Sqrt(penalty);
        double[] squares = Array.ConvertAll(columns, column => Vectors.Dot(column, column) + penalty);
        anchor = Math.Sqrt(squares.Min());
        lengths = Array.ConvertAll(squares, square => Math.Sqrt(square + (anchor * anchor)));
        products = new double[columns.Length];
    }

    public int Count => columns.Length;

    public bool Signed => false;

    public ReadOnlySpan<double> Lengths => lengths;

    private int Rows => columns[0].Length;

    public static double[] Of(double[][] columns, double penalty, RunOptions run)
    {
        var mix = new ShortestMix(columns, penalty, run);
        if (mix.anchor == 0)
        {
            return Vectors.Normalise(Array.ConvertAll(mix.lengths, length => length == 0 ? 1.0 : 0));
        }

        double[] target = new double[mix.Rows + mix.Count + 1];
        target[^1] = mix.anchor;
        var active = new ActiveSet(mix, target);
        active.Minimise(0);
        (int[] positions, double[] found) = active.Solution();
        double[] weights = new double[mix.Count];
        for (int i = 0; i < positions.Length; i++)
        {
            weights[positions[i]] = found[i];
        }

        return Vectors.Normalise(weights);
    }

    public double[] Column(int index)
    {
        double[] column = new double[Rows + Count + 1];
        columns[index].CopyTo(column, 0);
        column[Rows + index] = ridge;
        column[^1] = anchor;
        return column;
    }

    public ReadOnlySpan<double> Products(ReadOnlySpan<double> residual)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        Vectors.Dots(residual[..Rows], columns, products);
        for (int j = 0; j < Count; j++)
        {
            products[j] = products[j] + (ridge * residual[Rows + j]) + (anchor * residual[^1]);
        }

        return products;
    }
}
