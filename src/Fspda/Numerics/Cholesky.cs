namespace Fspda.Numerics;

/// <summary>Normal equations that a ridge keeps well conditioned. A matrix is the rows of its lower triangle.</summary>
internal static class Cholesky
{
    /// <summary>(V′V + ridge·I)⁻¹·b, where V has the given columns.</summary>
    public static double[] SolveRidge(double[][] columns, double ridge, double[] b) =>
        Solve(Factor(Products(columns), ridge), b);

    /// <summary>(LL′)⁻¹·b.</summary>
    public static double[] Solve(double[][] lower, double[] b)
    {
        double[] x = [.. b];
        Forward(lower, x);
        Backward(lower, x);
        return x;
    }

    /// <summary>V′V, where V has the given columns.</summary>
    public static double[][] Products(double[][] columns)
    {
        double[][] products = new double[columns.Length][];
        for (int i = 0; i < products.Length; i++)
        {
            Vectors.Dots(columns[i], columns.AsSpan(0, i + 1), products[i] = new double[i + 1]);
        }

        return products;
    }

    /// <summary>L such that LL′ is a matrix plus ridge·I.</summary>
    public static double[][] Factor(double[][] matrix, double ridge)
    {
        double[][] lower = new double[matrix.Length][];
        for (int i = 0; i < lower.Length; i++)
        {
            double[] row = lower[i] = new double[i + 1];
            for (int j = 0; j <= i; j++)
            {
                double left = matrix[i][j] - Vectors.Dot(row.AsSpan(0, j), lower[j]);
                row[j] = j < i ? left / lower[j][j] : Math.Sqrt(left + ridge);
            }
        }

        return lower;
    }

    /// <summary>x ← L⁻¹x.</summary>
    public static void Forward(double[][] lower, double[] x)
    {
        for (int i = 0; i < lower.Length; i++)
        {
            x[i] = (x[i] - Vectors.Dot(lower[i].AsSpan(0, i), x)) / lower[i][i];
        }
    }

    /// <summary>x ← L′⁻¹x.</summary>
    public static void Backward(double[][] lower, double[] x)
    {
        for (int i = x.Length - 1; i >= 0; i--)
        {
            x[i] /= lower[i][i];
            Vectors.AddScaled(x.AsSpan(0, i), -x[i], lower[i]);
        }
    }
}
