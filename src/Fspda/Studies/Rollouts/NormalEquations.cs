using Fspda.Numerics;

namespace Fspda.Studies.Rollouts;

/// <summary>
/// Normal equations that may be singular. A column that the earlier ones explain gets a coefficient of 0.
/// </summary>
internal sealed class NormalEquations
{
    /// <summary>A column that keeps less of its sum of squares than this has kept only rounding error.</summary>
    private const double Tolerance = 1e-10;

    private readonly double[][] lower;

    /// <param name="products">X′X, of which the lower triangle is read.</param>
    /// <param name="sizes">What each column's sum of squares is judged against; by default its own.</param>
    public NormalEquations(double[][] products, double[]? sizes = null)
    {
        lower = new double[products.Length][];
        for (int i = 0; i < lower.Length; i++)
        {
            double[] row = lower[i] = new double[i + 1];
            for (int j = 0; j < i; j++)
            {
                row[j] = IsDropped(j) ? 0 : (products[i][j] - Vectors.Dot(row.AsSpan(0, j), lower[j])) / lower[j][j];
            }

            double left = products[i][i] - Vectors.Dot(row, row);
            row[i] = left > Tolerance * (sizes?[i] ?? products[i][i]) ? Math.Sqrt(left) : 0;
        }
    }

    public int Rank => Enumerable.Range(0, lower.Length).Count(column => !IsDropped(column));

    public bool IsDropped(int column) => lower[column][column] == 0;

    public double[] Solve(double[] right)
    {
        double[] x = [.. right];
        for (int i = 0; i < x.Length; i++)
        {
            x[i] = IsDropped(i) ? 0 : (x[i] - Vectors.Dot(lower[i].AsSpan(0, i), x)) / lower[i][i];
        }

        for (int i = x.Length - 1; i >= 0; i--)
        {
            x[i] = IsDropped(i) ? 0 : x[i] / lower[i][i];
            Vectors.AddScaled(x.AsSpan(0, i), -x[i], lower[i]);
        }

        return x;
    }
}
