using Fspda.Estimators.ActiveSets;
using Fspda.Numerics;

namespace Fspda.Estimators.Differences;

/// <summary>
/// Minimises ‖Dw‖² + ζ·‖w‖² over weights w ≥ 0 that sum to 1, exactly, however small ζ is. It is the problem of
/// <see cref="SyntheticControl"/> with one more row for each column. It suits solutions with few weights.
/// Those rows are zero until their column is tried, so each is given a place only then, and the work is linear in the
/// number of columns.
/// </summary>
internal sealed class ShortestMix : IColumnSource
{
    /// <summary>Room for the columns that are usually tried. A search that tries more starts again with more.</summary>
    private const int UsualPlaces = 256;

    private readonly double[][] columns;
    private readonly int places;

    /// <summary>The columns that have been tried, in the order of their rows.</summary>
    private readonly List<int> tried = [];
    private readonly double ridge;
    private readonly double anchor;
    private readonly double[] lengths;
    private readonly double[] products;
    private readonly RunOptions run;

    private ShortestMix(double[][] columns, double penalty, int places, RunOptions run)
    {
        this.columns = columns;
        this.places = Math.Min(places, columns.Length);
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

    private bool IsFull => tried.Count == places && places < Count;

    public static double[] Of(double[][] columns, double penalty, RunOptions run)
    {
        int rows = columns[0].Length;
        for (int places = Math.Min(UsualPlaces, 32 + (6 * rows)); ; places *= 4)
        {
            if (new ShortestMix(columns, penalty, places, run).Solve() is double[] weights)
            {
                return Vectors.Normalise(weights);
            }

            // With far more columns tried than there are rows, many mixes reach zero, and the penalty spreads the
            // weight over them all. Adding those one by one would take the cube of their number.
            if (places >= 4 * rows && SimplexRidge.TowardsZero(columns, penalty, run) is double[] spread)
            {
                return spread;
            }
        }
    }

    public double[] Column(int index)
    {
        if (!tried.Contains(index))
        {
            tried.Add(index);
        }

        double[] column = new double[Rows + places + 1];
        columns[index].CopyTo(column, 0);
        column[Rows + tried.IndexOf(index)] = ridge;
        column[^1] = anchor;
        return column;
    }

    public ReadOnlySpan<double> Products(ReadOnlySpan<double> residual)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        if (IsFull)
        {
            // With no column to choose from, the search ends.
            return [];
        }

        Vectors.Dots(residual[..Rows], columns, products);
        for (int place = 0; place < tried.Count; place++)
        {
            products[tried[place]] += ridge * residual[Rows + place];
        }

        Vectors.Rescale(products, 1, anchor * residual[^1]);
        return products;
    }

    /// <summary>The weights up to a factor. Null if the places ran out.</summary>
    private double[]? Solve()
    {
        if (anchor == 0)
        {
            return Array.ConvertAll(lengths, length => length == 0 ? 1.0 : 0);
        }

        double[] target = new double[Rows + places + 1];
        target[^1] = anchor;
        var active = new ActiveSet(this, target);
        active.Minimise(0);
        (int[] positions, double[] found) = active.Solution();
        double[] weights = new double[Count];
        for (int i = 0; i < positions.Length; i++)
        {
            weights[positions[i]] = found[i];
        }

        return IsFull ? null : weights;
    }
}
