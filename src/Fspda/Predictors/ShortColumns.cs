using Fspda.Estimators.ActiveSets;
using Fspda.Numerics;

namespace Fspda.Predictors;

/// <summary>Non-negative least squares on short columns, which lie one after another in an array.</summary>
internal sealed class ShortColumns(int rows, int count) : IColumnSource
{
    private readonly double[] values = new double[rows * count];
    private readonly double[] lengths = new double[count];
    private readonly double[] products = new double[count];

    public int Count => count;

    public bool Signed => false;

    public ReadOnlySpan<double> Lengths => lengths;

    public Span<double> this[int column] => values.AsSpan(column * rows, rows);

    public double[] Column(int index) => this[index].ToArray();

    public ReadOnlySpan<double> Products(ReadOnlySpan<double> residual)
    {
        for (int j = 0; j < count; j++)
        {
            products[j] = Vectors.Dot(this[j], residual);
        }

        return products;
    }

    /// <summary>
    /// The shortest sum of the columns in which the weights of the first <paramref name="mixed"/> add up to 1. It
    /// fills in the last row, as <see cref="Estimators.SyntheticControl"/> does, and returns the weights of those.
    /// </summary>
    public Mix Shortest(int mixed)
    {
        (int nearest, double anchor) = (0, double.PositiveInfinity);
        for (int j = 0; j < mixed; j++)
        {
            double length = Math.Sqrt(Vectors.Dot(this[j][..^1], this[j][..^1]));
            (nearest, anchor) = length < anchor ? (j, length) : (nearest, anchor);
        }

        if (anchor == 0)
        {
            return new Mix([nearest], [1]);
        }

        for (int j = 0; j < mixed; j++)
        {
            this[j][^1] = anchor;
        }

        (int[] columns, double[] weights) = Reach(anchor);
        Array.Sort(columns, weights);
        int kept = Array.FindLastIndex(columns, column => column < mixed) + 1;
        return new Mix(columns[..kept], Vectors.Normalise(weights[..kept]));
    }

    /// <summary>The weights whose sum of the columns comes nearest to zeros with this in the last row.</summary>
    public (int[] Columns, double[] Weights) Reach(double last)
    {
        for (int j = 0; j < count; j++)
        {
            lengths[j] = Math.Sqrt(Vectors.Dot(this[j], this[j]));
        }

        double[] target = new double[rows];
        target[^1] = last;
        var active = new ActiveSet(this, target);
        active.Minimise(0);
        return active.Solution();
    }
}

/// <summary>Some controls, in rising order, and their weights, which add up to 1.</summary>
internal sealed record Mix(int[] Controls, double[] Weights)
{
    public double[] Of(double[][] series)
    {
        double[] sum = new double[series[0].Length];
        for (int i = 0; i < Controls.Length; i++)
        {
            Vectors.AddScaled(sum, Weights[i], series[Controls[i]]);
        }

        return sum;
    }

    /// <summary>The same without the controls that have less than this weight.</summary>
    public Mix WithAtLeast(double least) => new(
        [.. Controls.Where((_, i) => Weights[i] >= least)],
        Vectors.Normalise(Array.FindAll(Weights, weight => weight >= least)));

    /// <summary>The same, where its controls were places in a list.</summary>
    public Mix Among(int[] controls) => this with { Controls = Array.ConvertAll(Controls, place => controls[place]) };
}
