namespace Fspda.Numerics;

/// <summary>Normal equations that a ridge keeps well conditioned.</summary>
internal static class Cholesky
{
    /// <summary>(V′V + ridge·I)⁻¹·b, where V has the given columns.</summary>
    public static double[] SolveRidge(double[][] columns, double ridge, double[] b)
    {
        double[][] lower = new double[columns.Length][];
        double[] x = [.. b];
        for (int i = 0; i < lower.Length; i++)
        {
            double[] row = lower[i] = new double[i + 1];
            for (int j = 0; j <= i; j++)
            {
                double left = Vectors.Dot(columns[i], columns[j]) - Vectors.Dot(row.AsSpan(0, j), lower[j]);
                row[j] = j < i ? left / lower[j][j] : Math.Sqrt(left + ridge);
            }

            x[i] = (x[i] - Vectors.Dot(row.AsSpan(0, i), x)) / row[i];
        }

        for (int i = x.Length - 1; i >= 0; i--)
        {
            x[i] /= lower[i][i];
            Vectors.AddScaled(x.AsSpan(0, i), -x[i], lower[i]);
        }

        return x;
    }
}
